// What `--since` has to go by, in each repository that a project is in.

import { checkoutHistory } from './checkout/checkout-history.mjs';
import { openCheckout, requireOneRepository } from './checkout/open-checkout.mjs';
import { changesSince } from './history/changes.mjs';
import { gitHistory } from './history/git-history.mjs';
import { repositoryOf } from './history/git.mjs';
import type { History } from './history/history.mjs';
import { memoized } from './memoized.mjs';

/** Gives the history of the repository that each of these folders is in. */
export function openHistories(
  folders: string[],
  ref: string,
  checkout: string | undefined,
): Map<string, History> {
  const topOf = (folder: string): string => repositoryOf(folder) ?? folder;
  if (checkout) requireOneRepository(checkout, [...new Set(folders.map(topOf))]);

  const open = memoized((top: string): History => {
    const changes = changesSince(top, ref);
    if (!checkout) return gitHistory(changes);
    return checkoutHistory(changes, openCheckout(checkout, ref, changes));
  });
  return new Map(folders.map((folder) => [folder, open(topOf(folder))]));
}
