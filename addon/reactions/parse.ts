import { readProperty, toName } from '../variants/tag.ts';
import { isReaction } from './guards.ts';
import { BUILT_IN, faultInTag } from './kinds.ts';
import type { Guards, GuardsByTag, Parsed } from './own-kinds.ts';
import type { Reaction } from './reaction.ts';
import { isRecord, NO_OBJECT, readShowable, UNREADABLE } from './read.ts';

type Guard = (item: unknown) => unknown;

export interface RejectedReaction {
  /** The item's place in the input, or -1 if the input is no array. */
  index: number;
  /** What is wrong, naming the field or the guard. */
  reason: string;
  /** The item as it came. */
  input: unknown;
}

export interface ParsedReactions<Item = Reaction> {
  reactions: Item[];
  rejected: RejectedReaction[];
}

/**
 * Sorts API data into reactions and rejections, and takes the app's own kinds too. Give a type guard
 * for each, under its tag. It never throws, and loses no item.
 *
 * ```ts
 * const { reactions } = parseReactions(json, { Gif: isGif, Poll: isPoll });
 * ```
 */
export function parseReactions<Input, Given extends GuardsByTag>(
  input: Input,
  guards: Given & Guards<Input, Given>,
): ParsedReactions<Parsed<Input, Given>>;

// This one is last, since that is the one that `pages.map(parseReactions)` infers from.
/**
 * Sorts API data into reactions and rejections. It never throws, and loses no item.
 *
 * A tag may be in any letter case or have spaces round it. A missing author becomes `''`, and a
 * numeric emoji a string. Other fields are kept.
 */
export function parseReactions(input: unknown): ParsedReactions;

export function parseReactions(input: unknown, guards?: unknown): ParsedReactions<object> {
  const items = itemsOf(input);
  if (!items)
    return { reactions: [], rejected: [{ index: -1, reason: 'input must be an array', input }] };

  const parsed: ParsedReactions<object> = { reactions: [], rejected: [] };
  items.forEach((item, index) => {
    const result = parseItem(item, guards);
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
function parseItem(item: unknown, given: unknown): object | string {
  try {
    if (!isRecord(item)) return NO_OBJECT;

    // `map` passes an index here, which has no entries.
    const guards = new Map(Object.entries(given ?? {}).filter(isGuardEntry));
    const written = readProperty(item, 'type');
    const tag = tagAmong([...BUILT_IN, ...guards.keys()], toName(written));
    if (tag === undefined) return faultInTag([...guards.keys()]);

    const guard = !BUILT_IN.includes(tag) && guards.get(tag);
    if (!guard) return parseBuiltIn(isReaction(item) ? item : retagged(item, tag));
    return parseOwn(toName(written) === tag ? item : retagged(item, tag), tag, guard);
  } catch {
    return UNREADABLE;
  }
}

function isGuardEntry(entry: [string, unknown]): entry is [string, Guard] {
  return typeof entry[1] === 'function';
}

/** The tag that is written just so, or else the first that differs only in case. */
function tagAmong(tags: string[], written: string): string | undefined {
  const trimmed = written.trim();
  return (
    tags.find((tag) => tag === trimmed) ??
    tags.find((tag) => tag.toLowerCase() === trimmed.toLowerCase())
  );
}

// `detail` is named because a spread would miss a class's getter.
function retagged(item: Record<string, unknown>, type: string): object {
  return { ...item, type, ...('detail' in item && { detail: item.detail }) };
}

function parseOwn(item: object, tag: string, guard: Guard): object | string {
  try {
    return guard(item) ? item : `the guard for "${tag}" refused the item`;
  } catch {
    return `the guard for "${tag}" threw an error`;
  }
}

function parseBuiltIn(item: object): Reaction | string {
  const reading = readShowable(item);
  if (reading.type === 'unknown') return reading.fault;
  if (reading.type === 'other') return UNREADABLE; // Its tag has changed since it was first read.
  if (isReaction(item)) return item;

  // SAFETY: a comment's `detail` has just been read as an object, and an emoji's is not used.
  const { detail } = item as { detail: object };
  return reading.type === 'emoji'
    ? { ...item, type: 'Emoji', detail: String(reading.spelling) }
    : { ...item, type: 'Comment', detail: { ...detail, author: '', comment: reading.text } };
}
