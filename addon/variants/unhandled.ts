import { toName } from './tag.ts';

/** Reported, never thrown, when a value has a tag that its type did not foresee. */
export class UnhandledVariantError extends Error {
  override name = 'UnhandledVariantError';
}

const reported = new Set<string>();

/**
 * Tells the error tracker of a tag, once per render. A throw during render would leave the app
 * unable to render again.
 */
export function reportUnhandled(tag: unknown, detail: string): void {
  const label = typeof tag === 'string' ? `"${tag}"` : toName(tag);
  if (reported.has(label)) return;

  // A render is synchronous, so it is over by the next microtask. FastBoot has no `queueMicrotask`.
  if (reported.size === 0) void Promise.resolve().then(() => reported.clear());
  reported.add(label);

  (globalThis.reportError ?? console.error)(
    new UnhandledVariantError(`Unhandled tag ${label}. ${detail}`),
  );
}
