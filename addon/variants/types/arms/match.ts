// The arms that `match` and `match-value` take, and what they give.

import type { ComponentLike } from '@glint/template';

import type { Checked } from '../tags/checked.ts';
import type { WhileGeneric } from '../tags/generic.ts';
import type { KeyIn, KeyParameter } from '../tags/keys.ts';
import type { Finite } from '../tags/literals.ts';
import type { Anything, NotAny, TagOf } from '../tags/tag-of.ts';
import type { ArmValue } from './arm-value.ts';
import type { Exhaustive, KeepingErrors } from './exhaustive.ts';
import type { Fault } from './faults.ts';
import type { Invocation } from './invokable.ts';
import type { NameOf, Reserved, SureNamesIn, TagNames } from './names.ts';

type Callable = (...args: never) => unknown;

// Glint 1 replaces the first line of an error about the arms as a whole, when `{{match}}` stands
// alone in a template.
/**
 * The value, which is blamed for a fault that Glint would give for the arms as a whole.
 * `MatchSubject<1, { 1: 0 }, true>` is `1`.
 */
export type MatchSubject<Union, Arms, Calls> = Checked<
  Arms,
  unknown extends Arms
    ? unknown
    : Blamed<
        Union,
        KeyIn<Arms>,
        Fault<Union, KeyIn<Arms>, Arms, 'arm', 'unforeseen'>,
        KeepingErrors<Arms, ExpectedArms<Union, Arms, Calls>, 'arm', Union>
      >,
  Union,
  unknown
>;

type Blamed<Union, Key extends string, InNames, Otherwise> = [InNames] extends [never]
  ? Otherwise
  : InNames | WhileGeneric<TagOf<Union, Key>, unknown>;

// `Key` and `Names` are inferred ahead of `Arms`, which has to wait for its inline functions.
/**
 * The arms. If `Calls`, one that is a function must accept its member.
 * `MatchArms<1, { 1: 0 }, 'type', '1', true>` is `{ 1: unknown }`.
 */
export type MatchArms<Union, Arms, Key extends string, Names extends PropertyKey, Calls> = Checked<
  Arms,
  unknown extends Arms
    ? | ArmsSoFar<Union, Key, NameOf<Exclude<Names, symbol>>, Calls>
      | WhileGeneric<TagOf<Union, Key>, object>
    : Exhaustive<Union, KeyIn<Arms>, Arms, 'arm', ExpectedArms<Union, Arms, Calls>, 'unforeseen'>,
  Arms & Record<Names, unknown> & { by?: Key } & Record<string, Anything>
>;

// Stands in until `Arms` is inferred. It types the parameters of inline functions, and is what an
// editor completes from. Until even the names are inferred, it allows any.
type ArmsSoFar<Union, Key extends string, Given extends string, Calls> = {
  [Name in Given | Finite<TagNames<Union, Key>> | Reserved | 'unforeseen']?: Name extends 'by'
    ? KeyParameter<Union, Key>
    : Calls extends true
      ? AnyArm<CalledWith<Union, Key, Given, Name>>
      : unknown;
} & ([Given] extends [never] ? Record<string, AnyArm<never>> : unknown);

type CalledWith<Union, Key extends string, Sure, Name> = Name extends 'unforeseen'
  ? 'else' extends Sure
    ? ArmValue<Union, Key, Sure, Name>
    : NotAny<UnforeseenValue<Union, Key, Sure>>
  : ArmValue<Union, Key, Sure, Name>;

// Nothing is known of the value that `unforeseen` gets, unless that is the name of a tag. TypeScript
// leaves `any` out of the constraint of a conditional type, where `unknown` would absorb the rest.
type UnforeseenValue<Union, Key extends string, Sure> =
  'unforeseen' extends Finite<TagNames<Union, Key>>
    ? TaggedUnforeseen<Union, Key, Sure>
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any
      any;

// It distributes, so a type parameter goes by its constraint. Where no member of that has the tag,
// TypeScript takes both branches together, which is `unknown`.
/**
 * The members whose own tag is `'unforeseen'`.
 * `TaggedUnforeseen<Circle | { type: 'unforeseen' }, 'type', 'circle'>` is `{ type: 'unforeseen' }`.
 */
type TaggedUnforeseen<Member, Key extends string, Sure> = Member extends unknown
  ? 'unforeseen' extends Finite<TagNames<Member, Key>>
    ? ArmValue<Member, Key, Sure, 'unforeseen'>
    : never
  : unknown;

// Spelt out, so that the function is not absorbed.
type AnyArm<Value> = ((value: Value) => Anything) | Anything;

type ExpectedArms<Union, Arms, Calls> = {
  [Name in keyof Arms]: Name extends 'by'
    ? KeyParameter<Union, KeyIn<Arms>> | undefined
    : Calls extends false
      ? unknown
      : Extract<Arms[Name], Callable | (abstract new (...args: never) => unknown)> extends never
        ? unknown
        : CalledArm<Arms[Name], Union, Arms, Name>['accepts'];
};

// Boxed, so that an arm whose type is a type parameter is judged by its constraint.
type CalledArm<Given, Union, Arms, Name> = Given extends Callable
  ? { accepts: (value: CalledWith<Union, KeyIn<Arms>, SureNamesIn<Arms>, Name>) => unknown }
  : {
      accepts: MayBeFunction<Given> extends true
        ? 'match would call this modifier or helper. Use match-value.'
        : Given;
    };

// A class and `on` have properties, and what `helper()` makes has a `compute`. None is called.
type MayBeFunction<Arm> = [keyof Arm] extends [never]
  ? Arm extends abstract new (...args: never) => { compute: unknown }
    ? false
    : keyof ReturnType<Invocation<ComponentLike>> extends keyof ReturnType<Invocation<Arm>>
      ? false
      : true
  : false;

/** The union of the arms. `ChosenArm<{ by: 'kind'; a: 1; b: 2 }>` is `1 | 2`. */
export type ChosenArm<Arms> = Arms extends unknown
  ? Arms[Exclude<keyof Arms, symbol | 'by'>]
  : never;

/** What an arm gives under `match`. `ResultOf<1 | (() => 2)>` is `1 | 2`. */
export type ResultOf<Arm> = Arm extends (...args: never) => infer Result ? Result : Arm;
