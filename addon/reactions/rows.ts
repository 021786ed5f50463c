import { createCache, getValue } from '@glimmer/tracking/primitives/cache';

import { readList } from '../variants/list.ts';
import { toEmoji, type Shortcodes } from './emoji.ts';
import type { CommentInput, EmojiInput } from './reaction.ts';
import { readItem, readShowable } from './read.ts';

/** How a spelling shows, and which others it counts with. */
export interface Label {
  /** The emoji, or the text of a spelling that is none. */
  text: string;
  /** The same for `parrot` and `:parrot:`. */
  id: string;
  /** The whole of a text, which may be cut short on screen. */
  title: string | undefined;
}

export type ToLabel = (spelling: string | number) => Label;

/** An item of a list, checked and never copied. */
export type Row<Item> =
  | { type: 'comment'; item: Item & CommentInput; author: string; text: string }
  | { type: 'emoji'; item: Item & EmojiInput; spelling: string | number; label: Label }
  | { type: 'unknown'; item: unknown; tag?: unknown; fault: string };

/** The items of a list. What is no list, such as an API's error object, is one item. */
export function toItems(list: unknown): unknown[] {
  return readList(list) ?? (list == null || list === false ? [] : [list]);
}

/** Works a value out again only once something that it read has changed. */
class Cached<Value> {
  readonly #cache;

  constructor(compute: () => Value) {
    this.#cache = createCache(compute);
  }

  get value(): Value {
    // SAFETY: a cache gives what its function does, though Ember's type adds `undefined`.
    return getValue(this.#cache) as Value;
  }
}

/** The row of an item. It lasts as long as the item does, so Glimmer can skip what has not changed. */
export type Entry<Item> = Cached<Row<Item>>;

/** Labels spellings, and works each out once. */
export function labeller(args: { shortcodes?: Shortcodes | undefined }): ToLabel {
  const labels = new Map<unknown, Cached<Label>>();

  return (spelling) => {
    const label =
      labels.get(spelling) ??
      new Cached(() => {
        const emoji = toEmoji(spelling, args.shortcodes);
        const text = emoji ?? String(spelling);
        return { text, id: text.trim().replace(/^:(.+):$/, '$1'), title: emoji ? undefined : text };
      });
    labels.set(spelling, label);
    return label.value;
  };
}

export function toEntry<Item>(item: unknown, toLabel: ToLabel): Entry<Item> {
  return new Cached((): Row<Item> => {
    const reading = readShowable(item);
    if (reading.type === 'unknown') return { ...reading, item };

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

/**
 * Whether an entry still serves for an item. A plain field may have been changed with nothing to
 * track it, so those are compared, and no getter is run.
 */
export function isCurrent<Item>({ value: row }: Entry<Item>, item: unknown): boolean {
  const now = readItem(item, (owner, name) => Object.getOwnPropertyDescriptor(owner, name)?.value);
  if (row.item !== item) return false;

  return now.type === 'emoji'
    ? row.type === 'emoji' && row.spelling === now.spelling
    : now.type === 'unknown' ||
        (row.type === 'comment' &&
          row.text === now.text &&
          (!now.author || row.author === now.author));
}
