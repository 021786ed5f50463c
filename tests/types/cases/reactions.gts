// `<ReactionsList>` passes an app's own fields to its blocks, and the guards narrow loose data.

import { array } from '@ember/helper';
import Component from '@glimmer/component';
import {
  isCommentReaction,
  isEmojiReaction,
  isReaction,
  ReactionsList,
  toEmoji,
} from 'ember-variants';
import type { Reaction } from 'ember-variants';

import { takesNumber, takesString } from './probes';

interface Args {
  reactions: (Reaction & { id: number })[];
  polls: (Reaction | { type: 'Poll' })[];
  deleted: Set<{ type: 'Comment'; detail: { author: null; comment: string } }>;
  loose: { type: string; detail: string | { author: string; comment: string } };
  mystery: unknown;
  react: (emoji: string) => void;
  count: (count: number) => void;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    <ReactionsList />
    <ReactionsList
      @reactions={{@deleted}}
      @key="id"
      @selected={{array "+1"}}
      @onReact={{@react}}
      class="it"
    />
    <ReactionsList @reactions={{@reactions}} @grouped={{true}}>
      <:comment as |comment|>
        {{takesNumber comment.id}}{{takesString comment.detail.author}}
        {{! @glint-expect-error: the id is a number }}
        {{takesString comment.id}}
      </:comment>
      <:emoji as |reaction emoji|>
        {{takesNumber reaction.id}}{{takesString reaction.detail}}{{takesString emoji}}
        {{! @glint-expect-error: an emoji has no author }}
        {{reaction.detail.author}}
      </:emoji>
      <:group as |group|>
        {{takesNumber group.count}}{{#each group.reactions as |reaction|}}{{takesNumber
            reaction.id
          }}{{/each}}
        {{! @glint-expect-error: the emoji is a string }}
        {{takesNumber group.emoji}}
      </:group>
      <:empty>None</:empty>
      <:unknown as |item|>
        {{! @glint-expect-error: it may be anything }}
        {{item.type}}
      </:unknown>
    </ReactionsList>
    {{! @glint-expect-error: the list cannot show a poll }}
    <ReactionsList @reactions={{@polls}} />
    {{! @glint-expect-error: it is called with a string }}
    <ReactionsList @onReact={{@count}} />
    {{#if (isCommentReaction @loose)}}{{takesString @loose.detail.author}}{{else if
      (isEmojiReaction @loose)
    }}
      {{takesString @loose.detail}}
      {{! @glint-expect-error: it may be no emoji }}
      {{takesString (toEmoji @loose.detail)}}
    {{else}}
      {{takesString @loose.type}}
      {{! @glint-expect-error: nothing is known of the detail }}
      {{takesString @loose.detail}}
    {{/if}}
    {{#if (isReaction @mystery)}}{{takesString @mystery.type}}{{/if}}
  </template>
}
