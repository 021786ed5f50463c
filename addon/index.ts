export {
  default as ReactionsList,
  type ReactionsListSignature,
} from './components/reactions-list.gts';
export {
  default as RenderVariant,
  type RenderVariantSignature,
} from './components/render-variant.gts';
export { default as asKnown } from './helpers/as-known.ts';
export { default as assertNever } from './helpers/assert-never.ts';
export { default as filterVariant } from './helpers/filter-variant.ts';
export { default as hasKey } from './helpers/has-key.ts';
export { default as isType } from './helpers/is-type.ts';
export { default as isVariant } from './helpers/is-variant.ts';
export { default as match } from './helpers/match.ts';
export { default as matchValue } from './helpers/match-value.ts';
export { default as tagOf } from './helpers/tag-of.ts';
export { toEmoji, type Shortcodes } from './reactions/emoji.ts';
export type { ReactionGroup } from './reactions/groups.ts';
export { isCommentReaction, isEmojiReaction, isReaction } from './reactions/guards.ts';
export { parseReactions, type ParsedReactions, type RejectedReaction } from './reactions/parse.ts';
export type {
  CommentReaction,
  EmojiReaction,
  Reaction,
  ReactionInput,
} from './reactions/reaction.ts';
export type { Known } from './variants/types/tags/known.ts';
export type { TagOf } from './variants/types/tags/tag-of.ts';
export type { Variant } from './variants/types/tags/variant.ts';
export { UnhandledVariantError } from './variants/unhandled.ts';
