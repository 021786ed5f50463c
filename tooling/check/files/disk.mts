// Files as they are, or with some of them as they were or would be.

import fs from 'node:fs';
import path from 'node:path';

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { memoized } from '../memoized.mjs';
import { folderOf, realPath, shown, upwardsFrom } from './paths.mjs';

type Kind = 'file' | 'folder';

export interface Disk {
  /** A file's text, less its byte-order mark. */
  read: (file: string) => string | undefined;
  list: (folder: string) => ReadonlyMap<string, Kind> | undefined;
  isFile: (file: string) => boolean;
  isFolder: (folder: string) => boolean;
  realPath: (file: string) => string;
}

/** What gives the text of each file, by its real path. `undefined` is for one that does not exist. */
export type Texts = ReadonlyMap<string, (() => string) | undefined>;

/** Reads each file and folder once. Most of resolving a module is asking for files that are not there. */
export function realDisk(): Disk {
  const list = memoized(listFolder);
  const realFolder = memoized(realPath);
  const ignoresCase = process.platform === 'darwin' || process.platform === 'win32';

  return {
    list,
    isFolder: memoized((folder) => kindOf(folder) === 'folder'),
    read: memoized(readFile),
    isFile: (file) =>
      ignoresCase
        ? kindOf(file) === 'file'
        : list(parentOf(file))?.get(baseNameOf(file)) === 'file',
    realPath: memoized((file) => {
      const isLink = attempt(() => fs.lstatSync(file, { throwIfNoEntry: false }))?.isSymbolicLink();
      return isLink
        ? realPath(file)
        : path.posix.join(realFolder(parentOf(file)), baseNameOf(file));
    }),
  };
}

export function withTexts(disk: Disk, texts: Texts): Disk {
  const names = new Set([...texts.keys()].map(baseNameOf));
  const isReplaced = (file: string): boolean =>
    names.has(baseNameOf(file)) && texts.has(disk.realPath(file));
  const read = (file: string): string | undefined =>
    isReplaced(file) ? texts.get(disk.realPath(file))?.() : disk.read(file);

  // Only the folders that gain or lose an entry differ from the disk's.
  const folders = new Map<string, Map<string, Kind>>();
  function entriesOf(file: string): Map<string, Kind> {
    const folder = folderOf(file);
    const entries = folders.get(folder) ?? new Map(disk.list(folder));
    folders.set(folder, entries);
    return entries;
  }
  for (const [file, text] of texts) {
    if (text === undefined) {
      entriesOf(file).delete(baseNameOf(file));
    } else if (!disk.isFile(file)) {
      entriesOf(file).set(baseNameOf(file), 'file');
      for (const folder of upwardsFrom(folderOf(file)).filter((one) => !disk.isFolder(one)))
        entriesOf(folder).set(baseNameOf(folder), 'folder');
    }
  }

  return {
    read,
    realPath: disk.realPath,
    isFolder: (folder) =>
      disk.isFolder(folder) || (folders.size > 0 && folders.has(disk.realPath(folder))),
    isFile: (file) =>
      isReplaced(file) ? texts.get(disk.realPath(file)) !== undefined : disk.isFile(file),
    list: (folder) =>
      (folders.size > 0 ? folders.get(disk.realPath(folder)) : undefined) ?? disk.list(folder),
  };
}

/** The files or the folders in a folder, sorted. */
export function namesIn(disk: Disk, folder: string, kind: Kind): string[] {
  return [...(disk.list(folder) ?? [])].flatMap(([name, own]) => (own === kind ? name : [])).sort();
}

/** As TypeScript does: UTF-16 if a byte-order mark says so, and otherwise UTF-8. */
export function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return bytes.toString().replace(/^\ufeff/, '');
}

// A file that is there but cannot be read must not pass for an empty one.
function readFile(file: string): string | undefined {
  try {
    return decode(fs.readFileSync(file));
  } catch (error) {
    if (kindOf(file) !== 'file') return undefined;
    throw new CannotCheck(
      `${shown(file)} could not be read (${firstLineOf(error)}). Mend that, and run this again.`,
    );
  }
}

function listFolder(folder: string): Map<string, Kind> | undefined {
  if (kindOf(folder) !== 'folder') return undefined;

  const entries = new Map<string, Kind>();
  for (const entry of attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
    const kind = kindFrom(entry) ?? kindOf(`${folder}/${entry.name}`);
    if (kind) entries.set(entry.name, kind);
  }
  return entries;
}

function kindOf(file: string): Kind | undefined {
  return kindFrom(attempt(() => fs.statSync(file, { throwIfNoEntry: false })));
}

function kindFrom(stats: fs.Stats | fs.Dirent | undefined): Kind | undefined {
  if (stats?.isDirectory()) return 'folder';
  return stats?.isFile() ? 'file' : undefined;
}

function parentOf(file: string): string {
  return path.posix.dirname(file);
}

function baseNameOf(file: string): string {
  return path.posix.basename(file);
}

export function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
