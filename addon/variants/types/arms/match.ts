// The arms that `match` takes, and the result that it gives.

import type { Fault } from './arm-faults.ts';
import type { Exhaustive } from './arm-parameters.ts';
import type { ArmValue, Finite, NameOf, Reserved, SureNamesIn, TagNames } from './arms.ts';
import type { WhileGeneric } from './generic.ts';
import type { Checked } from './inference.ts';
import type { KeyParameter } from './keys.ts';
import type { KeyIn } from './tag-of.ts';

type Callable = (...args: never) => unknown;

/**
 * The value is blamed for a fault in the arms' names. Glint 1 replaces the first line of an error
 * about the arms as a whole, when `{{match}}` stands alone in a template.
 */
export type MatchSubject<Union, Arms> = Checked<
  Arms,
  unknown extends Arms ? unknown : Blamed<Union, Fault<Union, KeyIn<Arms>, Arms, 'arm'>>,
  Union,
  unknown
>;

type Blamed<Union, Sentence> = [Sentence] extends [never]
  ? Union
  : Sentence | WhileGeneric<Union, unknown>;

/** `Key` and `Names` are inferred ahead of `Arms`, which has to wait for its inline functions. */
export type MatchArms<Union, Arms, Key extends string, Names extends PropertyKey> = Checked<
  Arms,
  unknown extends Arms
    ? Context<Union, Key, NameOf<Exclude<Names, symbol>>> | WhileGeneric<Union, object>
    : Exhaustive<Union, KeyIn<Arms>, Arms, 'arm', Shape<Union, Arms>>,
  Arms & Record<Names, unknown> & { by?: Key }
>;

// Stands in until `Arms` is inferred. It types the parameters of inline functions, and is what an
// editor completes from. Until even the names are inferred, it allows any.
type Context<Union, Key extends string, Given extends string> = {
  [Name in Given | Finite<TagNames<Union, Key>> | Reserved]?: Name extends 'by'
    ? KeyParameter<Union, Key>
    : Loose<ArmValue<Union, Key, Given, Name>>;
} & ([Given] extends [never] ? Record<string, Loose<never>> : unknown);

// Anything, spelt out so that the function is not absorbed. The literals in its result keep an
// inline function's own literals from widening.
type Loose<Value> = ((value: Value) => '' | 0 | boolean) | NonNullable<unknown> | null | undefined;

// An arm that is a function must accept its member.
type Shape<Union, Arms> = {
  [Name in keyof Arms]: Name extends 'by'
    ? KeyParameter<Union, KeyIn<Arms>> | undefined
    : Extract<Arms[Name], Callable> extends never
      ? unknown
      : Arm<Arms[Name], Union, Arms, Name>['accepts'];
};

// Boxed, so that an arm whose type is a type parameter is judged by its constraint.
type Arm<Given, Union, Arms, Name> = Given extends Callable
  ? { accepts: (value: ArmValue<Union, KeyIn<Arms>, SureNamesIn<Arms>, Name>) => unknown }
  : { accepts: Given };

/** The union of the arms' results. */
export type MatchResult<Arms> = Arms extends unknown
  ? ResultOf<Arms[Exclude<keyof Arms, symbol | 'by'>]>
  : never;

type ResultOf<Arm> = Arm extends (...args: never) => infer Result ? Result : Arm;
