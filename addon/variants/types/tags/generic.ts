// A conditional type is never evaluated for a type parameter such as `T extends Shape`. These two
// types let a check fall back on the parameter's constraint.

/**
 * `never` once `Type` is known. While it is a type parameter, accepts what `Fallback` accepts:
 * TypeScript checks a write to an unresolved property against each branch it could come from.
 *
 * So `[true] extends [WhileGeneric<T, true>] ? A : B` is `B` for a known type, and accepts what `A`
 * does for a type parameter. That needs `NoInfer` here, where a tuple would otherwise do.
 */
export type WhileGeneric<Type, Fallback> = (NoInfer<Type> extends unknown
  ? { accepts: never }
  : { accepts: Fallback })['accepts'];

/**
 * Fits every object and primitive when `Verdict` can only be `'ok'`, and none when it can be an
 * object. The verdict sits in a parameter because there TypeScript reads it by its constraint, and
 * in `hasOwnProperty` because every value has one.
 */
export interface OnlyIf<Verdict> {
  hasOwnProperty: (key: Verdict) => boolean;
}
