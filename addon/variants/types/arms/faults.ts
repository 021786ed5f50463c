// What can be wrong with the names of the arms, as the sentences that errors print.

import type { KeyNeeded, WrongKeys } from '../tags/keys.ts';
import type { ClosedPart, HasLiteral, Placeholder } from '../tags/known.ts';
import type { Finite } from '../tags/literals.ts';
import type { CommaList } from '../tags/sentences.ts';
import type { NamesIn, Reserved, SureNamesIn, TagNames, UsableFallback } from './names.ts';

/**
 * The first fault, or `never`. `Noun` is what it calls an arm, and `Fallback` names the arm for a tag
 * that the type does not list, if there may be one.
 * `Fault<Shape, 'type', { circle: 1 }, 'arm'>` is `'Missing arm for: square. Add each, or an else.'`.
 */
export type Fault<
  Union,
  Key extends string,
  Arms,
  Noun extends string,
  Fallback extends string = never,
> = BlameKey<Union, Key, FaultInNames<Union, Key, Arms, Noun, Fallback>>;

/**
 * `Fault`, taking the key to be right. `FaultInNames<Shape, 'type', { cirle: 1 }, 'arm', never>` is
 * `'Unknown arm: cirle. The tags are: circle, square.'`.
 */
type FaultInNames<
  Union,
  Key extends string,
  Arms,
  Noun extends string,
  Fallback extends string,
  Tags = TagNames<Union, Key>,
  Unknown = Exclude<NamesIn<Arms>, Tags | Reserved | UsableFallback<Arms, Fallback>>,
> = [Extract<Tags, Reserved>] extends [never]
  ? [Unknown] extends [never]
    ? 'else' extends SureNamesIn<Arms>
      ? never
      : MissingArms<Union, Key, Arms, Noun, Fallback, Exclude<Tags, SureNamesIn<Arms>>>
    : [Unknown] extends [Fallback]
      ? `Beside else, ${Fallback} could never be chosen. Remove one of the two.`
      : `Unknown ${Noun}: ${CommaList<Unknown>}. The tags are: ${CommaList<Exclude<Tags, Placeholder>>}.`
  : ReservedTag<Tags>;

/** `ReservedTag<'by' | 'then'>` is `'The tag by is reserved here. Use is-variant for this union.'`. */
type ReservedTag<Tags> =
  `The tag ${CommaList<Extract<Tags, Reserved>>} is reserved here. Use is-variant for this union.`;

// Beside `string`, a union of names loses its literals. So an open union is read again without it.
/**
 * The fault, if the tags in `Left` have no arm.
 * `MissingArms<Shape, 'type', { circle: 1 }, 'arm', never, 'square'>` is
 * `'Missing arm for: square. Add each, or an else.'`.
 */
type MissingArms<
  Union,
  Key extends string,
  Arms,
  Noun extends string,
  Fallback extends string,
  Left,
> = [Left] extends [never]
  ? never
  : [Left] extends [Exclude<Finite<Left>, Placeholder>]
    ? `Missing ${Noun} for: ${CommaList<Left>}. ${Fallback & NamesIn<Arms> extends never ? 'Add each, or an else.' : 'Add each.'}`
    : HasLiteral<ClosedPart<Union, Key>, Key> extends true
      ? MissingInOpenUnion<TagNames<ClosedPart<Union, Key>, Key>, SureNamesIn<Arms>, Noun, Fallback>
      : NeedsElse<Noun>;

/**
 * `Tags` are the literals of an open union, and `Given` the names of its arms.
 * `MissingInOpenUnion<'a' | 'b', 'a', 'arm', 'unforeseen'>` is
 * `'Missing arm for: b. Add each, and unforeseen= for the rest.'`.
 */
type MissingInOpenUnion<
  Tags,
  Given,
  Noun extends string,
  Fallback extends string,
  Left = Exclude<Tags, Given>,
> = string extends Tags
  ? NeedsElse<Noun>
  : [Extract<Tags, Reserved>] extends [never]
    ? [Fallback & Given] extends [never]
      ? [Left] extends [never]
        ? `These tags cannot all be listed. Add ${CureForOpenPart<Fallback>} for the rest, or an else ${Noun}.`
        : `Missing ${Noun} for: ${CommaList<Left>}. Add each, and ${CureForOpenPart<Fallback>} for the rest.`
      : [Left] extends [never]
        ? never
        : `Missing ${Noun} for: ${CommaList<Left>}. Add each.`
    : ReservedTag<Tags>;

type NeedsElse<Noun extends string> = `These tags cannot all be listed. Add an else ${Noun}.`;

/** `CureForOpenPart<'unforeseen'>` is `'unforeseen='`. `<RenderVariant>` has no such arm. */
type CureForOpenPart<Fallback extends string> = [Fallback] extends [never]
  ? 'as-known with a block'
  : `${Fallback}=`;

// Under the wrong key every arm looks wrong, so the key is blamed. A `by=` has a check of its own.
/**
 * `BlameKey<{ role: 'admin' }, 'type', 'Unknown arm…'>` is
 * `'No member has a type tag. Set by to one of: role'`.
 */
type BlameKey<Union, Key extends string, Sentence> = [Sentence] extends [never]
  ? never
  : [WrongKeys<Union, Key>] extends [never]
    ? Sentence
    : Key extends 'type'
      ? KeyNeeded<Union>
      : never;
