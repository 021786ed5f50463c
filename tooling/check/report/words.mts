// Lists and counts, as a sentence has them.

import type { Value } from '../../templates/template.mjs';
import { printTag, type TestedSubject } from '../judge/site.mjs';

/** A longer list is cut short. */
export const MOST_ITEMS = 8;

export function listOf(subject: TestedSubject, tags: Value[], separator?: string): string {
  const names = tags.map((tag) => printTag(subject, tag));
  return shortened(names, separator);
}

export function shortened(items: string[], separator = ', '): string {
  const more = items.length - MOST_ITEMS;
  return items.slice(0, MOST_ITEMS).join(separator) + (more > 0 ? ` and ${more} more` : '');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
