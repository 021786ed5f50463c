import { toArms } from '../variants/arms.ts';
import { hasComponent, type Child } from '../variants/is-component.ts';
import { readList } from '../variants/list.ts';
import { toName } from '../variants/tag.ts';
import { Cached } from './cached.ts';
import type { Label, ToLabel } from './labels.ts';
import type { CommentInput, EmojiInput } from './reaction.ts';
import { OTHER_TYPE, readItem, readShowable } from './read.ts';

/** An item of a list, checked and never copied. */
export type Row<Item> =
  | { type: 'comment'; item: Item & CommentInput; author: string; text: string }
  | { type: 'emoji'; item: Item & EmojiInput; spelling: string | number; label: Label }
  | { type: 'own'; item: { type: string }; tag: unknown; components: { else: Child } }
  | { type: 'unknown'; item: unknown; tag?: unknown; fault: string };

/** The items of a list. What is no list, such as an API's error object, is one item. */
export function toItems(list: unknown): unknown[] {
  return readList(list) ?? (list == null || list === false ? [] : [list]);
}

/** The row of an item. It lasts as long as the item does, so Glimmer can skip what has not changed. */
export type Entry<Item> = Cached<Row<Item>>;

export function toEntry<Item>(
  item: unknown,
  toLabel: ToLabel,
  args: { components?: unknown },
): Entry<Item> {
  return new Cached((): Row<Item> => {
    const reading = readShowable(item);
    if (reading.type === 'unknown') {
      const own = reading.fault === OTHER_TYPE && ownRow(item, reading.tag, args.components);
      return own || { ...reading, item };
    }

    // SAFETY: it is one of the list's items, and has just been read as what `type` says.
    const checked = item as Item & CommentInput & EmojiInput;
    return reading.type === 'emoji'
      ? {
          type: 'emoji',
          item: checked,
          spelling: reading.spelling,
          label: toLabel(reading.spelling),
        }
      : { type: 'comment', item: checked, author: reading.author || 'Someone', text: reading.text };
  });
}

/** The row of one of the app's own kinds of reaction, if its tag has a component. */
function ownRow(item: unknown, tag: unknown, given: unknown): Row<never> | false {
  const components = toArms(given);
  const name = toName(tag);
  return (
    hasComponent(components, name) && {
      type: 'own',
      // SAFETY: the item has just been read as an object with this tag.
      item: item as { type: string },
      tag,
      // SAFETY: `hasComponent` found a component there, and the signature checked its arguments.
      components: { else: components[name] as Child },
    }
  );
}

/**
 * Whether an entry still serves for an item. A plain field may have been changed with nothing to
 * track it, so those are compared, and no getter is run.
 */
export function isCurrent<Item>({ value: row }: Entry<Item>, item: unknown): boolean {
  if (row.item !== item) return false;

  const now = readItem(item, (owner, name) => Object.getOwnPropertyDescriptor(owner, name)?.value);
  if (now.type === 'unknown') return row.type !== 'own' || (now.tag ?? row.tag) === row.tag;
  return now.type === 'emoji'
    ? row.type === 'emoji' && row.spelling === now.spelling
    : row.type === 'comment' && row.text === now.text && (!now.author || row.author === now.author);
}
