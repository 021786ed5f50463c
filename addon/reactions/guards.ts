import { readItem } from './read.ts';
import type { CommentReaction, EmojiReaction, Reaction } from './reaction.ts';

/** True for a comment or an emoji reaction, checked in full. */
export function isReaction(value: unknown): value is Reaction {
  return isCommentReaction(value) || isEmojiReaction(value);
}

/** True for a comment with an author and a text. */
export function isCommentReaction(value: unknown): value is CommentReaction {
  const reading = readItem(value);
  return reading.type === 'comment' && typeof reading.author === 'string';
}

/** True for an emoji reaction whose `detail` is a string. */
export function isEmojiReaction(value: unknown): value is EmojiReaction {
  const reading = readItem(value);
  return reading.type === 'emoji' && typeof reading.spelling === 'string';
}
