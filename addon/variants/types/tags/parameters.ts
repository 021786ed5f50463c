// What the tags and `by=` of `is-variant` and `filter-variant` are checked against.

import type { WhileGeneric } from './generic.ts';
import type { Checked } from './inference.ts';
import type { KeyNeeded, KeyParameter, WrongKeys } from './keys.ts';
import type { Single } from './narrowing.ts';
import type { KeyArgument } from './tag-arguments.ts';
import type { Plain, Primitive, TagOf, TagOfEach } from './tag-of.ts';

/** One parameter for each argument, so that an error points at the argument and prints no tuple. */
export type TagParameters<Union, Args extends readonly unknown[]> = Checked<
  Args,
  Args extends readonly []
    ? [tag: Listed<TagOf<Union>>]
    : ParameterList<Union, Args, KeyArgument<Args>>,
  Args,
  readonly unknown[]
>;

/**
 * `TagParameters` for all but a lone tag. That has the wrong length here, so that its error comes
 * from `OneTagParameter` alone, and is not "No overload matches this call".
 */
export type OtherTagParameters<Union, Args extends readonly unknown[]> = Checked<
  Args,
  Args extends readonly [] | readonly [unknown]
    ? [never, never]
    : ParameterList<Union, Args, KeyArgument<Args>>,
  Args,
  readonly unknown[]
>;

// Named arguments must come last, and after at least one tag.
type ParameterList<Union, Args, Key extends string> = {
  [Index in keyof Args]: [Args[Index]] extends [Primitive]
    ? TagParameter<Union, Args[Index], Key>
    : Args extends
          | readonly [Primitive, ...Primitive[], Args[Index]]
          | readonly [...Primitive[], Primitive, Args[Index]]
      ? { by?: KeyParameter<Union, Key> | undefined }
      : Primitive;
};

/** `Given` if it is a tag of the union, and otherwise what it should have been. */
export type TagParameter<Union, Given, Key extends string> =
  Exclude<Given, TagOf<Union, Key>> extends never
    ? Given
    : Expected<Union, Given, Key> | WhileGeneric<Union, GenericTag<Union, Given, Key>>;

type Expected<Union, Given, Key extends string> = [WrongKeys<Union, Key>] extends [never]
  ? Listed<TagOf<Union, Key>> | RunTimeTag<Given>
  : Key extends 'type'
    ? KeyNeeded<Union>
    : Given; // The fault is in `by=`, and is reported there.

// A tag that is known only at run time may be missing, or may be any string or number.
type RunTimeTag<Given> = [Single<Given>] extends [never]
  ? Extract<Given, null | undefined> | Wide<Given, string> | Wide<Given, number>
  : never;

// Through a template literal, since `number` is assignable to any numeric enum.
type Wide<Given, Base extends string | number> = `${Base}` extends `${Extract<Given, Base>}`
  ? Base
  : never;

// Rebuilds the union, so that an error prints the tags and not the name of their alias or enum.
type Listed<Tags> = Plain<Exclude<Tags | [], []>>;

// The tags of a type parameter's constraint, and of any members beside it.
// `NoInfer` keeps `T | undefined` in one piece, or a tag would have to fit both halves.
type GenericTag<Union, Given, Key extends string> = [true] extends [WhileGeneric<Union, true>]
  ? Boxed<NoInfer<Union>, Key>['tag'] | Plain<TagOfEach<Union, Key>> | RunTimeTag<Given>
  : never;

// A write to a union's property may be of any member's type.
type Boxed<Member, Key extends string> = Member extends unknown
  ? { tag: Plain<TagOfEach<Member, Key>> }
  : never;
