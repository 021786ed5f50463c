// The base as an installed checkout has it, with the packages, the generated code and the builds of its day.

import { withTexts } from '../files/disk.mjs';
import { placeToday, withMovesUndone } from '../files/moves.mjs';
import type { Changes } from '../history/changes.mjs';
import { unknownToGit, type Unknown } from '../history/files-outside-git.mjs';
import { describeLost, type History } from '../history/history.mjs';
import { snapshotAtBase } from '../history/snapshot-at-base.mjs';
import { sideOf } from '../judge-files.mjs';
import { checkoutDisk, isFromCheckout } from './checkout-disk.mjs';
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

    // The checkout has the old text of all but what both trees share.
    unknownIn(today, base) {
      const unknownOf = unknownToGit(today.project, changes);
      const now = new Set(today.moduleFiles);
      const before = new Set(base.moduleFiles.map((file) => placeToday(moves, file)));
      const isShared = (file: string): boolean =>
        now.has(file) && before.has(file) && !isFromCheckout(top, file);
      return (file) => (isShared(file) ? unknownOf(file) : undefined);
    },

    describe: ({ unknowns, lost }) => ({
      unseen: [],
      warnings: [...unknowns.map(describeUncompared), ...lost.map(describeLost)],
    }),
  };
}

function describeUncompared({ name }: Unknown): string {
  return `The unions of ${name} were not compared with the base, since both trees are read with today's copy of it.`;
}
