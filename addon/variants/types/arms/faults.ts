// What can be wrong with the names of the arms, as the sentences that errors print.

import type { Finite, NamesIn, Reserved, SureNamesIn, TagNames } from './arms.ts';
import type { KeyNeeded, WrongKeys } from './keys.ts';
import type { List } from './messages.ts';

/** What the errors call an arm. */
export type Noun = 'arm' | 'component';

/** The first fault, or `never`. */
export type Fault<Union, Key extends string, Arms, Arm extends Noun> = BlameKey<
  Union,
  Key,
  Diagnose<TagNames<Union, Key>, Arms, Arm>
>;

type Diagnose<Tags, Arms, Arm extends Noun> = [Extract<Tags, Reserved>] extends [never]
  ? [Exclude<NamesIn<Arms>, Tags | Reserved>] extends [never]
    ? MissingArms<Missing<Tags, SureNamesIn<Arms>>, Arm>
    : UnknownArms<Exclude<NamesIn<Arms>, Tags | Reserved>, Tags, Arm>
  : `The tag ${List<Extract<Tags, Reserved>>} is reserved here. Use is-variant for this union.`;

type Missing<Tags, Given> = 'else' extends Given ? never : Exclude<Tags, Given>;

type MissingArms<Tags, Arm extends Noun> = [Tags] extends [never]
  ? never
  : [Tags] extends [Finite<Tags>]
    ? `Missing ${Arm} for: ${List<Tags>}. Add each, or an else.`
    : `These tags cannot all be listed. Add an else ${Arm}.`;

type UnknownArms<
  Names,
  Tags,
  Arm extends Noun,
> = `Unknown ${Arm}: ${List<Names>}. The tags are: ${List<Tags>}.`;

// Under the wrong key every arm looks wrong, so the key is blamed. A `by=` has a check of its own.
type BlameKey<Union, Key extends string, Sentence> = [Sentence] extends [never]
  ? never
  : [WrongKeys<Union, Key>] extends [never]
    ? Sentence
    : Key extends 'type'
      ? KeyNeeded<Union>
      : never;
