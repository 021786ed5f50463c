import { isObject } from './tag.ts';
import { reportUnhandled } from './unhandled.ts';

/** Arms by name: a plain object, or the lazy proxy that holds a helper's named arguments. */
export type Arms<Arm = unknown> = Readonly<Record<string, Arm>>;

/** The name of the arm that handles a tag, if any does. It evaluates no arm. */
export function armFor(tag: unknown, arms: Arms): string | undefined {
  // An object names no arm: turning it into a string could throw, or match by accident.
  const name = isObject(tag) ? 'else' : String(tag);

  if (name !== 'by' && hasArm(arms, name)) return name;
  return 'else' in arms ? 'else' : undefined;
}

export function reportMissingArm(tag: unknown, arms: Arms): void {
  const handled = Object.keys(arms).filter((name) => name !== 'by');
  reportUnhandled(tag, `Handled tags: ${handled.join(', ')}.`);
}

// `in` alone finds `constructor` on a plain object. `Object.hasOwn` alone is no better: for a name
// that the proxy lacks, it throws in development builds and is true in production.
function hasArm(arms: Arms, name: string): boolean {
  return name in arms && (!(name in Object.prototype) || Object.hasOwn(arms, name));
}
