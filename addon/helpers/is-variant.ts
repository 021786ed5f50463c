import { hasTag } from '../variants/tag.ts';
import type {
  OneTagGuard,
  OneTagParameter,
  OneTagSubject,
  QuickestGuard,
} from '../variants/types/guards/is-variant-quick.ts';
import type { PresentFor, TagSubject } from '../variants/types/guards/is-variant.ts';
import type { TagParameters } from '../variants/types/tags/parameters.ts';
import type { Anything, Primitive } from '../variants/types/tags/tag-of.ts';

/**
 * True when the value's tag is one of those given. Narrows both branches.
 *
 * ```hbs
 * {{#if (is-variant shape "circle" "ring" by="kind")}}
 *   {{shape.radius}}
 * {{/if}}
 * ```
 */
export default function isVariant<Union extends Anything, Tag extends Primitive>(
  value: OneTagSubject<Union, Tag>,
  tag: OneTagParameter<Union, Tag>,
): value is OneTagGuard<Union, Tag> & PresentFor<Tag>;

// A lone tag has the wrong length here, so its error comes from the signature above alone, and is
// not "No overload matches this call".
/** With several tags, or `by=`. */
export default function isVariant<Union extends Anything, const Args extends readonly unknown[]>(
  value: TagSubject<Union, Args>,
  ...tags: TagParameters<Union, Args, [] | [unknown], [never, never]>
): value is QuickestGuard<Union, Args> & PresentFor<Args[number]>;

export default function isVariant(value: unknown, ...tags: readonly unknown[]): boolean {
  return hasTag(value, tags);
}
