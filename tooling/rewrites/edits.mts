import { indentIfAlone, type Range } from '../templates/text.mjs';

export interface Edit {
  range: Range;
  text: string;
}

export function insert(at: number, text: string): Edit {
  return { range: [at, at], text };
}

/** In the order of the text. Two that are alike count as one. */
export function inOrder(edits: readonly Edit[]): Edit[] {
  const distinct = new Map(edits.map((edit) => [JSON.stringify([edit.range, edit.text]), edit]));
  return [...distinct.values()].sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const { range, text: replacement } of inOrder(edits)) {
    result += text.slice(done, range[0]) + replacement;
    done = range[1];
  }
  return result + text.slice(done);
}

export function lineEnding(text: string): string {
  return ['\r\n', '\n', '\r'].find((one) => text.includes(one)) ?? '\n';
}

/** Removes a range, and its line if nothing else is on it. */
export function remove(text: string, [start, end]: Range): Edit {
  const indent = indentIfAlone(text, [start, end]);
  if (indent === undefined) return { range: [start, end], text: '' };

  const [rest = ''] = /^[ \t]*\r?\n?/.exec(text.slice(end)) ?? [];
  return { range: [start - indent.length, end + rest.length], text: '' };
}
