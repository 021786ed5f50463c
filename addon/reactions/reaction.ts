export type CommentReaction = { type: 'Comment'; detail: { author: string; comment: string } };

/** `detail` is any spelling that `toEmoji` reads: `'128077'` is the decimal code point of 👍. */
export type EmojiReaction = { type: 'Emoji'; detail: string };

export type Reaction = CommentReaction | EmojiReaction;

/** A comment as APIs send it: a deleted account leaves no author. */
export type CommentInput = {
  type: 'Comment';
  detail: { author?: string | null | undefined; comment: string };
};

/** An emoji reaction as APIs send it: a code point may be a number. */
export type EmojiInput = { type: 'Emoji'; detail: string | number };

/** What `<ReactionsList>` shows. Every `Reaction` is one. */
export type ReactionInput = CommentInput | EmojiInput;
