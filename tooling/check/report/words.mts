// Lists and counts, as a sentence has them.

const MOST_ITEMS = 8;

export function shortened(items: string[], separator = ', '): string {
  const more = items.length - MOST_ITEMS;
  return items.slice(0, MOST_ITEMS).join(separator) + (more > 0 ? ` and ${more} more` : '');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
