// What the arms of `match` and the components of `<RenderVariant>` are checked against.

import type { IndexedTag, OnlyIf, WhileGeneric } from '../tags/generic.ts';
import type { ClosedPart } from '../tags/known.ts';
import type { LastOf } from '../tags/sentences.ts';
import type { TagOf, TagOfEach } from '../tags/tag-of.ts';
import type { Fault } from './faults.ts';
import type { NameOf, Reserved, SureNamesIn, UsableFallback } from './names.ts';

/**
 * `Expected` if `Arms` has an arm for every tag and for nothing else, and otherwise the `Fault`.
 * `Exhaustive<Shape, 'type', { else: 1 }, 'arm', object>` is `object`.
 */
export type Exhaustive<
  Union,
  Key extends string,
  Arms,
  Noun extends string,
  Expected,
  Fallback extends string = never,
> =
  Fault<Union, Key, Arms, Noun, Fallback> extends never
    ? KeepingErrors<Arms, Expected, Noun>
    : | Fault<Union, Key, Arms, Noun, Fallback>
      | WhileGeneric<TagOf<Union, Key>, GenericArms<Union, Key, Arms, Expected, Fallback>>;

// Glint 2 drops an error that points at a name it had to quote, such as `0` or `not-found`. A
// sentence in place of the arms moves the error to the arms as a whole.
/**
 * A parameter's `Usual` type, or a sentence if an arm with a quoted name is not as `Expected`.
 * `KeepingErrors<{ a: 1 }, { a: number }, 'arm'>` is `{ a: number }`.
 */
export type KeepingErrors<Arms, Expected, Noun extends string, Usual = Expected> = [
  Expected,
  Arms,
] extends [unknown, Expected]
  ? Usual
  : OrSentence<Usual, QuotedFaults<Arms, Expected, Noun>>;

// Against a union of them, TypeScript would point at the name `0` again, since a string has that index.
/** One of the sentences, if there are any. `OrSentence<1, never> | OrSentence<2, 'No.'>` is `1 | 'No.'`. */
type OrSentence<Expected, Sentence> = [Sentence] extends [never]
  ? Expected
  : (LastOf<Sentence> & string) | WhileGeneric<Sentence, Expected>;

/**
 * A sentence for each arm that is wrong and has a quoted name.
 * `QuotedFaults<{ 0: 1 }, { 0: 2 }, 'arm'>` is `'The arm for 0 does not accept its member.'`.
 */
type QuotedFaults<
  Arms,
  Expected,
  Noun extends string,
  Name = keyof Arms,
> = Name extends keyof Arms & keyof Expected & (string | number)
  ? IsBare<Lowercase<NameOf<Name>>> extends true
    ? never
    : [Arms[Name]] extends [Expected[Name]]
      ? never
      : [Expected[Name]] extends [string]
        ? `${Name}: ${Expected[Name]}`
        : `The ${Noun} for ${Name} does not accept its member.`
  : never;

type Letters = 'abcdefghijklmnopqrstuvwxyz_$';

type IsBare<Name, Allowed = Letters> = Name extends `${infer First}${infer Rest}`
  ? Allowed extends `${string}${First}${string}`
    ? IsBare<Rest, `${Letters}0123456789`>
    : false
  : true;

// The same check for a type parameter, made on each member of its constraint.
type GenericArms<Union, Key extends string, Arms, Expected, Fallback> = [true] extends [
  WhileGeneric<TagOf<Union, Key>, true>,
]
  ? Expected &
      AllCovered<Union, Key, SureNamesIn<Arms>, Fallback> &
      AllKnown<Union, Key, Arms, Fallback>
  : never;

type AllCovered<Union, Key extends string, Given, Fallback> = 'else' extends Given
  ? unknown
  : | OnlyIf<Covers<Union, Key, Given>>
    | OnlyIf<Covers<IndexedTag<Union, Key>, Key, Given>>
    | ([Fallback & Given] extends [never] ? never : OnlyIf<CoversClosedPart<Union, Key, Given>>);

// Given a type parameter directly, `ClosedPart` would keep the open part in its constraint.
type CoversClosedPart<Member, Key extends string, Given> = Member extends unknown
  ? Covers<ClosedPart<Member, Key>, Key, Given>
  : never;

type Covers<Member, Key extends string, Given> = Member extends unknown
  ? CoversTag<TagOfEach<Member, Key>, Exclude<Given, Reserved>>
  : never;

type CoversTag<Tag, Names> = Tag extends unknown
  ? NameOf<Tag> extends Names
    ? 'ok'
    : { missing: Tag }
  : never;

type AllKnown<Union, Key extends string, Arms, Fallback> = {
  [Name in keyof Arms]: Name extends symbol | Reserved | UsableFallback<Arms, Fallback>
    ? unknown
    : IfTag<Union, Key, NameOf<Name>>;
};

/**
 * Accepts anything if some member has a tag of that name, even under a type parameter.
 * `[IfTag<Shape, 'type', 'circle'>, IfTag<Shape, 'type', 'oval'>]` is `[unknown, never]`.
 */
export type IfTag<Union, Key extends string, Name> =
  | Knows<NoInfer<Union>, Key, Name>['arm']
  | Knows<NoInfer<Union[Key & keyof Union]>, Key, Name>['arm']
  // In `T | Loading`, the tags of `Loading` are known even if `T` has no constraint.
  | KnownTag<NameOf<TagOfEach<Union, Key>>, Name>;

// A write to a union's property may be of any member's type, so one member with the tag is enough.
type Knows<Member, Key extends string, Name> = Member extends unknown
  ? KnowsTag<TagOfEach<Member, Key>, Name>
  : never;

type KnowsTag<Tag, Name> = Tag extends unknown
  ? { arm: Name extends NameOf<Tag> ? unknown : never }
  : never;

type KnownTag<Tag, Name> = Tag extends Name ? unknown : never;
