declare const unproven: unique symbol;

/**
 * A mark that no value fits. TypeScript drops from the else branch each member that fits a guard's
 * type, so a marked type narrows the true branch alone. `Extract<Circle, Circle & Unproven>` is `never`.
 */
export interface Unproven {
  readonly [unproven]: true;
}
