// A component with the list's signature can pass its arguments on, and asks for the same of its callers.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { ReactionsList, type Reaction, type ReactionsListSignature } from 'ember-variants';

import { takesString, type Card } from './probes';

type Gif = { type: 'Gif'; detail: { url: string } };
type Poll = { type: 'Poll'; detail: { question: string } };
type Signature = ReactionsListSignature<Reaction | Gif>;

interface Others<Plain extends Reaction> {
  plain: ReactionsListSignature<Plain>['Args'];
  Wrapper: ComponentLike<Signature>;
  gifs: Gif[];
  polls: Poll[];
  GifCard: Card<Gif>;
  PollCard: Card<Poll>;
}

export default class Case<Plain extends Reaction> extends Component<{
  Args: Signature['Args'] & Others<Plain>;
  Blocks: Signature['Blocks'];
  Element: Signature['Element'];
}> {
  <template>
    <ReactionsList
      @reactions={{@reactions}}
      @components={{@components}}
      @key={{@key}}
      @grouped={{@grouped}}
      @countBy={{@countBy}}
      @choices={{@choices}}
      @onReact={{@onReact}}
      @selected={{@selected}}
      @shortcodes={{@shortcodes}}
      ...attributes
    >
      <:comment as |it|>{{takesString it.detail.comment}}{{yield it to="comment"}}</:comment>
      <:emoji as |it emoji|>{{yield it emoji to="emoji"}}</:emoji>
      <:group as |group|>{{yield group to="group"}}</:group>
    </ReactionsList>
    <ReactionsList @reactions={{@reactions}} @components={{hash Gif=@GifCard}} />
    <ReactionsList @reactions={{@plain.reactions}} @components={{@plain.components}} />
    {{! @glint-expect-error: a GIF has no component }}
    <ReactionsList @reactions={{@reactions}} />

    <@Wrapper @reactions={{@gifs}} @components={{hash Gif=@GifCard}} />
    {{! @glint-expect-error: a poll is none of its kinds }}
    <@Wrapper @reactions={{@polls}} @components={{hash Gif=@GifCard}} />
    {{! @glint-expect-error: the component takes another member }}
    <@Wrapper @reactions={{@gifs}} @components={{hash Gif=@PollCard}} />
    {{! @glint-expect-error: the map lacks the GIF }}
    <@Wrapper @reactions={{@gifs}} @components={{hash Poll=@PollCard}} />
  </template>
}
