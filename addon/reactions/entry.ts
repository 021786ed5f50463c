import { Cached } from './cached.ts';
import { readItem } from './read.ts';
import type { Row } from './rows.ts';

/** The row of an item. It lasts as long as the item does, so Glimmer can skip what has not changed. */
export class Entry<Item> {
  /** The item's field at `@key`. It is kept here, since `{{#each}}` would not survive one that throws. */
  readonly key: unknown;

  readonly #row: Cached<Row<Item>>;
  #fields: unknown[] = [];

  constructor(item: unknown, key: unknown, toRow: () => Row<Item>) {
    this.key = key;
    this.#row = new Cached(() => {
      this.#fields = plainFieldsOf(item);
      return toRow();
    });
  }

  get row(): Row<Item> {
    return this.#row.value;
  }

  /** Whether it still serves for an item, whose plain fields may have changed with nothing to track them. */
  isCurrent(item: unknown): boolean {
    return (
      this.row.item === item &&
      plainFieldsOf(item).every((field, index) => Object.is(field, this.#fields[index]))
    );
  }
}

/** The fields that a row is made from, where they are plain data. No getter is run. */
function plainFieldsOf(item: unknown): unknown[] {
  const fields: unknown[] = [];
  readItem(item, (owner, name) => {
    fields.push(Object.getOwnPropertyDescriptor(owner, name)?.value);
    return fields.at(-1);
  });
  return fields;
}
