import { Entry } from '../../reactions/entry.ts';
import { keepPlaces, toChips, type Chip } from '../../reactions/groups.ts';
import type { Label, ToLabel } from '../../reactions/labels.ts';
import type { EmojiInput } from '../../reactions/reaction.ts';
import { isSpelling } from '../../reactions/read.ts';
import { toRow } from '../../reactions/rows.ts';
import { readTag } from '../../variants/tag.ts';
import { reportUnhandled } from '../../variants/unhandled.ts';

/** What a list shows. Each is worked out from the last, so that what is on screen stays put. */
export interface Layout<Item> {
  chips: Chip<Item & EmojiInput>[];
  entries: Entry<Item>[];
  hasEmoji: boolean;
  /** The entry of each item, by what identifies the item. */
  known: Map<unknown, Entry<Item>>;
}

/** The items of `@reactions`, `@choices` and `@selected`. */
export type Lists = [items: unknown[], choices: unknown[], selected: unknown[]];

/** `reacted` says that this follows a click on a chip, so is the same post even if each item is new. */
export function layOut<Item>(
  args: Partial<Record<'components' | 'countBy' | 'grouped' | 'key', unknown>>,
  [items, choices, selected]: Lists,
  showsUnknown: boolean,
  reacted: boolean,
  toLabel: ToLabel,
  last: Layout<Item> | undefined,
): Layout<Item> {
  const { countBy, grouped, key } = args;
  const countOf = (item: unknown): number => {
    const count = fieldOf(item, countBy);
    return Number.isInteger(count) && Number(count) >= 0 ? Number(count) : 1;
  };

  const known = new Map<unknown, Entry<Item>>();
  const entries: Entry<Item>[] = [];
  const emoji: { label: Label; item: Item & EmojiInput }[] = [];
  let isSamePost = reacted;

  for (const item of items) {
    // `@index` and `@identity` name no field, so they leave the item as its own identity.
    const field = fieldOf(item, key);
    const id = field ?? item;
    const before = last?.known.get(id);
    const entry = before?.isCurrent(item)
      ? before
      : new Entry(item, field, () => toRow<Item>(item, toLabel, args));
    known.set(id, entry);
    isSamePost ||= before !== undefined;

    const { row } = entry;
    if (row.type === 'unknown' && !showsUnknown) {
      reportUnhandled(row.tag, `The reaction was skipped: ${row.fault}.`);
    } else if (row.type !== 'emoji') {
      entries.push(entry);
    } else if (countOf(item) > 0) {
      emoji.push(row);
      if (!grouped) entries.push(entry);
    }
  }

  const chips = toChips(
    choices.filter(isSpelling).map((choice) => ({ ...toLabel(choice), choice: String(choice) })),
    emoji,
    selected.filter(isSpelling).map(toLabel),
    countOf,
  ).filter(({ choice }) => grouped || choice !== undefined);

  return {
    chips: last && isSamePost ? keepPlaces(chips, last.chips) : chips,
    entries,
    hasEmoji: emoji.length > 0,
    known,
  };
}

// A record may throw for a field that it does not have, and one bad item must not blank the list.
function fieldOf(item: unknown, path: unknown): unknown {
  try {
    return path ? readTag(item, path) : undefined;
  } catch {
    return undefined;
  }
}
