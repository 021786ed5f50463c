// What each type guard needs in order to claim no more than its test proved.

import type { OnlyIf, WhileGeneric } from './generic.ts';
import type { Printable } from './messages.ts';

declare const unproven: unique symbol;

/**
 * TypeScript drops from the else branch each member that fits a guard's type. No member fits a
 * type with this mark, so such a type narrows the true branch alone. It has no run-time form.
 */
export interface Unproven {
  readonly [unproven]: true;
}

/** `Type` if it has exactly one value, and `never` if the value is known only at run time. */
export type Single<Type> = [Type] extends [Printable]
  ? IsEndless<`${Type}`> extends true
    ? never
    : NotUnion<Type>
  : symbol extends Type
    ? never
    : NotUnion<Type & symbol, Type>;

/**
 * Whether this is `string` or a pattern, whose record is an index signature that needs no property.
 * The `!` keeps a name such as `toString` from being found on every object.
 */
export type IsEndless<Text extends string> =
  Record<never, never> extends Record<`${Text}!`, unknown> ? true : false;

export type NotUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? Type
    : never
  : never;

/**
 * The members that always pass a test, as a guard's type. One is marked if a member that may fail
 * also fits it, or that member would leave the else branch along with it.
 */
export type Droppable<Passing, MayFail> = Passing extends unknown
  ? [Extract<MayFail, Passing>] extends [never]
    ? Passing
    : Passing & Unproven
  : never;

/**
 * The type of a guard over `Value`, which is `Exact` but for two cases.
 *
 * - A type parameter. Nothing fits an unevaluated `Exact`, so no member would leave the else
 *   branch. `Generic` says the same without mention of `Value`.
 * - `any`, which stays `any` in both branches only under a guard to `Object`.
 */
export type Guard<Value, Exact, Generic> = [true] extends [WhileGeneric<Value, true>]
  ? Generic
  : 0 extends 1 & Value
    ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
      Object
    : Exact;

/**
 * A `Generic` for `Guard`. A pattern would lose from the true branch a member that passes only
 * sometimes, so it applies only if each member's `Verdict` is `'ok'`.
 */
export type WholeMembers<Pattern, Verdict> =
  (Pattern & OnlyIf<Verdict>) | Extract<Pattern, null | undefined>;

/** `'ok'` if a member either fits the pattern and always passes, or does not and never passes. */
export type Verdict<Member, Pattern, Always, Sometimes> = [
  Member extends Pattern ? Exclude<Member, Always> : Sometimes,
] extends [never]
  ? 'ok'
  : { passesOnlySometimes: Member };

/**
 * A guard's subject. `null` and `undefined` cannot be marked `Unproven`, so if a test known only at
 * run time (`Doubtful`) may pass one, the subject must be neither.
 *
 * In the declaration, where `Doubtful` is not yet known, this accepts anything: TypeScript demands
 * that of a parameter whose guard type it cannot prove to be a subtype.
 */
export type Subject<Value, Doubtful> = [Extract<Doubtful, null | undefined>] extends [never]
  ? Value | WhileGeneric<Doubtful, unknown>
  : NoInfer<NonNullable<Value>> | WhileGeneric<Doubtful, unknown>;
