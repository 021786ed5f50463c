import type { TypeGuard, TypeSubject, TypeTest } from '../variants/types/guards/is-type.ts';

/**
 * True when the value is of one of the types given: a `typeof` name, `"array"`, or a class.
 *
 * ```hbs
 * {{#if (is-type id "string" "number")}}…{{else if (is-type id Date)}}…{{/if}}
 * ```
 */
export default function isType<Union, const Tests extends readonly [TypeTest, ...TypeTest[]]>(
  value: TypeSubject<Union, Tests>,
  ...types: Tests
): value is TypeGuard<Union, Tests>;

export default function isType(value: unknown, ...types: readonly unknown[]): boolean {
  return types.some((type) => {
    if (typeof type !== 'function')
      return type === 'array' ? Array.isArray(value) : typeof value === type;
    try {
      return value instanceof type;
    } catch {
      return false; // An arrow function or a method is no class.
    }
  });
}
