// Under --since, judges a project as it was, so that today's findings can be compared with that.

import { shown } from './files/paths.mjs';
import type { Changes } from './history/changes.mjs';
import { snapshotAtBase } from './history/past.mjs';
import { buildWarnings, whyUnknown } from './history/unwatched.mjs';
import { judgeFiles, type Judged } from './judge-files.mjs';
import type { Finding } from './judge/finding.mjs';
import { pastsOf, type FilePast } from './judge/since.mjs';
import type { Snapshot } from './program/snapshot.mjs';

export interface Base {
  pastOf: (file: string) => FilePast;
  /** Each of today's files with a decision, whose template Glint did not check then. */
  unchecked: string[];
  warnings: string[];
}

export function judgeBase(today: Snapshot, changes: Changes, now: Map<string, Judged>): Base {
  const files = [...now]
    .filter(([, { decisions, findings }]) => decisions.length + findings.length > 0)
    .map(([file]) => file);
  const past =
    files.length > 0 && changes.texts.size > 0 ? snapshotAtBase(today, changes, files) : undefined;
  const before = past ? judgeFiles(past) : now;

  const blind = files
    .filter((file) => now.get(file)?.lost.length === 0)
    .flatMap((file) => before.get(file)?.lost ?? [])
    .map(
      ({ subject, file, cause }) =>
        `${subject} in ${shown(file)} had no type at the base, where ${cause}. So its new tags are not known.`,
    );

  // Glint 2 reads a template only once it has gone from .hbs to .gts.
  const unreadIn = (snapshot: Snapshot | undefined, file: string): number =>
    snapshot?.files.get(file)?.templates.filter((one) => 'reason' in one).length ?? 0;
  const wasUnread = (file: string): boolean =>
    before.get(file)?.hasCrashed ||
    [file, file.replace(/\.g[jt]s$/, '.hbs')].some(
      (one) => unreadIn(past, one) > unreadIn(today, one),
    );

  return {
    pastOf: pastsOf(before, now),
    unchecked: files.filter(wasUnread),
    warnings: [...buildWarnings(today, changes), ...blind],
  };
}

/** An old problem becomes a note if its tags come from a file whose past git does not know. */
export function withAge({ project }: Snapshot, changes: Changes, finding: Finding): Finding {
  const { verdict, weight, isOld, tags, others = tags, filesWith } = finding;
  if (weight !== 'problem' || !isOld || (verdict !== 'missing' && verdict !== 'unknown-tag'))
    return finding;

  const reason = filesWith?.(others)
    .map((file) => whyUnknown(project, changes, file))
    .find(Boolean);
  return reason ? { ...finding, weight: 'note', isOld: false, reason } : finding;
}
