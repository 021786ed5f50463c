// What each guard needs in order to claim no more than its test proved.

import type { OnlyIf, WhileGeneric } from '../tags/generic.ts';

// Nothing fits an unevaluated `Exact`, so for a type parameter no member would leave the else
// branch. `any` stays `any` in both branches only under a guard to `Object`.
/**
 * The type of a guard over `Value`. `Generic` says what `Exact` does, without mention of `Value`.
 * `Guard<Shape, Circle, { type: 'circle' }>` is `Circle`.
 */
export type Guard<Value, Exact, Generic> = [true] extends [WhileGeneric<Value, true>]
  ? Generic
  : 0 extends 1 & Value
    ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
      Object
    : Exact;

/**
 * A `Generic` for `Guard`. A pattern would lose from the true branch a member that passes only
 * sometimes, so it applies only if each member is `Decided`.
 * `Extract<Shape, PatternIf<{ type: 'circle' }, 'ok'>>` is `Circle`.
 */
export type PatternIf<Pattern, Check> =
  (Pattern & OnlyIf<Check>) | Extract<Pattern, null | undefined>;

/**
 * `'ok'` if a member either fits the pattern and always passes, or does not and never passes.
 * `Decided<Circle, { type: 'circle' }, Circle, Circle>` is `'ok'`.
 */
export type Decided<Member, Pattern, Always, Sometimes> = [
  Member extends Pattern ? Exclude<Member, Always> : Sometimes,
] extends [never]
  ? 'ok'
  : { passesOnlySometimes: Member };

// In the declaration, where `Uncertain` is not yet known, this accepts anything: TypeScript demands
// that of a parameter whose guard type it cannot prove to be a subtype.
/**
 * A guard's subject. `null` and `undefined` cannot be marked `Unproven`, so if a test known only at
 * run time may pass one, the subject must be neither. `Subject<'a' | null, null>` is `'a'`.
 */
export type Subject<Value, Uncertain> = [Extract<Uncertain, null | undefined>] extends [never]
  ? Value | WhileGeneric<Uncertain, unknown>
  : NoInfer<NonNullable<Value>> | WhileGeneric<Uncertain, unknown>;
