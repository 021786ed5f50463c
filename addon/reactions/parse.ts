import { faultIn, isInput, isReaction, isRecord, UNREADABLE } from './guards.ts';
import type { Reaction, ReactionInput } from './reaction.ts';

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
    if (isReaction(item)) return item;

    // `detail` is named because a spread would miss a class's getter.
    const tagged = isRecord(item)
      ? { ...item, type: tidyTag(item.type), detail: item.detail }
      : item;
    return isInput(tagged) ? complete(tagged) : (faultIn(tagged) ?? UNREADABLE);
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

function complete(input: ReactionInput): Reaction {
  if (input.type === 'Emoji') return { ...input, detail: String(input.detail) };

  const { author, comment } = input.detail;
  return { ...input, detail: { ...input.detail, author: author ?? '', comment } };
}
