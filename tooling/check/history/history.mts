// What `--since` has to go by, in each repository that a project is in.

import { CannotCheck } from '../cannot-check.mjs';
import { shown } from '../files/paths.mjs';
import { memoized } from '../memoized.mjs';
import { changesSince, type Changes } from './changes.mjs';
import { openCheckout } from './checkout.mjs';
import { repositoryOf } from './git.mjs';

export interface History {
  changes: Changes;
  /** The real path of an installed checkout of the base, if one was given. */
  checkout: string | undefined;
}

/** Gives the history of the repository that each of these folders is in. */
export function openHistories(
  folders: string[],
  ref: string,
  checkout: string | undefined,
): Map<string, History> {
  const topOf = (folder: string): string => repositoryOf(folder) ?? folder;
  const tops = [...new Set(folders.map(topOf))];
  if (checkout !== undefined && tops.length > 1) {
    throw new CannotCheck(
      `The base checkout ${checkout} can stand for one repository, and these projects are in ${tops.map((top) => shown(top)).join(' and ')}. Run this once for each.`,
    );
  }

  const open = memoized((top: string): History => {
    const changes = changesSince(top, ref);
    return { changes, checkout: checkout && openCheckout(checkout, ref, changes) };
  });
  return new Map(folders.map((folder) => [folder, open(topOf(folder))]));
}
