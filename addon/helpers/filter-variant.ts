import { readList, type List } from '../variants/list.ts';
import { hasTag } from '../variants/tag.ts';
import type { KeyArgument, PossibleTags } from '../variants/types/tags/arguments.ts';
import type { TagParameters } from '../variants/types/tags/parameters.ts';
import type { Variant } from '../variants/types/tags/variant.ts';

type ItemOf<Items> = 0 extends 1 & Items
  ? Items
  : Items extends Iterable<infer Item>
    ? Item
    : Items extends List<infer Item>
      ? Item
      : never;

type Filtered<Items, Args extends readonly unknown[]> = Variant<
  ItemOf<Items>,
  PossibleTags<Args>,
  KeyArgument<Args>
>;

/**
 * The items whose tag is one of those given, narrowed. What is no list gives `[]`.
 *
 * ```hbs
 * {{#each (filter-variant @shapes "circle" by="kind") as |circle|}}
 *   {{circle.radius}}
 * {{/each}}
 * ```
 */
export default function filterVariant<
  Items extends List<unknown> | null | undefined,
  const Args extends readonly unknown[],
>(list: Items, ...tags: TagParameters<ItemOf<Items>, Args>): Filtered<Items, Args>[] {
  return (readList(list) ?? []).filter((item): item is Filtered<Items, Args> => hasTag(item, tags));
}
