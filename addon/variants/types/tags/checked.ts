/**
 * A parameter that infers from its argument as `Inferred` would, then checks it against `Expected`
 * alone, which is all that an error prints. `Given` is the type parameter being inferred.
 *
 * The condition always holds, but inference looks in both branches. Passing `Expected` through
 * `infer` hides it from inference, as `NoInfer` would, without showing up in errors.
 */
export type Checked<Given, Expected, Inferred = Given, Base = NonNullable<unknown>> = [
  Given,
  { is: Expected },
] extends [unknown, { is: infer Hidden extends Base }]
  ? Hidden
  : Inferred;
