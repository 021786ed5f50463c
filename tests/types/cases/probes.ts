import type { ComponentLike } from '@glint/template';

export const takesString = (value: string) => value;
export const takesNumber = (value: number) => value;

/** A `match` arm, or a helper, that accepts only `Value`. */
export type Takes<Value> = (value: Value) => string;

/** A component that accepts only `Value`. */
export type Card<Value> = ComponentLike<{ Args: { value: Value } }>;

export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Type>()` compiles only if the two are the same, so `any` fails it. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [Actual]): void;
};
