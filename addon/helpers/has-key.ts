import { isObject, readProperty } from '../variants/tag.ts';
import type { KeyGuard, KeyOfAny } from '../variants/types/key-guard.ts';
import type { Subject } from '../variants/types/narrowing.ts';

/**
 * True when the value is an object and that property is not `undefined`. Narrows a union whose
 * members have no tag.
 *
 * ```hbs
 * {{#if (has-key media "director")}}{{media.director}}{{else}}{{media.author}}{{/if}}
 * ```
 */
export default function hasKey<Union, Key extends string>(
  value: Subject<Union, Key>,
  key: [Key] extends [unknown] ? KeyOfAny<Union> : Key,
): value is KeyGuard<Union, Key>;

export default function hasKey(value: unknown, key: string): boolean {
  return isObject(value) && readProperty(value, key) !== undefined;
}
