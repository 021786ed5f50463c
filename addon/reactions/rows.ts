import { readList } from '../variants/list.ts';
import { toEmoji, type Shortcodes } from './emoji.ts';
import type { CommentInput, EmojiInput } from './reaction.ts';
import { readShowable } from './read.ts';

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
  | ({ type: 'emoji'; item: Item & EmojiInput } & Label)
  | { type: 'unknown'; item: unknown; tag?: unknown; fault: string };

/** The items of a list. What is no list, such as an API's error object, is one item. */
export function toItems(list: unknown): unknown[] {
  return readList(list) ?? (list == null || list === false ? [] : [list]);
}

/** Labels spellings, and works each out once. */
export function labeller(shortcodes: Shortcodes | undefined): ToLabel {
  const labels = new Map<unknown, Label>();

  return (spelling) => {
    let label = labels.get(spelling);
    if (!label) {
      const emoji = toEmoji(spelling, shortcodes);
      const text = emoji ?? String(spelling);
      label = { text, id: text.trim().replace(/^:(.+):$/, '$1'), title: emoji ? undefined : text };
      labels.set(spelling, label);
    }
    return label;
  };
}

/** The row for an item. It is `last` if nothing that shows has changed, so Glimmer skips it. */
export function toRow<Item>(
  item: unknown,
  toLabel: ToLabel,
  last: Row<Item> | undefined,
): Row<Item> {
  const reading = readShowable(item);
  if (reading.type === 'unknown') return { ...reading, item };

  if (reading.type === 'emoji') {
    const label = toLabel(reading.spelling);
    if (last?.type === 'emoji' && last.text === label.text) return last;
    // SAFETY: it is one of the list's items, and has just been read as an emoji.
    return { type: 'emoji', item: item as Item & EmojiInput, ...label };
  }

  const author = reading.author || 'Someone';
  if (last?.type === 'comment' && last.author === author && last.text === reading.text) return last;
  // SAFETY: it is one of the list's items, and has just been read as a comment.
  return { type: 'comment', item: item as Item & CommentInput, author, text: reading.text };
}
