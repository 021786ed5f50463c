export type Range = [start: number, end: number];

export interface Edit {
  range: Range;
  text: string;
}

export function insert(at: number, text: string): Edit {
  return { range: [at, at], text };
}

/** Applies edits that do not overlap. Two that are alike count as one. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const distinct = new Map(edits.map((edit) => [JSON.stringify(edit), edit]));
  const sorted = [...distinct.values()].sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  );

  let [result, done] = ['', 0];
  for (const { range, text: replacement } of sorted) {
    result += text.slice(done, range[0]) + replacement;
    done = range[1];
  }
  return result + text.slice(done);
}

export function lineEnding(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** The indentation of a range that has its lines to itself, or `undefined` if it shares them. */
export function indentIfAlone(text: string, [start, end]: Range): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  return before.trim() === '' && /^[ \t]*(\r?\n|$)/.test(text.slice(end, end + 200))
    ? before
    : undefined;
}

/** Removes a range, and its line if nothing else is on it. */
export function remove(text: string, [start, end]: Range): Edit {
  const indent = indentIfAlone(text, [start, end]);
  if (indent === undefined) return { range: [start, end], text: '' };
  return { range: [start - indent.length, text.indexOf('\n', end) + 1 || text.length], text: '' };
}
