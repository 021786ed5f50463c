// Whether the version of a package has changed since the base, by its lock file or a package.json.

import { attempt, type Disk } from '../files/disk.mjs';
import { placeAtBase, placeToday } from '../files/moves.mjs';
import { findUp } from '../files/paths.mjs';
import { memoized } from '../memoized.mjs';
import type { Changes } from './changes.mjs';

const BINARY_LOCK = 'bun.lockb';
export const LOCK_FILES = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  BINARY_LOCK,
];

/** The entries for a package in a lock file or a package.json, which are not what they were. */
export interface LockChange {
  file: string;
  before: string[];
  now: string[];
}

/** Gives the files in which a package has changed. The nearest to the project is first. */
export function lockChanges(
  disk: Disk,
  root: string,
  { texts, moves }: Changes,
): (name: string) => LockChange[] {
  const textAtBase = (file: string): string | undefined =>
    texts.has(file) ? texts.get(file)?.() : disk.read(file);

  // An app that moves down from the top takes its list of packages along, though a package.json stays.
  const locks = findUp(disk.realPath(root), [...LOCK_FILES, 'package.json'])
    .filter((file) => texts.has(file) && placeToday(moves, file) === file)
    .map((file) => ({
      file,
      before: indented(textAtBase(placeAtBase(moves, file))),
      now: indented(disk.read(file)),
    }));

  return memoized((name: string) =>
    locks.flatMap(({ file, ...both }) => {
      // A binary lock file cannot be searched, so any package may have changed in it.
      if (file.endsWith(BINARY_LOCK)) return { file, before: [], now: [] };

      const [before, now] = [entriesFor(name, file, both.before), entriesFor(name, file, both.now)];
      const comparable = (entries: string[]): string =>
        String(moves.length > 0 ? lessPlaces(entries) : entries);
      return comparable(before) === comparable(now) ? [] : { file, before, now };
    }),
  );
}

function indented(text = ''): string {
  return attempt(() => JSON.stringify(JSON.parse(text), null, 2)) ?? text;
}

/** In each kind of lock file, an entry is a line that starts with its package, and what is indented under that. */
function entriesFor(name: string, lock: string, text: string): string[] {
  const key = `["'/]?(?:.*node_modules/)?${name.replace(/\W/g, '\\$&')}["'@/:]`;
  const entries = text.match(new RegExp(`^( *)${key}.*(?:\\r?\\n\\1 .*)*`, 'gm')) ?? [];
  if (lock.endsWith('package.json')) return entries.map((entry) => entry.replace(/,$/, ''));

  // Another package may ask for this one, as `typescript: ^5.0.0` or as an optional peer with no version.
  const isRequest = (entry: string): boolean =>
    /^ *\S+: +[^[{\s].*$/.test(entry) || !/\d/.test(entry.replace(name, ''));
  // Yarn opens an entry with each range that asks for it.
  const lessRanges = (entry: string): string =>
    lock.endsWith('yarn.lock') ? entry.replace(/.*/, '') : entry.replace(/,$/, '');
  return entries.filter((entry) => !isRequest(entry)).map(lessRanges);
}

/** When a project moves, npm names another folder in its entries, and pnpm sorts them anew. */
function lessPlaces(entries: string[]): string[] {
  return entries.map((entry) => entry.replace(/^.*node_modules\//, '')).sort();
}
