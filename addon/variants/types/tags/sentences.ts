// A sentence stands in for a parameter's type, so that the first line of an error says what to do.
// It is evaluated only once something is wrong.

import type { Printable } from './literals.ts';

/** Names as text, cut short after twelve. `CommaList<'only'>` is `'only'`. */
export type CommaList<Names, Seen extends unknown[] = []> = Seen['length'] extends 12
  ? '…'
  : LastOf<Names> extends infer Last extends Printable
    ? [Exclude<Names, Last>] extends [never]
      ? `${Last}`
      : `${CommaList<Exclude<Names, Last>, [...Seen, Last]>}, ${Last}`
    : never;

/** Groups of names as text, each name once. `RankedList<['b', never, 'a' | 'b']>` is `'b, a'`. */
export type RankedList<Groups, Seen = never> = Groups extends [infer Group, ...infer Rest]
  ? [Group] extends [Seen]
    ? RankedList<Rest, Seen>
    : `${[Seen] extends [never] ? '' : ', '}${CommaList<Exclude<Group, Seen>>}${RankedList<Rest, Seen | Group>}`
  : '';

// An intersection of functions is an overload list, and inference reads the last overload.
/** One member of a union. `LastOf<'only'>` is `'only'`. */
export type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;
