import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { parseReactions, type ParsedReactions, type Reaction } from 'ember-variants';

type Outcome = ({ type: 'parsed' } & ParsedReactions) | { type: 'invalid'; message: string };

const GOOD_DATA = `[
  { "type": "Emoji", "detail": "rocket" },
  {
    "type": "Comment",
    "detail": { "author": "Bo", "comment": "Hi" }
  }
]`;

const BAD_DATA = `[
  { "type": " emoji ", "detail": 128640 },
  { "type": "Comment", "detail": { "comment": "Hi" } },
  { "type": "Comment" },
  { "type": "Poll" }
]`;

export default class JsonImport extends Component<{
  Args: { onAdd: (reactions: Reaction[]) => void };
}> {
  @tracked text = GOOD_DATA;

  get outcome(): Outcome {
    try {
      // A file saved on Windows may begin with a byte-order mark, which `trim` removes.
      return { type: 'parsed', ...parseReactions(JSON.parse(this.text.trim())) };
    } catch (error) {
      return { type: 'invalid', message: String(error) };
    }
  }

  edit = ({ target }: Event): void => {
    if (target instanceof HTMLTextAreaElement) this.text = target.value;
  };

  useBadData = (): void => {
    this.text = BAD_DATA;
  };

  json = (value: unknown): string => JSON.stringify(value);
}
