import { hasTag } from '../variants/tag.ts';
import type {
  OneTagGuard,
  OneTagParameter,
  OneTagSubject,
  QuickestGuard,
} from '../variants/types/one-tag.ts';
import type { TagSubject } from '../variants/types/tag-guard.ts';
import type { Primitive } from '../variants/types/tag-of.ts';
import type { OtherTagParameters } from '../variants/types/tag-parameters.ts';

/**
 * True when the value's tag is one of those given. Narrows both branches.
 *
 * ```hbs
 * {{#if (is-variant shape "circle" "ring" by="kind")}}
 *   {{shape.radius}}
 * {{/if}}
 * ```
 */
export default function isVariant<Union, Tag extends Primitive>(
  value: OneTagSubject<Union, Tag>,
  tag: OneTagParameter<Union, Tag>,
): value is OneTagGuard<Union, Tag>;

/** With several tags, or `by=`. */
export default function isVariant<Union, const Args extends readonly unknown[]>(
  value: TagSubject<Union, Args>,
  ...tags: OtherTagParameters<Union, Args>
): value is QuickestGuard<Union, Args>;

export default function isVariant(value: unknown, ...tags: readonly unknown[]): boolean {
  return hasTag(value, tags);
}
