// What the tags and `by=` of `is-variant` and `filter-variant` are checked against.

import type { KeyArgument } from './arguments.ts';
import type { Checked } from './checked.ts';
import type { AllowedTag, WhileGeneric } from './generic.ts';
import type { KeyNeeded, KeyParameter, WrongKeys } from './keys.ts';
import type { PlainTag, Primitive, TagOf } from './tag-of.ts';

/**
 * One parameter for each argument, so that an error points at the argument and prints no tuple.
 * Lists as short as `TooShort` get `Otherwise`. `TagParameters<Shape, ['circle']>` is `['circle']`.
 */
export type TagParameters<
  Union,
  Args extends readonly unknown[],
  TooShort = [],
  Otherwise = [tag: Spelt<TagOf<Union>>],
> = Checked<
  Args,
  Args extends Readonly<TooShort> ? Otherwise : ParameterList<Union, Args, KeyArgument<Args>>,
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

/**
 * `Given` if it is a tag of the union, and otherwise what it should have been.
 * `TagParameter<Shape, 'cirle', 'type'>` is `'circle' | 'square'`.
 */
export type TagParameter<Union, Given, Key extends string> =
  Exclude<Given, TagOf<Union, Key>> extends never
    ? Given
    : | ExpectedTag<Union, Given, Key>
      | WhileGeneric<TagOf<Union, Key>, GenericTag<Union, Given, Key>>;

type ExpectedTag<Union, Given, Key extends string> = [WrongKeys<Union, Key>] extends [never]
  ? Spelt<TagOf<Union, Key>> | AlwaysComparable<Given>
  : Key extends 'type'
    ? KeyNeeded<Union>
    : Given; // The fault is in `by=`, and is reported there.

type GenericTag<Union, Given, Key extends string> = [true] extends [
  WhileGeneric<TagOf<Union, Key>, true>,
]
  ? AllowedTag<Union, Key> | AlwaysComparable<Given>
  : never;

// As under `===`, a tag may be missing, or may be any string or number. The template literal is
// there because `number` is assignable to any numeric enum.
type AlwaysComparable<Given, Base extends string | number = string | number> =
  | Extract<Given, null | undefined>
  | (Base extends unknown ? (`${Base}` extends `${Extract<Given, Base>}` ? Base : never) : never);

// Rebuilds the union, so that an error prints the tags and not the name of their alias or enum.
type Spelt<Tags> = PlainTag<Exclude<Tags | [], []>>;
