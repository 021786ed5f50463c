import type { TypeGuard, TypeSubject, TypeTest } from '../variants/types/type-guard.ts';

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
): value is TypeGuard<Union, Tests> {
  return types.some((type) =>
    typeof type === 'function'
      ? value instanceof type
      : type === 'array'
        ? Array.isArray(value)
        : typeof value === type,
  );
}
