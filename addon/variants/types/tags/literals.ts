// Whether a type stands for one value, or for many.

import type { Primitive } from './tag-of.ts';

/** What a template literal takes. `Extract<1 | symbol, Printable>` is `1`. */
export type Printable = Exclude<Primitive, symbol>;

/** `Type` if it has exactly one value. `OneValue<'a'> | OneValue<string>` is `'a'`. */
export type OneValue<Type> = [Type] extends [Printable]
  ? OneMember<Type, Finite<`${Type}`> extends never ? unknown : Type>
  : symbol extends Type
    ? never
    : OneMember<Type & symbol, Type>;

/** `Type` if it is no union. `OneMember<Circle> | OneMember<1 | 2>` is `Circle`. */
export type OneMember<Type, Union = Type> = Type extends unknown
  ? [Union] extends [Type]
    ? Type
    : never
  : never;

// The record of a pattern is an index signature, which needs no property. The `!` keeps a name such
// as `toString` from being found on every object.
/** The strings less those that stand for endlessly many. `Finite<'a' | Uppercase<string>>` is `'a'`. */
export type Finite<Text> = Text extends string
  ? Record<never, never> extends Record<`${Text}!`, unknown>
    ? never
    : Text
  : never;
