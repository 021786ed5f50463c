// What the arms of `match` and the components of `<RenderVariant>` are checked against.

import type { Fault, Noun } from './arm-faults.ts';
import type { NameOf, Reserved, SureNamesIn, TagNames } from './arms.ts';
import type { OnlyIf, WhileGeneric } from './generic.ts';
import type { Unproven } from './narrowing.ts';
import type { TagOfEach } from './tag-of.ts';

/** `Shape` if `Arms` has an arm for every tag and for nothing else, and otherwise the `Fault`. */
export type Exhaustive<Union, Key extends string, Arms, Arm extends Noun, Shape> =
  Fault<Union, Key, Arms, Arm> extends never
    ? Fitting<Arms, Shape>
    : Fault<Union, Key, Arms, Arm> | WhileGeneric<Union, GenericArms<Union, Key, Arms, Shape>>;

// Glint 2 drops an error that points at a name it had to quote, such as `0` or `not-found`. Nothing
// fits `PassQuoted`, but it lets such a name pass, so the error moves to the arms as a whole.
type Fitting<Arms, Shape> = [Shape, Arms] extends [unknown, Shape]
  ? Shape
  : Shape | PassQuoted<Arms>;

type PassQuoted<Arms> = Unproven & {
  [Name in keyof Arms]: IsBare<Lowercase<NameOf<Name>>> extends true ? never : unknown;
};

type Letters = 'abcdefghijklmnopqrstuvwxyz_$';

type IsBare<Name, Allowed = Letters> = Name extends `${infer First}${infer Rest}`
  ? Allowed extends `${string}${First}${string}`
    ? IsBare<Rest, `${Letters}0123456789`>
    : false
  : true;

// The same check for a type parameter, made on each member of its constraint.
type GenericArms<Union, Key extends string, Arms, Shape> = [true] extends [
  WhileGeneric<Union, true>,
]
  ? Shape & AllCovered<Union, Key, SureNamesIn<Arms>> & AllKnown<Union, Key, Arms>
  : never;

type AllCovered<Union, Key extends string, Given> = 'else' extends Given
  ? unknown
  : OnlyIf<Covered<Union, Key, Given>>;

type Covered<Member, Key extends string, Given> = Member extends unknown
  ? TagNames<Member, Key> extends Exclude<Given, Reserved>
    ? 'ok'
    : { missing: TagNames<Member, Key> }
  : never;

type AllKnown<Union, Key extends string, Arms> = {
  [Name in keyof Arms]: Name extends symbol | Reserved
    ? unknown
    : | Known<NoInfer<Union>, Key, NameOf<Name>>['arm']
      | KnownBeside<NameOf<TagOfEach<Union, Key>>, NameOf<Name>>;
};

// A write to a union's property may be of any member's type, so one member with the tag is enough.
type Known<Member, Key extends string, Name> = Member extends unknown
  ? { arm: Name extends NameOf<TagOfEach<Member, Key>> ? unknown : never }
  : never;

// In `T | Loading`, the tags of `Loading` are known even if `T` has no constraint.
type KnownBeside<Tag, Name> = Tag extends Name ? unknown : never;
