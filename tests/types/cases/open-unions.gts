// `unforeseen=` takes the open part of a union, and excuses no literal.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import { match, matchValue, RenderVariant } from 'ember-variants';

import { takesString, typeOf, type Card, type Takes } from './probes';

type Status = 'paid' | 'failed' | (string & {});
type Picture = { type: 'picture'; url: string };
type Embed = Picture | { type: 'clip' } | { type: string };
enum Size {
  Small = 'SMALL',
  Large = 'LARGE',
  Future = '%future added value',
}

interface Args<Generic extends Status, GenericEmbed extends Embed, Text extends string> {
  status: Status;
  maybe?: Status;
  charge: { status: Status };
  branded: 'mail' | 'sms' | (string & { readonly unrecognized: true });
  code: 200 | 404 | (number & {});
  pattern: 'plain' | `x-${string}`;
  embed: Embed;
  post: { embed: Embed };
  size: Size;
  pet: { kind: 'cat' } | { kind: 'dog' } | { kind?: '%other' };
  relay: 'a' | '%other';
  sent: 'a' | 'UNKNOWN' | 'UNRECOGNIZED';
  reserved: 'by' | 'on' | (string & {});
  text?: string;
  generic: Generic;
  genericEmbed: GenericEmbed;
  genericText: Text;
  urlOf: Takes<Picture>;
  anything: Takes<unknown>;
  named: Takes<'unforeseen'>;
  Any: Card<unknown>;
}

export function inTypeScript(status: Status, text: string): void {
  match(status, { paid: 1, failed: 2, unforeseen: (value) => typeOf(value).is<unknown>() });
  match(text, { unforeseen: (value) => takesString(value), else: '' });
}

export default class Case<
  Generic extends Status,
  GenericEmbed extends Embed,
  Text extends string,
> extends Component<{ Args: Args<Generic, GenericEmbed, Text> }> {
  <template>
    {{takesString (match @status paid="" failed="" unforeseen="")}}
    {{takesString (matchValue @status paid="" failed="" unforeseen="")}}
    {{takesString (match @maybe paid="" failed="" undefined="" unforeseen="")}}
    {{takesString (match @charge by="status" paid="" failed="" unforeseen="")}}
    {{takesString (match @branded mail="" sms="" unforeseen="")}}
    {{takesString (match @code 200="" 404="" unforeseen="")}}
    {{takesString (match @pattern plain="" unforeseen="")}}
    {{takesString (match @embed picture="" clip="" unforeseen=@anything)}}
    {{takesString (match @post by="embed.type" picture="" clip="" unforeseen="")}}
    {{takesString (match @size SMALL="" LARGE="" unforeseen="")}}
    {{takesString (match @pet by="kind" cat="" dog="" unforeseen="")}}
    {{takesString (match @generic paid="" failed="" unforeseen="")}}
    {{takesString (match @genericEmbed picture="" clip="" unforeseen="")}}

    {{! The open part may have an arm for a tag that the server is known to send. }}
    {{takesString (match @status paid="" failed="" refunded="" unforeseen="")}}

    {{! @glint-expect-error: failed has no arm }}
    {{match @status paid="" unforeseen=""}}
    {{! @glint-expect-error: nor has it when its arm is misspelt }}
    {{matchValue @status paid="" faild="" unforeseen=""}}
    {{! @glint-expect-error: a missing value has no arm }}
    {{match @maybe paid="" failed="" unforeseen=""}}
    {{! @glint-expect-error: failed has no arm }}
    {{match @charge by="status" paid="" unforeseen=""}}
    {{! @glint-expect-error: sms has no arm }}
    {{match @branded mail="" unforeseen=""}}
    {{! @glint-expect-error: 404 has no arm }}
    {{match @code 200="" unforeseen=""}}
    {{! @glint-expect-error: plain has no arm }}
    {{match @pattern x-1="" unforeseen=""}}
    {{! @glint-expect-error: clip has no arm }}
    {{match @embed picture="" unforeseen=""}}
    {{! @glint-expect-error: clip has no arm }}
    {{match @post by="embed.type" picture="" unforeseen=""}}
    {{! @glint-expect-error: LARGE has no arm }}
    {{match @size SMALL="" unforeseen=""}}
    {{! @glint-expect-error: dog has no arm }}
    {{match @pet by="kind" cat="" unforeseen=""}}
    {{! @glint-expect-error: failed has no arm }}
    {{match @generic paid="" unforeseen=""}}
    {{! @glint-expect-error: clip has no arm }}
    {{match @genericEmbed picture="" unforeseen=""}}
    {{! @glint-expect-error: these two are really sent }}
    {{match @sent a="" unforeseen=""}}
    {{! @glint-expect-error: the key is no arm for the tag of that name }}
    {{match @reserved by="type" on="" unforeseen=""}}

    {{! @glint-expect-error: nothing takes the open part }}
    {{match @status paid="" failed=""}}
    {{! @glint-expect-error: nothing takes the open part }}
    {{match @size SMALL="" LARGE=""}}
    {{! @glint-expect-error: nothing takes the open part }}
    {{match @generic paid="" failed=""}}
    {{! @glint-expect-error: a component of that name takes nothing }}
    <RenderVariant @value={{@status}} @components={{hash paid=@Any failed=@Any unforeseen=@Any}} />

    {{! @glint-expect-error: with no literal there is nothing to check }}
    {{match @text a="" undefined="" unforeseen=""}}
    {{! @glint-expect-error: with no literal there is nothing to check }}
    {{match @genericText a="" unforeseen=""}}

    {{! @glint-expect-error: the last member may say picture too }}
    {{match @embed picture=@urlOf clip="" unforeseen=""}}
    {{! @glint-expect-error: the value may be any string }}
    {{match @status paid="" failed="" unforeseen=@named}}
    {{! @glint-expect-error: the value may be any string }}
    {{match @generic paid="" failed="" unforeseen=@named}}

    {{! A placeholder may have an arm, and any open union an else. }}
    {{! prettier-ignore }}
    {{takesString (match @relay a="" [%other]="")}}
    {{! prettier-ignore }}
    {{takesString (match @relay a="" [%other]="" unforeseen="")}}
    {{takesString (match @reserved on="" else="")}}
  </template>
}
