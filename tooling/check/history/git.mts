// Runs git, and never in a way that changes a file, the index or a ref.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { attempt, decode } from '../files/disk.mjs';
import { absolute, findUp, folderOf, realPath, shown } from '../files/paths.mjs';

const FETCH_ALL =
  'In CI, fetch the history first: `fetch-depth: 0` for actions/checkout, or `git fetch --unshallow`.';

/** The folder with the `.git` that a folder belongs to. */
export function repositoryOf(folder: string): string | undefined {
  const [found] = findUp(folder, ['.git']);
  return found && folderOf(found);
}

/**
 * The top of a repository, and the commit there where `ref` and `HEAD` part. In a merge that is not yet
 * committed, `HEAD` is taken as it will be once it is.
 */
export function findBase(folder: string, ref: string): { top: string; base: string } {
  const questions = ['--is-shallow-repository', '--show-toplevel', '--git-path', 'MERGE_HEAD'];
  const where = git(folder, ['rev-parse', ...questions]);
  if (where.status !== 0) {
    // git's own cure is the same in every language.
    const [trust] = /git config --global --add safe\.directory .*/.exec(String(where.stderr)) ?? [];
    if (trust) {
      throw new CannotCheck(
        `git will not read ${shown(folder)}, since another user owns it, as is common in a container job. If you trust it, run this first: ${trust}`,
      );
    }
    throw new CannotCheck(
      `--since needs a git repository, and git finds none at ${shown(folder)} (${firstLineOf(where.stderr)}). Run it in a clone. ${FETCH_ALL}`,
    );
  }
  const [isShallow, top = '', mergeHead = ''] = where.stdout.toString().split(/\r?\n/);
  const merging =
    attempt(() => fs.readFileSync(absolute(folder, mergeHead), 'utf8').match(/\w+/g)) ?? [];

  const tips = [ref, 'HEAD', ...merging];
  const { status, stdout } = git(folder, ['merge-base', '--end-of-options', ...tips]);
  if (status === 0) return { top: realPath(absolute(top)), base: stdout.toString().trim() };

  if (status !== 1) {
    throw new CannotCheck(
      `git knows no commit named ${ref}, or HEAD has none yet. A branch that is only on the remote needs its name, as in origin/main. ${FETCH_ALL}`,
    );
  }
  throw new CannotCheck(
    isShallow === 'true'
      ? `This clone is shallow, and lacks the commit where HEAD and ${ref} part. ${FETCH_ALL}`
      : `${ref} and HEAD have no commit in common. Name the branch that this one came from.`,
  );
}

/** The commit that is checked out in a folder, if that is the top of a checkout. */
export function headOf(folder: string): string | undefined {
  const { status, stdout } = git('.', [
    `--git-dir=${folder}/.git`,
    'rev-parse',
    '--verify',
    'HEAD',
  ]);
  return status === 0 ? stdout.toString().trim() : undefined;
}

export function readBlobs(folder: string, blobs: string[]): string[] {
  // In a clone without blobs, `cat-file` would fetch each by itself. This fetches them all at once.
  const list = blobs.map((blob) => `${blob}\n`).join('');
  git(folder, ['pack-objects', '--stdout', '--window=0', '--compression=0'], list);
  const all = output(folder, ['cat-file', '--batch'], list);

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

/** What a command prints with `-z`. */
export function fieldsOf(folder: string, command: string, ...args: string[]): string[] {
  return output(folder, [command, '-z', ...args])
    .toString()
    .split('\0')
    .slice(0, -1);
}

function output(folder: string, args: string[], input?: string): Buffer {
  const { status, stdout, stderr } = git(folder, args, input);
  if (status === 0) return stdout;
  throw new CannotCheck(`git ${args[0]} failed: ${firstLineOf(stderr)}`);
}

function git(cwd: string, args: string[], input = '') {
  const env = { ...process.env, ...givenPaths(), GIT_OPTIONAL_LOCKS: '0' };
  const result = spawnSync('git', args, { cwd, env, input, maxBuffer: Infinity });
  if (!result.error || result.status !== null) return result;

  throw new CannotCheck(
    `--since needs git, which did not start (${result.error.message}). Install it, and run this in a clone. ${FETCH_ALL}`,
  );
}

// git runs at the top of the repository. A hook's `GIT_DIR` holds there, and a user's holds here.
function givenPaths(): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (GIT_DIR && !fs.existsSync(GIT_DIR)) return {};
  return {
    GIT_DIR: GIT_DIR && absolute(GIT_DIR),
    GIT_WORK_TREE: GIT_WORK_TREE && absolute(GIT_WORK_TREE),
  };
}
