// Under --since, judges a project as it was, so that today's findings can be compared with that.

import { shown } from './files/paths.mjs';
import type { Changes } from './history/changes.mjs';
import { snapshotAtBase } from './history/past.mjs';
import { buildWarnings, unknownPasts } from './history/files-outside-git.mjs';
import { judgeFiles, type Judged } from './judge-files.mjs';
import type { Decision } from './judge/decision.mjs';
import type { Judgement } from './judge/judge.mjs';
import { lostPastOf, lostPasts } from './judge/lost-pasts.mjs';
import { compare, historiesOf, type FileHistory } from './judge/since.mjs';
import { unseenBy, whyMayBeNew } from './judge/unseen-tags.mjs';
import { mayBeProblem, type Dated } from './judge/weight.mjs';
import type { Snapshot } from './program/snapshot.mjs';

export interface Base {
  /** A file's findings, each with its age. */
  compare: (file: string, judgement: Judgement) => Dated[];
  unseenBy: (decisions: Decision[]) => string[];
  /** Each of today's files with a decision, whose template Glint did not check then. */
  unchecked: string[];
  warnings: string[];
}

export function judgeBase(today: Snapshot, changes: Changes, now: Map<string, Judged>): Base {
  const files = [...now]
    .filter(
      ([, { decisions, findings }]) =>
        decisions.length > 0 || findings.some(({ verdict }) => verdict !== 'unlisted'),
    )
    .map(([file]) => file);
  const past =
    files.length > 0 && changes.texts.size > 0 ? snapshotAtBase(today, changes, files) : undefined;
  const before = past ? judgeFiles(past) : now;

  const lostIn = lostPasts(before, now);
  const blind = [...new Set(files.flatMap(lostIn))].map(
    ({ subject, file, cause }) =>
      `${subject} in ${shown(file)} had no type at the base, where ${cause}. So its new tags are not known.`,
  );

  // Glint 2 reads a template only once it has gone from .hbs to .gts.
  const uncheckedIn = (snapshot: Snapshot | undefined, file: string): number =>
    snapshot?.files.get(file)?.templates.filter((one) => 'reason' in one).length ?? 0;
  const wasUnchecked = (file: string): boolean =>
    before.get(file)?.hasCrashed ||
    [file, file.replace(/\.g[jt]s$/, '.hbs')].some(
      (one) => uncheckedIn(past, one) > uncheckedIn(today, one),
    );

  const { pairs, historyOf } = historiesOf(before, now);
  const unknownOf = unknownPasts(today.project, changes);
  const hasUnknown = [today, past ?? today].some(({ moduleFiles }) => moduleFiles.some(unknownOf));

  /** Why a finding may not have the age that it seems to. It is a clause for "since…". */
  function doubtOf(
    { finding, age }: Dated,
    file: string,
    history: FileHistory,
  ): string | undefined {
    if (age.kind === 'old')
      return hasUnknown ? whyMayBeNew(unknownOf, history.pairs, finding) : undefined;

    const lost = mayBeProblem(finding) ? lostPastOf(finding, lostIn(file)) : undefined;
    return lost && `${lost.subject} had no type at the base`;
  }

  return {
    compare(file, judgement) {
      const history = historyOf(file, judgement);
      return compare(history, judgement).map((dated) => {
        const reason = doubtOf(dated, file, history);
        return reason ? { ...dated, age: { kind: 'unknown', reason } } : dated;
      });
    },
    unseenBy: (decisions) => (hasUnknown ? unseenBy(unknownOf, pairs, decisions) : []),
    unchecked: files.filter(wasUnchecked),
    warnings: [...buildWarnings(today, past ?? today, changes), ...blind],
  };
}
