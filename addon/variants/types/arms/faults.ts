// What can be wrong with the names of the arms, as the sentences that errors print.

import type { KeyNeeded, WrongKeys } from '../tags/keys.ts';
import type { Finite } from '../tags/literals.ts';
import type { CommaList } from '../tags/sentences.ts';
import type { NamesIn, Reserved, SureNamesIn, TagNames, UsableFallback } from './names.ts';

/**
 * The first fault, or `never`. `Noun` is what it calls an arm, and `Fallback` names the arm for a tag
 * that the type lacks, if there may be one.
 * `Fault<Shape, 'type', { circle: 1 }, 'arm'>` is `'Missing arm for: square. Add each, or an else.'`.
 */
export type Fault<
  Union,
  Key extends string,
  Arms,
  Noun extends string,
  Fallback = never,
> = BlameKey<Union, Key, FaultInNames<TagNames<Union, Key>, Arms, Noun, Fallback>>;

type FaultInNames<
  Tags,
  Arms,
  Noun extends string,
  Fallback,
  Unknown = Exclude<NamesIn<Arms>, Tags | Reserved | UsableFallback<Arms, Fallback>>,
> = [Extract<Tags, Reserved>] extends [never]
  ? [Unknown] extends [never]
    ? MissingArms<
        'else' extends SureNamesIn<Arms> ? never : Exclude<Tags, SureNamesIn<Arms>>,
        Noun,
        'unforeseen' extends NamesIn<Arms> ? 'Add each.' : 'Add each, or an else.'
      >
    : [Unknown] extends [Fallback]
      ? 'Beside else, unforeseen could never be chosen. Remove one of the two.'
      : `Unknown ${Noun}: ${CommaList<Unknown>}. The tags are: ${CommaList<Tags>}.`
  : `The tag ${CommaList<Extract<Tags, Reserved>>} is reserved here. Use is-variant for this union.`;

type MissingArms<Tags, Noun extends string, Cure extends string> = [Tags] extends [never]
  ? never
  : [Tags] extends [Finite<Tags>]
    ? `Missing ${Noun} for: ${CommaList<Tags>}. ${Cure}`
    : `These tags cannot all be listed. Add an else ${Noun}.`;

// Under the wrong key every arm looks wrong, so the key is blamed. A `by=` has a check of its own.
type BlameKey<Union, Key extends string, Sentence> = [Sentence] extends [never]
  ? never
  : [WrongKeys<Union, Key>] extends [never]
    ? Sentence
    : Key extends 'type'
      ? KeyNeeded<Union>
      : never;
