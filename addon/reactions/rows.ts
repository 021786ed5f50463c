import { toArms } from '../variants/arms.ts';
import { hasComponent, type Child } from '../variants/is-component.ts';
import { readList } from '../variants/list.ts';
import { toName } from '../variants/tag.ts';
import { faultInTag } from './kinds.ts';
import type { Label, ToLabel } from './labels.ts';
import type { CommentInput, EmojiInput } from './reaction.ts';
import { readShowable } from './read.ts';

/** An item of a list, checked and never copied. */
export type Row<Item> =
  | { type: 'comment'; item: Item & CommentInput; author: string; text: string }
  | { type: 'emoji'; item: Item & EmojiInput; label: Label }
  | { type: 'own'; item: { type: string }; components: { else: Child } }
  | { type: 'unknown'; item: unknown; tag?: unknown; fault: string };

/** The items of a list. What is no list, such as an API's error object, is one item. */
export function toItems(list: unknown): unknown[] {
  return readList(list) ?? (list == null || list === false ? [] : [list]);
}

/** `args` is read only for an item that needs it, so that no other row depends on `@components`. */
export function toRow<Item>(
  item: unknown,
  toLabel: ToLabel,
  args: { components?: unknown },
): Row<Item> {
  const reading = readShowable(item);
  if (reading.type === 'unknown') return { ...reading, item };
  if (reading.type === 'other') return ownRow(item, reading.tag, args.components);

  // SAFETY: it is one of the list's items, and has just been read as what `type` says.
  const checked = item as Item & CommentInput & EmojiInput;
  if (reading.type === 'emoji')
    return { type: 'emoji', item: checked, label: toLabel(reading.spelling) };

  const author = reading.author?.trim() ? reading.author : 'Someone';
  return { type: 'comment', item: checked, author, text: reading.text };
}

/** The row of one of the app's own kinds of reaction, or of an unknown one if its tag has no component. */
function ownRow(item: unknown, tag: unknown, given: unknown): Row<never> {
  const components = toArms(given);
  const name = toName(tag);
  if (!hasComponent(components, name)) {
    const own = Object.keys(components).filter((one) => hasComponent(components, one));
    return { type: 'unknown', item, tag, fault: faultInTag(own) };
  }

  return {
    type: 'own',
    // SAFETY: the item has just been read as an object with this tag.
    item: item as { type: string },
    // SAFETY: `hasComponent` found a component there, and the signature checked its arguments.
    components: { else: components[name] as Child },
  };
}
