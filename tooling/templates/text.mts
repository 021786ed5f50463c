// Offsets, lines and columns.

export type Range = [start: number, end: number];

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  file: string;
}

/** A text's lines, whichever of the three line ends it has. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    const ends = [...text.matchAll(/\r\n?|\n/g)];
    this.#starts = [0, ...ends.map(({ 0: end, index }) => index + end.length)];
  }

  positionOf(offset: number): Position {
    const index = this.#starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (this.#starts[index] ?? 0) + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? 0) + column - 1;
  }
}

/** Finds a parser's nodes in `text`, for a template that starts at `start`. Its columns count from 0. */
export function locator(
  text: string,
  start: number,
): (node: { loc: { start: Position; end: Position } }) => Range {
  const lines = new Lines(text);
  const first = lines.positionOf(start).line;
  const offsetOf = ({ line, column }: Position): number =>
    line === 1 ? start + column : lines.offsetOf({ line: first + line - 1, column: column + 1 });

  return ({ loc }) => [offsetOf(loc.start), offsetOf(loc.end)];
}

export function contains([start, end]: Range, [innerStart, innerEnd]: Range): boolean {
  return start <= innerStart && innerEnd <= end;
}

/** The indentation of a range that has its lines to itself, or `undefined` if it shares them. */
export function indentIfAlone(text: string, [start, end]: Range): string | undefined {
  const lineStart = Math.max(...['\n', '\r'].map((one) => text.lastIndexOf(one, start - 1))) + 1;
  const before = text.slice(lineStart, start);
  return before.trim() === '' && /^[ \t]*([\r\n]|$)/.test(text.slice(end, end + 200))
    ? before
    : undefined;
}

/** One character as JavaScript escapes it: `\u007d` for `}`. */
export function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Code that may be wrapped, as one line with single spaces. What is in quotes stays as it is. */
export function oneLine(code: string): string {
  return code.replace(
    /("[^"]*"|'[^']*')|(?<=[([])\s+|\s+(?=[)\]]|\??\.\w)|(\s+)/g,
    (_, quoted?: string, space?: string) => quoted ?? (space ? ' ' : ''),
  );
}
