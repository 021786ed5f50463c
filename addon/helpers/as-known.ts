import type { KeyParameter } from '../variants/types/tags/keys.ts';
import type { Known, KnownSubject } from '../variants/types/tags/known.ts';
import type { Anything } from '../variants/types/tags/tag-of.ts';

/**
 * The value as it is, typed without the open part of its union: a tag such as `string`, and the
 * placeholders `'%other'` and `'%future added value'`.
 *
 * This is an assumption, as `as` is. It tests nothing, so the value may still be of the open part.
 * Always give that a fallback.
 *
 * ```hbs
 * {{#let (as-known @embed by="$type") as |embed|}}
 *   {{#if (is-variant embed.$type "picture")}}{{embed.url}}
 *   {{else}}{{assert-never embed report=false}}Something new
 *   {{/if}}
 * {{/let}}
 * ```
 */
export default function asKnown<Union extends Anything, Key extends string = 'type'>(
  value: KnownSubject<Union, Key>,
  options?: { by?: [Key] extends [unknown] ? KeyParameter<Union, Key> : Key },
): Known<Union, Key>;

export default function asKnown(value: unknown): unknown {
  return value;
}
