import { readTag, toName } from './tag.ts';
import { reportUnhandled } from './unhandled.ts';

/** Arms by name: a plain object, or the lazy proxy that holds a helper's named arguments. */
export type Arms = Readonly<Record<string, unknown>>;

/**
 * The arm for a value's tag, or else `unforeseen`. No other is evaluated, and a tag that has none
 * is reported.
 */
export function chooseArm(value: unknown, given: unknown): unknown {
  const arms = toArms(given);
  const tag = readTag(value, arms.by);
  const name = armFor(tag, arms);
  if (name !== undefined) return arms[name];
  return hasArm(arms, 'unforeseen') ? arms.unforeseen : reportMissingArm(tag, arms);
}

/** Any value as arms. Ember passes no named arguments when there are none. */
export function toArms(given: unknown): Arms {
  // SAFETY: `Object()` gives an object for any value.
  return Object(given) as Arms;
}

/** The name of the arm that handles a tag, if any does. */
export function armFor(tag: unknown, arms: Arms, has = hasArm): string | undefined {
  const name = toName(tag);
  return has(arms, name) ? name : has(arms, 'else') ? 'else' : undefined;
}

export function reportMissingArm(tag: unknown, arms: Arms, has = hasArm): void {
  const handled = Object.keys(arms).filter((name) => has(arms, name));
  reportUnhandled(tag, `Handled tags: ${handled.join(', ')}.`);
}

/** Whether there is an arm of that name. It evaluates none. */
export function hasArm(arms: Arms, name: string): boolean {
  // `in` alone finds `constructor` on a plain object. `Object.hasOwn` alone is no better: for a
  // name that the proxy lacks, it throws in development builds and is true in production.
  return (
    name !== 'by' && name in arms && (!(name in Object.prototype) || Object.hasOwn(arms, name))
  );
}
