// The condition always holds, but inference looks in both branches. Passing `Expected` through
// `infer` hides it from inference, as `NoInfer` would, without showing up in errors.
/**
 * A parameter that infers `Given` as `Inferred` would, then checks its argument against `Expected`
 * alone, which is all that an error prints. `Checked<'cirle', 'circle'>` is `'circle'`.
 */
export type Checked<Given, Expected, Inferred = Given, Base = NonNullable<unknown>> = [
  Given,
  { is: Expected },
] extends [unknown, { is: infer Hidden extends Base }]
  ? Hidden
  : Inferred;
