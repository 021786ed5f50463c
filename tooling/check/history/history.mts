// What `--since` knows of the base. Git alone is one source of that, and an installed checkout the other.

import { shown } from '../files/paths.mjs';
import type { Side } from '../judge-files.mjs';
import type { LostSubject } from '../judge/finding.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import type { Changes } from './changes.mjs';
import type { Unknown, UnknownOf } from './files-outside-git.mjs';

export interface History {
  changes: Changes;
  /** A project as it was, with these of today's files. Where nothing can differ, it is `today` itself. */
  sideAtBase: (today: Side, files: string[]) => Side;
  /** Tells the files whose text at the base is not known. */
  unknownIn: (today: Snapshot, base: Snapshot) => UnknownOf;
  /** Says what could not be compared, with the advice that fits this source. */
  describe: (gaps: Gaps, today: Snapshot, base: Snapshot) => BlindSpots;
}

export interface Gaps {
  /** The files and packages that decisions have their tags from, and that may have changed unseen. */
  unknowns: Unknown[];
  /** The subjects that had no type at the base, through a fault in its code. */
  lost: LostSubject[];
}

export interface BlindSpots {
  /** The names of the files and packages that a base checkout would let us see. */
  unseen: string[];
  warnings: string[];
}

export function describeLost({ subject, file, cause }: LostSubject): string {
  return `${subject} in ${shown(file)} had no type at the base, where ${cause}. So its new tags are not known.`;
}
