import { createCache, getValue } from '@glimmer/tracking/primitives/cache';

/** Works a value out again only once something that it read has changed. */
export class Cached<Value> {
  readonly #cache;

  constructor(compute: () => Value) {
    this.#cache = createCache(compute);
  }

  get value(): Value {
    // SAFETY: a cache gives what its function does, though Ember's type adds `undefined`.
    return getValue(this.#cache) as Value;
  }
}
