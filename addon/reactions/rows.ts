import { toEmoji, type Shortcodes } from './emoji.ts';
import { isCommentInput, isEmojiInput, isRecord } from './guards.ts';
import type { CommentInput, EmojiInput } from './reaction.ts';

/** An item of a list, checked and never copied. */
export type Row<Item> =
  | { type: 'comment'; item: Item & CommentInput }
  | { type: 'emoji'; item: Item & EmojiInput; emoji: string }
  | { type: 'unknown'; item: unknown };

/** The items of a list. What is no list, such as an API's error object, is one bad item. */
export function toItems<Item>(list: Iterable<Item> | null | undefined): Item[] {
  if (list == null) return [];
  // SAFETY: `toRow` checks each item, and trusts none to be what its type says.
  return isRecord(list) && Symbol.iterator in list ? [...list] : [list as Item];
}

export function toRow<Item>(item: Item, shortcodes: Shortcodes | undefined): Row<Item> {
  if (isCommentInput(item)) return { type: 'comment', item };
  if (isEmojiInput(item)) return { type: 'emoji', item, emoji: toLabel(item.detail, shortcodes) };
  return { type: 'unknown', item };
}

/** The emoji, or the text of a spelling that is none. */
export function toLabel(spelling: string | number, shortcodes: Shortcodes | undefined): string {
  return toEmoji(spelling, shortcodes) ?? String(spelling);
}
