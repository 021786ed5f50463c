// The base as git alone has it. Each file that git does not watch is taken as it is today.

import { withTexts } from '../files/disk.mjs';
import { withMovesUndone } from '../files/moves.mjs';
import { sideOf } from '../judge-files.mjs';
import type { Changes } from './changes.mjs';
import { buildWarnings, unknownToGit } from './files-outside-git.mjs';
import { describeLost, type History } from './history.mjs';
import { snapshotAtBase } from './snapshot-at-base.mjs';

const CURE = 'If that was installed or generated then, pass --base-checkout.';

export function gitHistory(changes: Changes): History {
  // These must not come along when their folder is put back.
  const added = new Map([...changes.texts].filter(([, text]) => text === undefined));

  return {
    changes,

    sideAtBase(today, files) {
      if (files.length === 0 || changes.texts.size === 0) return today;

      const { disk } = today.snapshot.project;
      const moved = withMovesUndone(withTexts(disk, added), changes.moves);
      const source = { disk: withTexts(moved, changes.texts), differsOnlyInGit: true };
      return sideOf(snapshotAtBase(today.snapshot, changes, files, source), changes.moves);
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
