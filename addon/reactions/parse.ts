import { isReaction } from './guards.ts';
import type { Reaction } from './reaction.ts';
import { isRecord, readShowable, UNREADABLE } from './read.ts';

export interface RejectedReaction {
  /** The item's place in the input, or -1 if the input is no array. */
  index: number;
  /** What is wrong, naming the field. */
  reason: string;
  /** The item as it came. */
  input: unknown;
}

export interface ParsedReactions {
  reactions: Reaction[];
  rejected: RejectedReaction[];
}

/**
 * Sorts API data into reactions and rejections. It never throws, and loses no item.
 *
 * A tag may be in any letter case or have spaces round it. A missing author becomes `''`, and a
 * numeric emoji a string. Other fields are kept.
 */
export function parseReactions(input: unknown): ParsedReactions {
  const items = itemsOf(input);
  if (!items)
    return { reactions: [], rejected: [{ index: -1, reason: 'input must be an array', input }] };

  const parsed: ParsedReactions = { reactions: [], rejected: [] };
  items.forEach((item, index) => {
    const result = parseItem(item);
    if (typeof result === 'string') parsed.rejected.push({ index, reason: result, input: item });
    else parsed.reactions.push(result);
  });
  return parsed;
}

// The copy turns holes into items. Only a proxy or a getter can throw.
function itemsOf(input: unknown): unknown[] | undefined {
  try {
    return Array.isArray(input) ? Array.from<unknown>(input) : undefined;
  } catch {
    return undefined;
  }
}

/** The reaction, or the reason that there is none. */
function parseItem(item: unknown): Reaction | string {
  try {
    // `detail` is named because a spread would miss a class's getter.
    const tagged =
      isReaction(item) || !isRecord(item)
        ? item
        : { ...item, type: tidyTag(item.type), detail: item.detail };
    const reading = readShowable(tagged);
    if (reading.type === 'unknown') return reading.fault;
    if (isReaction(tagged)) return tagged;

    // SAFETY: only an object reads as a reaction, and a comment's `detail` is one too.
    const fields = tagged as { detail: object };
    return reading.type === 'emoji'
      ? { ...fields, type: 'Emoji', detail: String(reading.spelling) }
      : {
          ...fields,
          type: 'Comment',
          detail: { ...fields.detail, author: '', comment: reading.text },
        };
  } catch {
    return UNREADABLE;
  }
}

function tidyTag(tag: unknown): unknown {
  if (typeof tag !== 'string') return tag;
  return tag
    .trim()
    .toLowerCase()
    .replace(/^./, (first) => first.toUpperCase());
}
