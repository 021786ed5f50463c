import { readTag, type TagOptions } from '../variants/tag.ts';
import type { TagRead, TagReadSubject } from '../variants/types/tags/read.ts';
import type { KeyParameter } from '../variants/types/tags/keys.ts';
import type { Anything } from '../variants/types/tags/tag-of.ts';

/**
 * The value's tag. It also takes a value typed `never`, so that a fallback can print the tag.
 *
 * ```hbs
 * {{else}}{{assert-never item}}Unknown: {{tag-of item}}
 * ```
 */
export default function tagOf<Union extends Anything, Key extends string = 'type'>(
  value: TagReadSubject<Union, Key>,
  options?: { by?: [Key] extends [unknown] ? KeyParameter<Union, Key> : Key },
  // Inferred from what a template can print, `Union` would hold the DOM's `Node`. To search that for
  // keys takes TypeScript minutes.
): NoInfer<TagRead<Union, Key>>;

export default function tagOf(value: unknown, options?: TagOptions): unknown {
  return readTag(value, options?.by);
}
