// @ts-check
// Runs in the browser. The element is never attached, so the times hold no layout or paint.

import { trackedObject } from '@ember/reactive/collections';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';

/** @typedef {{ first: number, update: number, bytes: number }} Sample */

/** @type {() => number} */
function heapAfterCollection() {
  // Both come from flags that the benchmark gives Chromium.
  globalThis.gc?.();
  return Reflect.get(performance, 'memory').usedJSHeapSize;
}

/** @type {(work: () => void) => number} */
function time(work) {
  const start = performance.now();
  run(work);
  return performance.now() - start;
}

/**
 * Renders one list of items and then another, and has `verify` look at each result.
 * @type {<Item>(component: object, args: object, lists: [Item[], Item[]], verify: (element: Element, items: Item[]) => boolean) => Sample}
 */
function measure(component, args, [before, after], verify) {
  const into = document.createElement('div');
  const state = trackedObject({ items: before });
  let destroy = () => {};

  const heap = heapAfterCollection();
  const first = time(() => {
    const result = renderComponent(component, { into, args: { ...args, state } });
    destroy = () => result.destroy();
  });
  const bytes = heapAfterCollection() - heap;
  const firstIsRight = verify(into, before);

  const update = time(() => (state.items = after));
  if (!firstIsRight || !verify(into, after))
    throw new Error('The benchmark rendered the wrong thing.');

  run(destroy);
  return { first, update, bytes };
}

/**
 * The update gives every row the next tag.
 * @type {(component: object, tags: string[], count: number) => Sample}
 */
export function timeRows(component, tags, count) {
  /** @type {(shift: number) => { type: string | undefined }[]} */
  const rows = (shift) =>
    Array.from({ length: count }, (_, index) => ({ type: tags[(index + shift) % tags.length] }));

  return measure(
    component,
    {},
    [rows(0), rows(1)],
    (element, items) => element.textContent === items.map(({ type }) => type).join(''),
  );
}

/**
 * Half are comments, and half are one of 50 emoji. The update adds one comment.
 * @type {(component: object, count: number, grouped: boolean) => Sample}
 */
export function timeList(component, count, grouped) {
  // Ember holds on to the last thing that it rendered, which would count against this one's memory.
  if (count > 0) timeList(component, 0, grouped);

  const items = Array.from({ length: count + 1 }, (_, index) =>
    index % 2
      ? { type: 'Emoji', detail: String(0x1f600 + ((index >> 1) % 50)) }
      : { type: 'Comment', detail: { author: `Author ${index}`, comment: `Comment ${index}` } },
  );

  return measure(
    component,
    { grouped },
    [items.slice(0, -1), items],
    (element, { length }) => element.querySelectorAll('.comment').length === Math.ceil(length / 2),
  );
}

/**
 * The grouping that an app would write for itself.
 * @type {(items: { type: string, detail: unknown }[]) => { chips: object[], comments: object[] }}
 */
export function group(items) {
  /** @type {Map<unknown, number>} */
  const counts = new Map();
  for (const { type, detail } of items) {
    if (type === 'Emoji') counts.set(detail, (counts.get(detail) ?? 0) + 1);
  }
  return {
    chips: [...counts].map(([emoji, count]) => ({ emoji, count })),
    comments: items.filter(({ type }) => type === 'Comment'),
  };
}
