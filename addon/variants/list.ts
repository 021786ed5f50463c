import { isObject, readProperty } from './tag.ts';

/** What `{{#each}}` takes: an iterable, or anything with `forEach`, such as an async `hasMany`. */
export type List<Item> = Iterable<Item> | { forEach(visit: (item: Item) => void): unknown };

/** The items of a list, read and tracked as `{{#each}}` would, or `undefined` for what is no list. */
export function readList(list: unknown): unknown[] | undefined {
  // SAFETY: each method is tested for before it is called.
  const source = list as Iterable<unknown> & Pick<unknown[], 'forEach'>;
  if (!isObject(list)) return undefined;

  const isIterable = typeof source[Symbol.iterator] === 'function';
  if (!isIterable && typeof source.forEach !== 'function') return undefined;

  // This is what `pushObject` and its kin notify.
  readProperty(list, '[]');
  if (isIterable) return [...source];

  const items: unknown[] = [];
  source.forEach((item) => items.push(item));
  return items;
}
