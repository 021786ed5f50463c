// What has changed in a repository since the base of `--since`. Every path is a real one.

import { createHash } from 'node:crypto';
import fs from 'node:fs';

import { attempt, type Texts } from '../files/disk.mjs';
import type { Move } from '../files/moves.mjs';
import { absolute, isInstalled, upwardsFrom } from '../files/paths.mjs';
import { findMoves } from './find-moves.mjs';
import { fieldsOf, findBase, readBlobs } from './git.mjs';

export interface Changes {
  /** The top of the repository. */
  top: string;
  /** The commit that it is compared with. */
  base: string;
  /** Each file that was added, edited or deleted, and each submodule that has changed. */
  paths: string[];
  /** What has gone to another folder with its project or its package. */
  moves: Move[];
  /** The commit that each of those submodules had. */
  submodules: ReadonlyMap<string, string>;
  /** The files that may bear on types, as they were. Each is read from git when it is first asked for. */
  texts: Texts;
  /** Reads any of these files that have changed, all at once. */
  preload: (files: string[]) => void;
  /** Whether git would know if a file had changed. */
  isWatched: (file: string) => boolean;
}

const BEARS_ON_TYPES = /\.([cm]?[jt]sx?|g[jt]s|hbs|json|lockb?|yaml)$/;
const [ABSENT, ORDINARY_FILE, SUBMODULE] = [/^0+$/, /^100/, /^160/];

export function changesSince(folder: string, ref: string): Changes {
  const { top, base } = findBase(folder, ref);
  const untracked = fieldsOf(top, 'ls-files', '--others', '--exclude-standard');
  const added = new Set(
    untracked.filter((name) => !isInstalled(`/${name}`)).map((name) => absolute(top, name)),
  );
  const blobs = new Map<string, string>();
  const others: string[] = [];
  const submodules = new Map<string, string>();

  // Unlike `diff`, this never refreshes the index. So it also lists files that were only touched.
  const listed = fieldsOf(top, 'diff-index', '--raw', '--no-renames', base, '--');
  for (let index = 0; index < listed.length; index += 2) {
    const [mode = '', , blob = ''] = listed[index]?.slice(1).split(' ') ?? [];
    const file = absolute(top, listed[index + 1] ?? '');
    added.delete(file);
    if (SUBMODULE.test(mode)) submodules.set(file, blob);
    if (ABSENT.test(mode)) added.add(file);
    else if (!ORDINARY_FILE.test(mode)) others.push(file);
    else if (!holdsBlob(file, blob)) blobs.set(file, blob);
  }

  const read = new Map<string, string>();
  function preload(files: string[]): void {
    const unread = [...new Set(files)].filter((file) => blobs.has(file) && !read.has(file));
    const hashes = unread.flatMap((file) => blobs.get(file) ?? []);
    const texts = hashes.length > 0 ? readBlobs(top, hashes) : [];
    unread.forEach((file, index) => read.set(file, texts[index] ?? ''));
  }
  function textOf(file: string): string {
    preload([file]);
    return read.get(file) ?? '';
  }

  const files = [...added, ...blobs.keys()];
  const tracked = fieldsOf(top, 'ls-files').map((name) => absolute(top, name));
  const watched = new Set([...tracked, ...files]);
  for (const other of others) watched.delete(other);

  const moves = findMoves({
    atBase: [...watched].filter((file) => !added.has(file)),
    added,
    deleted: new Set([...blobs.keys()].filter((file) => !fs.existsSync(file))),
    textAtBase: textOf,
    isCopy: (copy, original) => holdsBlob(copy, blobs.get(original) ?? ''),
  });

  return {
    top,
    base,
    paths: [...files, ...others],
    moves,
    submodules,
    texts: new Map(
      files
        .filter((file) => BEARS_ON_TYPES.test(file))
        .map((file) => [file, blobs.has(file) ? () => textOf(file) : undefined]),
    ),
    preload,
    // A submodule stands for all that is in it.
    isWatched: (file) => upwardsFrom(file).some((one) => watched.has(one)),
  };
}

/** Whether a file has the contents that git knows by this hash, whichever line ends it was given. */
function holdsBlob(file: string, blob: string): boolean {
  const bytes = attempt(() => fs.readFileSync(file, 'latin1'));
  const hashOf = (text: string): string =>
    createHash(blob.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${text.length}\0${text}`, 'latin1')
      .digest('hex');
  return (
    bytes !== undefined &&
    [bytes, bytes.replaceAll('\r\n', '\n')].some((one) => hashOf(one) === blob)
  );
}
