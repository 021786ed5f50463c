import { get } from '@ember/object';

/** The named arguments of a helper that reads a tag. */
export interface TagOptions {
  by?: string | undefined;
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** A value as text. An object is never read: that could throw, or put user data in a log. */
export function toName(value: unknown): string {
  return isObject(value) ? '(an object)' : String(value);
}

/** Reads a value's tag, and tracks it as a template would. */
export function readTag(value: unknown, by: unknown): unknown {
  return isObject(value) ? readPath(value, toName(by ?? 'type')) : value;
}

/** Reads one property, even if its name holds a dot. */
export function readProperty(owner: object, name: string): unknown {
  // `get` sees classic `set()` and proxies, but would take a dotted name for a path.
  return name.includes('.') ? Reflect.get(owner, name) : get(owner, name);
}

function readPath(owner: object, path: string): unknown {
  const dot = path.indexOf('.');
  if (dot < 0 || path in owner) return readProperty(owner, path);

  const next = readProperty(owner, path.slice(0, dot));
  // SAFETY: `Object()` gives an object for any value.
  return next == null ? undefined : readPath(Object(next) as object, path.slice(dot + 1));
}

/** Whether a value's tag is among `args`: a list of tags that may end in named arguments. */
export function hasTag(value: unknown, args: readonly unknown[]): boolean {
  const last = args[args.length - 1];
  const options: TagOptions | undefined = isObject(last) ? last : undefined;

  // Unlike `includes`, `indexOf` compares with `===`.
  return args.indexOf(readTag(value, options?.by)) >= 0;
}
