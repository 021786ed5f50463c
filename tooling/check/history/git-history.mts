// The base as git alone has it. Each file that git does not watch is taken as it is today.

import { withTexts } from '../files/disk.mjs';
import { sideOf } from '../judge-files.mjs';
import type { Changes } from './changes.mjs';
import { buildWarnings, unknownToGit } from './files-outside-git.mjs';
import { describeLost, type History } from './history.mjs';
import { snapshotAtBase } from './snapshot-at-base.mjs';

const CURE = 'If that was installed or generated then, pass --base-checkout.';

export function gitHistory(changes: Changes): History {
  return {
    changes,

    sideAtBase(today, files) {
      if (files.length === 0 || changes.texts.size === 0) return today;

      const disk = withTexts(today.snapshot.project.disk, changes.texts);
      return sideOf(
        snapshotAtBase(today.snapshot, changes, files, { disk, differsOnlyInGit: true }),
      );
    },

    unknownIn: (today) => unknownToGit(today.project, changes),

    describe: ({ unknowns, lost }, today, base) => ({
      unseen: unknowns.map(({ name }) => name),
      warnings: [
        ...buildWarnings(today, base, changes),
        ...lost.map((one) => `${describeLost(one)} ${CURE}`),
      ],
    }),
  };
}
