import type {
  CommentInput,
  CommentReaction,
  EmojiInput,
  EmojiReaction,
  Reaction,
  ReactionInput,
} from './reaction.ts';

export const UNREADABLE = 'item could not be read';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** True for a comment or an emoji reaction, checked in full. */
export function isReaction(value: unknown): value is Reaction {
  return isCommentReaction(value) || isEmojiReaction(value);
}

/** True for a comment with an author and a text. */
export function isCommentReaction(value: unknown): value is CommentReaction {
  return isCommentInput(value) && typeof value.detail.author === 'string';
}

/** True for an emoji reaction whose `detail` is a string. */
export function isEmojiReaction(value: unknown): value is EmojiReaction {
  return isEmojiInput(value) && typeof value.detail === 'string';
}

export function isCommentInput(value: unknown): value is CommentInput {
  return isInput(value) && value.type === 'Comment';
}

export function isEmojiInput(value: unknown): value is EmojiInput {
  return isInput(value) && value.type === 'Emoji';
}

export function isInput(value: unknown): value is ReactionInput {
  return faultIn(value) === undefined;
}

/** Why a value is no `ReactionInput`. It names the field, and never quotes the value. */
export function faultIn(value: unknown): string | undefined {
  if (!isRecord(value)) return 'item must be an object';

  try {
    if (value.type === 'Comment') return faultInComment(value.detail);
    if (value.type === 'Emoji') return faultInEmoji(value.detail);
    return 'type must be "Comment" or "Emoji"';
  } catch {
    return UNREADABLE;
  }
}

/** A bad item's `type`, for a report. Unlike a tag, it is never the item itself, which may be text. */
export function typeIn(value: unknown): unknown {
  try {
    return isRecord(value) ? value.type : undefined;
  } catch {
    return undefined;
  }
}

function faultInComment(detail: unknown): string | undefined {
  if (!isRecord(detail)) return 'detail must be an object';
  if (typeof detail.comment !== 'string') return 'detail.comment must be a string';
  return typeof (detail.author ?? '') === 'string' ? undefined : 'detail.author must be a string';
}

function faultInEmoji(detail: unknown): string | undefined {
  return typeof detail === 'string' || Number.isFinite(detail)
    ? undefined
    : 'detail must be a string or a number';
}
