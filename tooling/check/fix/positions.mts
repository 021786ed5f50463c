// Prettier moves only white space, quotes and brackets. So the number of letters and digits before a
// place finds that place again, in a file that was edited and then formatted.

import { inOrder, type Edit } from '../../rewrites/edits.mjs';

export interface Anchor {
  /** The letters before it, in the file as it was. All that is in an edit counts as at its start. */
  letters: number;
  /** The edit that it is in. */
  edit: Edit | undefined;
}

export class Positions {
  readonly #text: string;
  readonly #edits: { edit: Edit; start: number; removed: number; added: number }[];

  constructor(text: string, edits: Edit[]) {
    this.#text = text;
    this.#edits = inOrder(edits).map((edit) => ({
      edit,
      start: this.lettersBefore(edit.range[0]),
      removed: lettersIn(text.slice(...edit.range)),
      added: lettersIn(edit.text),
    }));
  }

  lettersBefore(offset: number): number {
    return lettersIn(this.#text.slice(0, offset));
  }

  /** Of an offset in the file as it was. */
  before(offset: number): Anchor {
    const letters = this.lettersBefore(offset);
    const own = this.#edits.find(
      ({ start, removed }) => start <= letters && letters < start + removed,
    );
    return { letters: own?.start ?? letters, edit: own?.edit };
  }

  /** Of an offset in the edited file, whose text is given. */
  after(text: string, offset: number): Anchor {
    let letters = lettersIn(text.slice(0, offset));
    for (const { edit, start, removed, added } of this.#edits) {
      if (letters < start) break;
      if (letters < start + added) return { letters: start, edit };
      letters += removed - added;
    }
    return { letters, edit: undefined };
  }
}

function lettersIn(text: string): number {
  return text.replace(/\W+/g, '').length;
}
