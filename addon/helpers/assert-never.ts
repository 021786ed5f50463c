import { readTag, type TagOptions } from '../variants/tag.ts';
import { reportUnhandled } from '../variants/unhandled.ts';

// Only the missing part is taken, so that the error blames a forgotten member and not `undefined`.
type Missing<Value> = 0 extends 1 & Value ? never : Value extends null | undefined ? Value : never;

/**
 * Ends an if-chain, and compiles only when no member is left. If a value does get here, it renders
 * nothing and reports an `UnhandledVariantError`. `by=` says where that error finds the tag.
 * With `optional=true` it also takes `null` and `undefined`, and reports neither. With
 * `report=false` it reports nothing, which suits an else that shows a fallback.
 *
 * ```hbs
 * {{#if (is-variant result "ok")}}…
 * {{else if (is-variant result "error")}}…
 * {{else}}{{assert-never result}}
 * {{/if}}
 * ```
 */
export default function assertNever<Value = never, Optional extends boolean = false>(
  value: [Optional] extends [true] ? Missing<Value> : never,
  options?: TagOptions & { optional?: Optional | undefined; report?: boolean | undefined },
): undefined {
  const isExcused = value == null && options?.optional;
  if (!isExcused && options?.report !== false)
    reportUnhandled(readTag(value, options?.by), 'It reached assert-never.');
}
