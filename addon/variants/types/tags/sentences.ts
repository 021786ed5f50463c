// Sentences that stand in for a parameter's type, so that the first line of an error says what to
// do. They are evaluated only once something is wrong.

import type { Primitive } from './tag-of.ts';

export type Printable = Exclude<Primitive, symbol>;

/** `'a' | 'b'` as `"a, b"`, cut short after twelve. */
export type List<Names, Seen extends unknown[] = []> = Seen['length'] extends 12
  ? '…'
  : LastOf<Names> extends infer Last extends Printable
    ? [Exclude<Names, Last>] extends [never]
      ? `${Last}`
      : `${List<Exclude<Names, Last>, [...Seen, Last]>}, ${Last}`
    : never;

// An intersection of functions is an overload list, and inference reads the last overload.
type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;
