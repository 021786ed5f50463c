// An app's own kinds of reaction each need a component, and an app with none needs no map.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { ReactionsList } from 'ember-variants';
import type { Reaction, ReactionsListSignature } from 'ember-variants';

import { takesString } from './probes';

type Gif = { type: 'Gif'; detail: { url: string }; width: number };
type Poll = { type: 'Poll'; detail: { question: string } };
enum Kind {
  Gif = 'gif',
  Poll = 'poll',
}
type Card<Value> = ComponentLike<{ Args: { value: Value } }>;

interface Args<Plain extends Reaction, Mixed extends Reaction | Gif> {
  plain: Plain[];
  mixed: Mixed[];
  passedOn: ReactionsListSignature<Plain>['Args']['reactions'];
  three: ((Reaction & { total: number }) | Gif)[];
  four: Set<Reaction | Gif | Poll> | undefined;
  gifs: readonly Gif[];
  odd: (Reaction | { type: 'voice-note' })[];
  numbered: (Reaction | { type: 7 } | { type: 8 })[];
  listed: (Reaction | { type: Kind })[];
  loose: { type: string }[];
  broken: ({ type: 'Comment'; detail: number } | Gif)[];
  untyped: any;
  GifCard: Card<Gif>;
  PollCard: Card<Poll>;
  AnyCard: Card<unknown>;
  MaybeCard?: Card<Gif>;
  SizedCard: ComponentLike<{ Args: { value: Gif; size: number } }>;
  map: { Gif: Card<Gif>; Poll: Card<Poll> };
}

/** With no kinds of its own, a wrapper can still read the list that it is given. */
export function first<Item extends Reaction>({
  reactions,
}: ReactionsListSignature<Item>['Args']): Item | undefined {
  return reactions && Symbol.iterator in reactions ? [...reactions][0] : undefined;
}

export default class Case<Plain extends Reaction, Mixed extends Reaction | Gif> extends Component<{
  Args: Args<Plain, Mixed>;
}> {
  <template>
    <ReactionsList @reactions={{@plain}} />
    <ReactionsList @reactions={{@passedOn}} />
    <ReactionsList @reactions={{@untyped}} />
    <ReactionsList @reactions={{@mixed}} @components={{hash Gif=@GifCard}} />
    <ReactionsList @reactions={{@four}} @components={{hash Gif=@GifCard Poll=@AnyCard}} />
    <ReactionsList @reactions={{@gifs}} @components={{@map}} />
    <ReactionsList @reactions={{@odd}} @components={{hash voice-note=@AnyCard}} />
    <ReactionsList @reactions={{@numbered}} @components={{hash 7=@AnyCard 8=@AnyCard}} />
    <ReactionsList @reactions={{@listed}} @components={{hash gif=@AnyCard poll=@AnyCard}} />
    <ReactionsList @reactions={{@gifs}} @components={{hash Gif=(component @SizedCard size=1)}} />
    <ReactionsList @reactions={{@three}} @components={{@map}} @countBy="total">
      <:comment as |it|>
        {{takesString it.detail.comment}}
        {{! @glint-expect-error: a comment is no GIF }}
        {{it.detail.url}}
      </:comment>
    </ReactionsList>

    {{! @glint-expect-error: there is no map }}
    <ReactionsList @reactions={{@three}} />
    {{! @glint-expect-error: nor here }}
    <ReactionsList @reactions={{@mixed}} />
    {{! @glint-expect-error: a poll has no component }}
    <ReactionsList @reactions={{@four}} @components={{hash Gif=@GifCard}} />
    {{! @glint-expect-error: an else stands for no member }}
    <ReactionsList @reactions={{@three}} @components={{hash else=@AnyCard}} />
    {{! @glint-expect-error: the component may be missing }}
    <ReactionsList @reactions={{@three}} @components={{hash Gif=@MaybeCard}} />
    {{! @glint-expect-error: it takes another member }}
    <ReactionsList @reactions={{@three}} @components={{hash Gif=@PollCard}} />
    {{! @glint-expect-error: so does this }}
    <ReactionsList @reactions={{@mixed}} @components={{hash Gif=@PollCard}} />
    {{! @glint-expect-error: and this, under a name that needs quotes }}
    <ReactionsList @reactions={{@odd}} @components={{hash voice-note=@GifCard}} />
    {{! @glint-expect-error: and these, under numbers }}
    <ReactionsList @reactions={{@numbered}} @components={{hash 7=@GifCard 8=@GifCard}} />
    {{! @glint-expect-error: a member of the enum has none }}
    <ReactionsList @reactions={{@listed}} @components={{hash gif=@AnyCard}} />
    {{! @glint-expect-error: it needs another argument }}
    <ReactionsList @reactions={{@three}} @components={{hash Gif=@SizedCard}} />
    {{! @glint-expect-error: it is no component }}
    <ReactionsList @reactions={{@three}} @components={{hash Gif="gif"}} />
    {{! @glint-expect-error: a comment has a block }}
    <ReactionsList @reactions={{@plain}} @components={{hash Comment=@AnyCard}} />
    {{! @glint-expect-error: the tags cannot be listed }}
    <ReactionsList @reactions={{@loose}} @components={{@map}} />
    {{! @glint-expect-error: a comment must still be one }}
    <ReactionsList @reactions={{@broken}} @components={{@map}} />
    {{! @glint-expect-error: only an emoji is counted }}
    <ReactionsList @reactions={{@three}} @components={{@map}} @countBy="width" />
  </template>
}
