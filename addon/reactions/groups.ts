/** Every reaction with one emoji, however it was spelt. */
export interface ReactionGroup<Item> {
  /** The emoji, or the text of a spelling that is none. */
  emoji: string;
  count: number;
  reactions: Item[];
  /** Whether the emoji is in `@selected`. */
  selected: boolean;
}

/** One group for each emoji, in order of first appearance. */
export function toGroups<Item>(
  rows: readonly { item: Item; emoji: string }[],
  selected: readonly string[],
): ReactionGroup<Item>[] {
  const byEmoji = new Map<string, Item[]>();
  for (const { item, emoji } of rows) {
    const reactions = byEmoji.get(emoji);
    if (reactions) reactions.push(item);
    else byEmoji.set(emoji, [item]);
  }

  const pressed = new Set(selected);
  return [...byEmoji].map(([emoji, reactions]) => ({
    emoji,
    count: reactions.length,
    reactions,
    selected: pressed.has(emoji),
  }));
}
