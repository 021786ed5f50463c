import type { Shortcodes } from '../../reactions/emoji.ts';
import type { ReactionGroup } from '../../reactions/groups.ts';
import type {
  CommentInput,
  EmojiInput,
  Reaction,
  ReactionInput,
} from '../../reactions/reaction.ts';

export interface ReactionsListSignature<Item extends ReactionInput = Reaction> {
  Args: {
    /** The reactions, in order. Fields that an app adds reach the blocks, typed. */
    reactions?: Iterable<Item> | null | undefined;
    /** What identifies a reaction, as for `{{#each}}`. */
    key?: string | undefined;
    /** Collapses emoji into one row of chips with counts, above the comments. */
    grouped?: boolean | undefined;
    /** Makes each chip a toggle button that calls this with its emoji. */
    onReact?: ((emoji: string) => unknown) | undefined;
    /** The emoji whose chips are pressed, in any spelling. */
    selected?: Iterable<string | number> | null | undefined;
    /** More names for emoji. */
    shortcodes?: Shortcodes | undefined;
  };
  Blocks: {
    /** Replaces a comment. */
    comment: [reaction: Item & CommentInput];
    /** Replaces an ungrouped emoji. */
    emoji: [reaction: Item & EmojiInput, emoji: string];
    /** Replaces what a chip holds. */
    group: [group: ReactionGroup<Item & EmojiInput>];
    /** Replaces the text for an empty list. */
    empty: [];
    /** Shows an item that is no reaction. Without this block it is reported and skipped. */
    unknown: [item: unknown];
  };
  Element: HTMLDivElement;
}
