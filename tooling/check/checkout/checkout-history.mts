// The base as an installed checkout has it, with the packages, the generated code and the builds of its day.

import { withTexts } from '../files/disk.mjs';
import { placeToday, withMovesUndone } from '../files/moves.mjs';
import type { Changes } from '../history/changes.mjs';
import { unknownToGit, type Unknown } from '../history/files-outside-git.mjs';
import { describeLost, type History } from '../history/history.mjs';
import { snapshotAtBase } from '../history/snapshot-at-base.mjs';
import { sideOf } from '../judge-files.mjs';
import { checkoutDisk, isFromCheckout } from './checkout-disk.mjs';
import { staleInstalls } from './installed-packages.mjs';
import { requireInstall, requireTypes } from './require-prepared.mjs';

/** `folder` is the real path of the checkout. */
export function checkoutHistory(changes: Changes, folder: string): History {
  const { top, moves } = changes;

  // A file that has changed is still read from git, so that an edit in the checkout cannot hide a
  // member. One that git did not have may be there all the same, as generated code that is now committed.
  const committed = new Map([...changes.texts].filter(([, text]) => text !== undefined));

  return {
    changes,

    sideAtBase(today, files) {
      const { disk } = today.snapshot.project;
      const own = checkoutDisk(withMovesUndone(disk, moves), top, folder);
      const checkout = { folder, changes, disk: own };
      requireInstall(checkout, today, files);
      if (files.length === 0) return today;

      const source = { disk: withTexts(own, committed), differsOnlyInGit: false };
      const base = sideOf(snapshotAtBase(today.snapshot, changes, files, source), moves);
      requireTypes(checkout, today, base);
      return base;
    },

    // The checkout has the old text of all but what it shares with today's tree, or has taken from that.
    unknownIn(today, base) {
      const shared = unknownToGit(today.project, changes);
      const stale = staleInstalls(today.project, base.project, changes);
      const now = new Set(today.moduleFiles);
      const before = new Set(base.moduleFiles.map((file) => placeToday(moves, file)));
      return (file) => {
        if (!now.has(file) || !before.has(file)) return undefined;
        return isFromCheckout(top, file) ? stale(file) : shared(file);
      };
    },

    describe: ({ unknowns, lost }) => ({
      unseen: [],
      warnings: [...unknowns.map(describeUncompared), ...lost.map(describeLost)],
    }),
  };
}

function describeUncompared({ name, warning }: Unknown): string {
  return (
    warning ??
    `The unions of ${name} were not compared with the base, since both trees are read with today's copy of it.`
  );
}
