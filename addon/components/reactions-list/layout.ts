import { keepPlaces, toChips, type Chip } from '../../reactions/groups.ts';
import type { EmojiInput, ReactionInput } from '../../reactions/reaction.ts';
import { isSpelling } from '../../reactions/read.ts';
import { labeller, toRow, type Row } from '../../reactions/rows.ts';
import { readTag } from '../../variants/tag.ts';
import { reportUnhandled } from '../../variants/unhandled.ts';
import type { ReactionsListSignature } from './signature.ts';

/** What a list shows. Each is worked out from the last, so that what is on screen stays put. */
export interface Layout<Item> {
  chips: Chip<Item & EmojiInput>[];
  rows: Row<Item>[];
  isEmpty: boolean;
  /** The row of each item, by what identifies the item. */
  known: Map<unknown, Row<Item>>;
}

export interface Inputs {
  items: unknown[];
  choices: unknown[];
  selected: unknown[];
  showsUnknown: boolean;
  /** Whether this follows a click on a chip, and so is the same post even if every item is new. */
  reacted: boolean;
}

export function layOut<Item extends ReactionInput>(
  { countBy, grouped, key, shortcodes }: ReactionsListSignature<Item>['Args'],
  { items, choices, selected, showsUnknown, reacted }: Inputs,
  last: Layout<Item> | undefined,
): Layout<Item> {
  const toLabel = labeller(shortcodes);
  const countOf = (item: unknown): number => {
    const count = fieldOf(item, countBy);
    return Number.isInteger(count) && Number(count) >= 0 ? Number(count) : 1;
  };

  const known = new Map<unknown, Row<Item>>();
  const rows: Row<Item>[] = [];
  let isSamePost = reacted;

  for (const item of items) {
    // `@index` and `@identity` name no field, so they leave the item as its own identity.
    const id = fieldOf(item, key) ?? item;
    const before = last?.known.get(id);
    const row = toRow(item, toLabel, before?.item === item ? before : undefined);
    known.set(id, row);
    isSamePost ||= before !== undefined;

    if (row.type === 'unknown' && !showsUnknown) {
      reportUnhandled(row.tag, `The reaction was skipped: ${row.fault}.`);
    } else if (row.type !== 'emoji' || countOf(item) > 0) {
      rows.push(row);
    }
  }

  const chips = toChips(
    choices.filter(isSpelling).map((choice) => ({ ...toLabel(choice), choice: String(choice) })),
    rows.filter((row) => row.type === 'emoji'),
    selected.filter(isSpelling).map(toLabel),
    countOf,
  ).filter(({ choice }) => grouped || choice !== undefined);

  return {
    chips: last && isSamePost ? keepPlaces(chips, last.chips) : chips,
    rows: grouped ? rows.filter((row) => row.type !== 'emoji') : rows,
    isEmpty: rows.length === 0,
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
