// Reads an item's fields once, as a template would, and trusts none to be what its type says.

import { readProperty } from '../variants/tag.ts';

export const UNREADABLE = 'item could not be read';
export const NO_OBJECT = 'item must be an object';

export type Reading =
  | { type: 'comment'; author: string | null | undefined; text: string }
  | { type: 'emoji'; spelling: string | number }
  // It may be one of the app's own kinds.
  | { type: 'other'; tag: unknown }
  // The fault names the field, and never quotes the value. Nor is `tag` ever the item itself.
  | { type: 'unknown'; tag?: unknown; fault: string };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isSpelling(value: unknown): value is string | number {
  return typeof value === 'string' || Number.isFinite(value);
}

/** What an item holds, or why it is no `ReactionInput`. */
export function readItem(item: unknown, read = readProperty): Reading {
  let tag: unknown;
  try {
    if (!isRecord(item)) return bad(tag, NO_OBJECT);

    tag = read(item, 'type');
    if (tag === 'Comment') return readComment(read(item, 'detail'), read);
    if (tag !== 'Emoji') return { type: 'other', tag };

    const spelling = read(item, 'detail');
    return isSpelling(spelling)
      ? { type: 'emoji', spelling }
      : bad(tag, 'detail must be a string or a number');
  } catch {
    return bad(tag, UNREADABLE);
  }
}

/** As `readItem`, but an emoji with nothing to show is a fault too, though it fits its type. */
export function readShowable(item: unknown): Reading {
  const reading = readItem(item);
  return reading.type === 'emoji' && !String(reading.spelling).trim()
    ? bad('Emoji', 'detail must not be empty')
    : reading;
}

function readComment(detail: unknown, read: typeof readProperty): Reading {
  if (!isRecord(detail)) return bad('Comment', 'detail must be an object');

  const text = read(detail, 'comment');
  const author = read(detail, 'author');
  if (typeof text !== 'string') return bad('Comment', 'detail.comment must be a string');
  return typeof author === 'string' || author == null
    ? { type: 'comment', author, text }
    : bad('Comment', 'detail.author must be a string');
}

function bad(tag: unknown, fault: string): Reading {
  return { type: 'unknown', tag, fault };
}
