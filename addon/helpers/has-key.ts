import { isObject, readProperty, toName } from '../variants/tag.ts';
import type { KeyGuard, KeyOfAny } from '../variants/types/guards/has-key.ts';
import type { Subject } from '../variants/types/guards/narrowing.ts';
import type { WhileGeneric } from '../variants/types/tags/generic.ts';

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
  key: [Key] extends [unknown] ? KeyOfAny<Union> | WhileGeneric<Union, keyof Union> : Key,
): value is KeyGuard<Union, Key>;

export default function hasKey(value: unknown, key: unknown): boolean {
  return isObject(value) && readProperty(value, toName(key)) !== undefined;
}
