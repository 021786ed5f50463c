// What `{{#each}}` takes is a list, and `@countBy` names a number.
import type ArrayProxy from '@ember/array/proxy';
import { array } from '@ember/helper';
import Component from '@glimmer/component';
import { filterVariant, ReactionsList, type EmojiReaction, type Reaction } from 'ember-variants';

import { takesNumber, takesString } from './probes';

type Visits<Item> = { forEach(visit: (item: Item, index: number) => void): void };

interface Args {
  proxy: ArrayProxy<Reaction & { id: number }>;
  visits: Visits<Reaction & { id: number }>;
  names: Visits<string>;
  numbers: Visits<number>;
  promise: Promise<Reaction[]>;
  counted: (Reaction | (EmojiReaction & { count?: number | null; name: string }))[];
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#each (filterVariant @proxy "Emoji") as |item|}}{{takesString item.detail}}{{/each}}
    {{#each (filterVariant @visits "Emoji") as |item|}}
      {{takesString item.detail}}
      {{! @glint-expect-error: the id is a number }}
      {{takesString item.id}}
    {{/each}}
    <ReactionsList @reactions={{@proxy}}><:emoji as |it|>{{takesNumber
          it.id
        }}</:emoji></ReactionsList>
    <ReactionsList @reactions={{@visits}} @selected={{@names}} @choices={{@names}}>
      <:emoji as |it|>{{takesNumber it.id}}</:emoji>
    </ReactionsList>
    {{! @glint-expect-error: a promise is no list }}
    {{#each (filterVariant @promise "Emoji")}}x{{/each}}
    {{! @glint-expect-error: numbers are no reactions }}
    <ReactionsList @reactions={{@numbers}} />

    <ReactionsList @reactions={{@counted}} @countBy="count" @choices={{array "+1" "heart"}} />
    {{! @glint-expect-error: no such field }}
    <ReactionsList @reactions={{@counted}} @countBy="cuont" />
    {{! @glint-expect-error: it is no number }}
    <ReactionsList @reactions={{@counted}} @countBy="name" />
  </template>
}
