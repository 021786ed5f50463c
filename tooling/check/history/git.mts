// What has changed since a commit. It takes five runs of git, none of which writes anything.

import { spawnSync } from 'node:child_process';

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { decode, type Texts } from '../files/disk.mjs';
import { absolute, findUp, folderOf, isInstalled, realPath, shown } from '../files/paths.mjs';

const BEARS_ON_TYPES = /\.([cm]?[jt]sx?|g[jt]s|hbs|json)$/;
const ORDINARY_FILE = /^100/;
const FETCH_ALL =
  'In CI, fetch the history first: `fetch-depth: 0` for actions/checkout, or `git fetch --unshallow`.';

/** The folder with the `.git` that a folder belongs to. */
export function repositoryOf(folder: string): string | undefined {
  const [found] = findUp(folder, ['.git']);
  return found && folderOf(found);
}

/**
 * The text, at the merge base of `ref` and `HEAD`, of each source file that may have changed.
 * `folder` is the top of the repository, where a hook's `GIT_DIR` and `GIT_INDEX_FILE` hold good.
 */
export function textsAtBase(folder: string, ref: string): Texts {
  const where = git(folder, ['rev-parse', '--is-shallow-repository', '--show-toplevel']);
  if (where.status !== 0) {
    throw new CannotCheck(
      `--since needs a git repository, and git finds none at ${shown(folder)} (${firstLineOf(where.stderr)}). Run it in a clone. ${FETCH_ALL}`,
    );
  }
  const [isShallow, top = ''] = where.stdout.toString().split(/\r?\n/);
  const base = mergeBase(folder, ref, isShallow === 'true');

  // Unlike `diff`, this never refreshes the index. So it also lists files that were only touched.
  const changed = fieldsOf(output(top, ['diff-index', '-z', '--raw', '--no-renames', base, '--']));
  const untracked = fieldsOf(output(top, ['ls-files', '-z', '--others', '--exclude-standard']));

  const root = realPath(absolute(top));
  const added = untracked.filter((name) => !isInstalled(`/${name}`));
  const blobs = new Map<string, string>();
  for (let index = 0; index < changed.length; index += 2) {
    const [mode = '', , blob = ''] = changed[index]?.slice(1).split(' ') ?? [];
    const name = changed[index + 1] ?? '';
    if (/^0+$/.test(mode)) added.push(name);
    else if (ORDINARY_FILE.test(mode) && BEARS_ON_TYPES.test(name)) blobs.set(name, blob);
  }

  const texts = readBlobs(top, [...blobs.values()]);
  return new Map([
    ...added
      .filter((name) => BEARS_ON_TYPES.test(name))
      .map((name) => [absolute(root, name), undefined] as const),
    ...[...blobs.keys()].map((name, index) => [absolute(root, name), texts[index]] as const),
  ]);
}

function mergeBase(folder: string, ref: string, isShallow: boolean): string {
  const { status, stdout } = git(folder, ['merge-base', '--end-of-options', ref, 'HEAD']);
  if (status === 0) return stdout.toString().trim();

  if (status !== 1) {
    throw new CannotCheck(
      `git knows no commit named ${ref}, or HEAD has none yet. A branch that is only on the remote needs its name, as in origin/main. ${FETCH_ALL}`,
    );
  }
  throw new CannotCheck(
    isShallow
      ? `This clone is shallow, and lacks the commit where HEAD and ${ref} part. ${FETCH_ALL}`
      : `${ref} and HEAD have no commit in common. Name the branch that this one came from.`,
  );
}

function readBlobs(folder: string, blobs: string[]): string[] {
  const all = output(folder, ['cat-file', '--batch'], blobs.map((blob) => `${blob}\n`).join(''));

  // Each is a line that ends in its size, then its bytes, and then a line end.
  let start = 0;
  return blobs.map((blob) => {
    const body = all.indexOf('\n', start) + 1;
    const size = Number(all.toString('latin1', start, body - 1).split(' ')[2]);
    if (Number.isNaN(size))
      throw new CannotCheck(`This clone lacks the file ${blob}. ${FETCH_ALL}`);

    start = body + size + 1;
    return decode(all.subarray(body, body + size));
  });
}

function fieldsOf(bytes: Buffer): string[] {
  return bytes.toString().split('\0').slice(0, -1);
}

function output(folder: string, args: string[], input?: string): Buffer {
  const { status, stdout, stderr } = git(folder, args, input);
  if (status === 0) return stdout;
  throw new CannotCheck(`git ${args[0]} failed: ${firstLineOf(stderr)}`);
}

function git(cwd: string, args: string[], input = '') {
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0' };
  const result = spawnSync('git', args, { cwd, env, input, maxBuffer: Infinity });
  if (!result.error || result.status !== null) return result;

  throw new CannotCheck(
    `--since needs git, which did not start (${result.error.message}). Install it, and run this in a clone. ${FETCH_ALL}`,
  );
}
