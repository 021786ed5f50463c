/** Calls `find` once for each key. */
export function memoized<Key, Result>(find: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, { result: Result }>();
  return (key) => {
    const entry = known.get(key) ?? { result: find(key) };
    known.set(key, entry);
    return entry.result;
  };
}

/** Calls `find` when its result is first wanted, and never again. */
export function once<Result>(find: () => Result): () => Result {
  let known: { result: Result } | undefined;
  return () => (known ??= { result: find() }).result;
}
