import type ReactionsList from './components/reactions-list.gts';
import type RenderVariant from './components/render-variant.gts';
import type asKnown from './helpers/as-known.ts';
import type assertNever from './helpers/assert-never.ts';
import type filterVariant from './helpers/filter-variant.ts';
import type hasKey from './helpers/has-key.ts';
import type isType from './helpers/is-type.ts';
import type isVariant from './helpers/is-variant.ts';
import type match from './helpers/match.ts';
import type matchValue from './helpers/match-value.ts';
import type tagOf from './helpers/tag-of.ts';
import type { toEmoji } from './reactions/emoji.ts';
import type { isCommentReaction, isEmojiReaction, isReaction } from './reactions/guards.ts';

/** The addon's globals in `.hbs` files. An app's Glint registry extends this. */
export default interface EmberVariantsRegistry {
  'as-known': typeof asKnown;
  'assert-never': typeof assertNever;
  'filter-variant': typeof filterVariant;
  'has-key': typeof hasKey;
  'is-comment-reaction': typeof isCommentReaction;
  'is-emoji-reaction': typeof isEmojiReaction;
  'is-reaction': typeof isReaction;
  'is-type': typeof isType;
  'is-variant': typeof isVariant;
  match: typeof match;
  'match-value': typeof matchValue;
  'tag-of': typeof tagOf;
  'to-emoji': typeof toEmoji;

  ReactionsList: typeof ReactionsList;
  'reactions-list': typeof ReactionsList;
  RenderVariant: typeof RenderVariant;
  'render-variant': typeof RenderVariant;
}
