// `as-known` drops the open part of a union, and nothing else.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import { asKnown, assertNever, isVariant, match, RenderVariant, type Known } from 'ember-variants';

import { takesNumber, takesString, typeOf, type Card, type Takes } from './probes';

type Status = 'paid' | 'failed' | (string & {});
type Channel = 'mail' | 'sms' | (string & { readonly unrecognized: true });
type Picture = { $type: 'picture'; url: string };
type Clip = { $type: 'clip'; seconds: number };
type Embed = Picture | Clip | { $type: string };
type Message = { readonly id: number; channel: Channel };
type Closed = { type: 'a'; n: number } | { type?: 'b' } | { id: 1 };
declare class Charge {
  private secret: string;
  status: Status;
}

declare const given: <Type>() => Type;

typeOf(asKnown(given<Status>())).is<'paid' | 'failed'>();
typeOf(asKnown(given<Channel | null | undefined>())).is<'mail' | 'sms' | null | undefined>();
typeOf(asKnown(given<1 | 2 | (number & {})>())).is<1 | 2>();
typeOf(asKnown(given<'a' | 'UNKNOWN' | '%future added value'>())).is<'a' | 'UNKNOWN'>();
typeOf(asKnown(given<Embed | null>(), { by: '$type' })).is<Picture | Clip | null>();
typeOf(asKnown(given<{ type: 'a' } | { type?: '%other' }>())).is<{ type: 'a' }>();
typeOf(asKnown(given<{ type: 'a' } | { type: any } | Record<string, string>>())).is<{
  type: 'a';
}>();
typeOf(asKnown(given<Message>(), { by: 'channel' })).is<{
  readonly id: number;
  channel: 'mail' | 'sms';
}>();
typeOf(asKnown(given<{ embed?: Embed }>(), { by: 'embed.$type' })).is<{ embed?: Picture | Clip }>();
typeOf(
  asKnown(given<{ embed: { type: 'a' } } | { embed: { type: string } | null }>(), {
    by: 'embed.type',
  }),
).is<{ embed: { type: 'a' } } | { embed: null }>();
typeOf(
  asKnown(given<{ embed: { type: 'a' } } | { embed: { type: string } }>(), { by: 'embed.type' }),
).is<{ embed: { type: 'a' } }>();
typeOf(asKnown(given<Closed>())).is<Closed>();
typeOf(asKnown(given<boolean>())).is<boolean>();
typeOf(asKnown(given<any>())).is<any>();

// Where nothing would be left, the type stays as it is, since `never` would pass every later check.
typeOf(given<Known<string>>()).is<string>();
typeOf(given<Known<string | undefined>>()).is<string | undefined>();
typeOf(given<Known<'%other'>>()).is<'%other'>();
typeOf(given<Known<unknown>>()).is<unknown>();
typeOf(given<Known<Embed>>()).is<Embed>();

interface Args<Generic extends { status: Status }> {
  status: Status;
  embed: Embed;
  maybe?: Embed | null;
  message: Message;
  charge: Charge;
  text: string;
  maybeText?: string;
  generic: Generic;
  urlOf: Takes<Picture>;
  refund: Takes<Charge>;
  Picture: Card<Picture>;
  Clip: Card<Clip>;
  Message: Card<Message>;
}

export default class Case<Generic extends { status: Status }> extends Component<{
  Args: Args<Generic>;
}> {
  <template>
    {{asKnown @status}}

    {{#let (asKnown @embed by="$type") as |embed|}}
      {{#if (isVariant embed.$type "picture")}}
        {{takesString embed.url}}
      {{else if (isVariant embed "clip" by="$type")}}
        {{takesNumber embed.seconds}}
      {{else}}
        {{assertNever embed report=false}}
      {{/if}}
      {{#unless (isVariant embed.$type "picture")}}
        {{! @glint-expect-error: a clip has no branch }}
        {{assertNever embed report=false}}
      {{/unless}}
      {{takesString (match embed by="$type" picture=@urlOf clip="" unforeseen="")}}
      {{! @glint-expect-error: that tag is misspelt }}
      {{isVariant embed.$type "pitcure"}}
    {{/let}}

    {{#let (asKnown @maybe by="$type") as |embed|}}
      {{#unless (isVariant embed "picture" "clip" by="$type")}}
        {{assertNever embed optional=true}}
        {{! @glint-expect-error: the value may be missing }}
        {{assertNever embed}}
      {{/unless}}
    {{/let}}

    {{#let (asKnown @charge by="status") as |charge|}}
      {{@refund charge}}
      {{#unless (isVariant charge.status "paid" "failed")}}{{assertNever charge.status}}{{/unless}}
      {{#unless (isVariant charge.status "paid")}}
        {{! @glint-expect-error: failed has no branch }}
        {{assertNever charge.status}}
      {{/unless}}
    {{/let}}

    <RenderVariant
      @value={{asKnown @embed by="$type"}}
      @by="$type"
      @components={{hash picture=@Picture clip=@Clip}}
    >Other</RenderVariant>
    <RenderVariant
      @value={{asKnown @message by="channel"}}
      @by="channel"
      @components={{hash mail=@Message sms=@Message}}
    >Other</RenderVariant>
    <RenderVariant
      @value={{asKnown @embed by="$type"}}
      @by="$type"
      {{! @glint-expect-error: a clip has no component }}
      @components={{hash picture=@Picture}}
    >Other</RenderVariant>

    {{! @glint-expect-error: nothing would be left }}
    {{if (asKnown @text) 1}}
    {{! @glint-expect-error: only a missing value would be left }}
    {{if (asKnown @maybeText) 1}}
    {{! @glint-expect-error: the key is never guessed }}
    {{if (asKnown @embed) 1}}
    {{! @glint-expect-error: no member has this key }}
    {{if (asKnown @embed by="type$") 1}}

    {{! @glint-expect-error: a type parameter has no members to drop }}
    {{if (asKnown @generic by="status") 1}}
    {{#let (asKnown @generic.status) as |status|}}
      {{#unless (isVariant status "paid" "failed")}}{{assertNever status report=false}}{{/unless}}
    {{/let}}
  </template>
}
