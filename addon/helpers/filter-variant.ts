import { hasTag } from '../variants/tag.ts';
import type { KeyArgument, PossibleTags } from '../variants/types/tag-arguments.ts';
import type { TagParameters } from '../variants/types/tag-parameters.ts';
import type { Variant } from '../variants/types/variant.ts';

type ItemOf<List> = 0 extends 1 & List ? List : List extends Iterable<infer Item> ? Item : never;

type Filtered<List, Args extends readonly unknown[]> = Variant<
  ItemOf<List>,
  PossibleTags<Args>,
  KeyArgument<Args>
>;

/**
 * The items whose tag is one of those given, narrowed. A missing list gives `[]`.
 *
 * ```hbs
 * {{#each (filter-variant @shapes "circle" by="kind") as |circle|}}
 *   {{circle.radius}}
 * {{/each}}
 * ```
 */
export default function filterVariant<
  List extends Iterable<unknown> | null | undefined,
  const Args extends readonly unknown[],
>(list: List, ...tags: TagParameters<ItemOf<List>, Args>): Filtered<List, Args>[] {
  return [...(list ?? [])].filter((item): item is Filtered<List, Args> => hasTag(item, tags));
}
