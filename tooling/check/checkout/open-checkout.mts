// The folder that `--base-checkout` names. It is only read, and is refused unless it is the base.

import fs from 'node:fs';

import { CannotCheck } from '../cannot-check.mjs';
import { absolute, isWithin, realPath, shown } from '../files/paths.mjs';
import type { Changes } from '../history/changes.mjs';
import { headOf } from '../history/git.mjs';

/** `tops` are those of the repositories that the projects are in. */
export function requireOneRepository(given: string, tops: string[]): void {
  if (tops.length <= 1) return;

  throw new CannotCheck(
    `The base checkout ${given} can stand for one repository, and these projects are in ${tops.map((top) => shown(top)).join(' and ')}. Run this once for each.`,
  );
}

/** Gives the folder's real path. `changes` are those since `ref`. */
export function openCheckout(given: string, ref: string, changes: Changes): string {
  const { top, base, submodules } = changes;
  const folder = realPath(absolute(given));
  const refuse = (cause: string, cure: string): CannotCheck =>
    new CannotCheck(`The base checkout ${given} ${cause}. ${cure}`);
  const addAt = (place: string): string => `\`git worktree add --detach ${place} ${base}\``;
  const prepare = "and then install, generate and build there as you do in today's tree.";

  // One tree would find the other's packages, and a tsconfig.json might take in the other's files.
  const addBeside = `Make one beside it with ${addAt(shown(absolute(top, '../base')))}, ${prepare}`;
  if (folder === top) throw refuse("is today's tree", addBeside);
  if (isWithin(folder, [top])) throw refuse("is inside today's tree", addBeside);
  if (isWithin(top, [folder])) throw refuse("has today's tree inside it", addBeside);

  if (!fs.existsSync(folder)) throw refuse('is not there', `Run ${addAt(given)}, ${prepare}`);

  const head = headOf(folder);
  if (!head) {
    throw refuse(
      'is not the top of a git checkout',
      `Name the folder that has the .git, or make one with ${addAt('<folder>')}, ${prepare}`,
    );
  }
  if (head !== base) {
    throw refuse(
      `is at ${head}, but HEAD and ${ref} part at ${base}`,
      `Run \`git -C ${given} checkout --detach ${base}\`, ${prepare}`,
    );
  }

  // One that was never checked out is refused only if a subject needs it.
  for (const [file, commit] of submodules) {
    const name = shown(file, top);
    if ((headOf(absolute(folder, name)) ?? commit) === commit) continue;
    throw refuse(
      `has its submodule ${name} at another commit than ${commit}`,
      `Run \`git -C ${given} submodule update --recursive\`.`,
    );
  }
  return folder;
}
