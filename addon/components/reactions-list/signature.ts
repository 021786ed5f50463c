import type { Shortcodes } from '../../reactions/emoji.ts';
import type { ReactionGroup } from '../../reactions/groups.ts';
import type {
  CommentInput,
  EmojiInput,
  Reaction,
  ReactionInput,
} from '../../reactions/reaction.ts';
import type { List } from '../../variants/list.ts';
import type { ComponentsFor, Reactions } from './own-members.ts';

type NumericField<Item> = Item extends { type: 'Emoji' }
  ? {
      [Key in keyof Item & string]: NonNullable<Item[Key]> extends number ? Key : never;
    }[keyof Item & string]
  : never;

/**
 * `ReactionsListSignature<Reaction | Gif>` suits a component that passes its arguments on to a list.
 * The list itself infers the other two: the tags of the app's own kinds, and the type of their map.
 */
export interface ReactionsListSignature<
  Item extends ReactionInput | { type: string | number } = Reaction,
  Tag extends string | number = never,
  Components = unknown,
> {
  Args: {
    /** The reactions, in order. Fields that an app adds reach the blocks, typed. */
    reactions?: Reactions<Item, Tag, Components> | null | undefined;
    /** A component for each of the app's own kinds of reaction, which gets the item as `@value`. */
    components?: ComponentsFor<Item, Components> | undefined;
    /** What identifies a reaction, as for `{{#each}}`. */
    key?: string | undefined;
    /** Collapses emoji into one row of chips with counts, above the comments. */
    grouped?: boolean | undefined;
    /** The field that says how many reactions an emoji item stands for. */
    countBy?: NumericField<Item> | undefined;
    /** The emoji whose chips always show, first and in this order, in any spelling. */
    choices?: List<string> | null | undefined;
    /** Makes each chip a toggle button that calls this with its entry in `@choices`, or its emoji. */
    onReact?: ((emoji: string) => unknown) | undefined;
    /** The emoji whose chips are marked as the reader's own, in any spelling. */
    selected?: List<string | number> | null | undefined;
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
