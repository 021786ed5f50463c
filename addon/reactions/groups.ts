import type { Label } from './labels.ts';

/** Every reaction with one emoji, however it was spelt. */
export interface ReactionGroup<Item> {
  /** The emoji, or the text of a spelling that is none. */
  emoji: string;
  count: number;
  reactions: Item[];
  /** Whether the emoji is in `@selected`. */
  selected: boolean;
}

export interface Chip<Item> extends Label {
  group: ReactionGroup<Item>;
  /** The entry of `@choices` that it comes from, as it was written. */
  choice?: string | undefined;
}

/** A chip for each choice, then for each other emoji in order of first appearance. */
export function toChips<Item>(
  choices: readonly (Label & { choice: string })[],
  rows: readonly { label: Label; item: Item }[],
  selected: readonly Label[],
  countOf: (item: Item) => number,
): Chip<Item>[] {
  const chips = new Map<string, Chip<Item>>();

  function chipFor({ id, text, title }: Label, choice?: string): Chip<Item> {
    let chip = chips.get(id);
    if (!chip) {
      const group = { emoji: text, count: 0, reactions: [], selected: false };
      chips.set(id, (chip = { id, text, title, choice, group }));
    }
    return chip;
  }

  for (const label of choices) chipFor(label, label.choice);
  for (const row of rows) {
    const { group } = chipFor(row.label);
    group.count += countOf(row.item);
    group.reactions.push(row.item);
  }
  for (const { id } of selected) {
    const chip = chips.get(id);
    if (chip) chip.group.selected = true;
  }
  return [...chips.values()];
}

/** The chips with the choices first, then those of `before` as they stood, then the new ones. */
export function keepPlaces<Item>(chips: Chip<Item>[], before: readonly Label[]): Chip<Item>[] {
  const places = new Map(before.map(({ id }, index) => [id, index]));
  const placeOf = ({ id, choice }: Chip<Item>): number =>
    choice === undefined ? (places.get(id) ?? places.size) : -1;

  return chips.sort((a, b) => placeOf(a) - placeOf(b));
}
