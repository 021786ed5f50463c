// The lists that `filter-variant` takes.

import Component from '@glimmer/component';
import { filterVariant } from 'ember-variants';

import { takesNumber, takesString } from './probes';

type Note = { type: 'note'; text: string };
type Score = { type: 'score'; points: number };
interface Args {
  optional?: readonly (Note | Score)[] | null;
  set: Set<Note | Score>;
  either: Note[] | Score[];
  one: Note;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#each (filterVariant @optional "note") as |note|}}
      {{takesString note.text}}
      {{! @glint-expect-error: another member's field }}
      {{note.points}}
    {{/each}}
    {{#each (filterVariant @set "score") as |score|}}{{takesNumber score.points}}{{/each}}
    {{#each (filterVariant @either "score") as |score|}}{{takesNumber score.points}}{{/each}}
    {{! @glint-expect-error: a misspelt tag }}
    {{#each (filterVariant @set "scroe")}}x{{/each}}
    {{! @glint-expect-error: not a list }}
    {{#each (filterVariant @one "note")}}x{{/each}}
  </template>
}
