// Under --since, judges a project as it was, so that today's findings can be compared with that.

import { isFromCheckout } from './files/checkout-disk.mjs';
import { shown } from './files/paths.mjs';
import { buildWarnings, unknownPasts, type UnknownOf } from './history/files-outside-git.mjs';
import type { History } from './history/history.mjs';
import { snapshotAtBase } from './history/past.mjs';
import { judgeFiles, type Judged } from './judge-files.mjs';
import type { Decision } from './judge/decision.mjs';
import type { LostSubject } from './judge/finding.mjs';
import type { Judgement } from './judge/judge.mjs';
import { lostPastOf, lostPasts } from './judge/lost-pasts.mjs';
import { compare, pairFiles, type FileHistory } from './judge/since.mjs';
import { unseenBy, whyMayBeNew } from './judge/unseen-tags.mjs';
import { mayBeProblem, type Dated } from './judge/weight.mjs';
import type { Snapshot } from './program/snapshot.mjs';
import {
  requireFiles,
  requireGlobals,
  requireImports,
  requireOwnPackages,
  type Side,
} from './require-prepared.mjs';

export interface Base {
  /** A file's findings, each with its age. */
  compare: (file: string, judgement: Judgement) => Dated[];
  /** Where a new member could reach these decisions, and not be seen. */
  blindSpotsOf: (decisions: Decision[]) => { unseen: string[]; warnings: string[] };
  /** Each of today's files with a decision, whose template Glint did not check then. */
  unchecked: string[];
}

export function judgeBase(snapshot: Snapshot, history: History, judged: Side['judged']): Base {
  const { changes, checkout } = history;
  const today = { snapshot, judged };
  const files = [...judged].filter(([, one]) => needsPast(one)).map(([file]) => file);
  const past = sideAtBase(today, history, files);

  const { pairs, historyOf } = pairFiles(past.judged, today.judged);
  const lostIn = lostPasts(past.judged, today.judged);
  const unknownOf = unknownIn(today.snapshot, past.snapshot, history);

  /** Why a finding may not have the age that it seems to. It is a clause for "since…". */
  function doubtOf({ finding, age }: Dated, file: string, own: FileHistory): string | undefined {
    if (age.kind === 'old') return unknownOf && whyMayBeNew(unknownOf, own.pairs, finding);

    const lost = mayBeProblem(finding) ? lostPastOf(finding, lostIn(file)) : undefined;
    return lost && `${lost.subject} had no type at the base`;
  }

  return {
    compare(file, judgement) {
      const own = historyOf(file, judgement);
      return compare(own, judgement).map((dated) => {
        const reason = doubtOf(dated, file, own);
        return reason ? { ...dated, age: { kind: 'unknown', reason } } : dated;
      });
    },
    blindSpotsOf(decisions) {
      const unseen = [...new Set(unknownOf && unseenBy(unknownOf, pairs, decisions))];
      const lost = [...new Set(files.flatMap(lostIn))].map((one) => describeLost(one, history));
      return checkout
        ? { unseen: [], warnings: [...unseen.map(describeUncompared), ...lost] }
        : { unseen, warnings: [...buildWarnings(snapshot, past.snapshot, changes), ...lost] };
    },
    unchecked: files.filter((file) => wasUnchecked(today, past, file)),
  };
}

function needsPast({ decisions, findings }: Judged): boolean {
  return decisions.length > 0 || findings.some(({ verdict }) => verdict !== 'unlisted');
}

/** Where nothing can differ, it is `today` itself. */
function sideAtBase(today: Side, history: History, files: string[]): Side {
  const { changes, checkout } = history;
  if (checkout) {
    requireFiles(today, files, changes, checkout);
    requireOwnPackages(today, changes, checkout);
  }
  if (files.length === 0 || (!checkout && changes.texts.size === 0)) return today;

  const snapshot = snapshotAtBase(today.snapshot, history, files);
  const past = { snapshot, judged: judgeFiles(snapshot) };
  if (checkout) {
    requireImports(today, past, changes, checkout);
    requireGlobals(today, past, changes, checkout);
  }
  return past;
}

/** There is none if the past of each file is known. A checkout has that of all but what both trees share. */
function unknownIn(today: Snapshot, past: Snapshot, history: History): UnknownOf | undefined {
  const { changes, checkout } = history;
  const unknownToGit = unknownPasts(today.project, changes);
  const [now, before] = [new Set(today.moduleFiles), new Set(past.moduleFiles)];
  const isShared = (file: string): boolean =>
    now.has(file) && before.has(file) && !isFromCheckout(changes.top, file);

  const unknownOf: UnknownOf = (file) =>
    !checkout || isShared(file) ? unknownToGit(file) : undefined;
  return [...now, ...before].some(unknownOf) ? unknownOf : undefined;
}

// Glint 2 reads a template only once it has gone from .hbs to .gts.
function wasUnchecked(today: Side, past: Side, file: string): boolean {
  const uncheckedIn = ({ snapshot }: Side, one: string): number =>
    snapshot.files.get(one)?.templates.filter((template) => 'reason' in template).length ?? 0;
  return (
    past.judged.get(file)?.hasCrashed === true ||
    [file, file.replace(/\.g[jt]s$/, '.hbs')].some(
      (one) => uncheckedIn(past, one) > uncheckedIn(today, one),
    )
  );
}

function describeLost({ subject, file, cause }: LostSubject, { checkout }: History): string {
  const cure = checkout ? '' : ' If that was installed or generated then, pass --base-checkout.';
  return `${subject} in ${shown(file)} had no type at the base, where ${cause}. So its new tags are not known.${cure}`;
}

function describeUncompared(name: string): string {
  return `The unions of ${name} were not compared with the base, since both trees are read with today's copy of it.`;
}
