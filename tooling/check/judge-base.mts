// Under --since, judges a project as it was, so that today's findings can be compared with that.

import { placeAtBase, type Move } from './files/moves.mjs';
import type { BlindSpots, History } from './history/history.mjs';
import type { Judged, Side } from './judge-files.mjs';
import type { Decision } from './judge/decision.mjs';
import type { Judgement } from './judge/judge.mjs';
import { lostAtBase, lostSubjectOf } from './judge/lost-at-base.mjs';
import { compare, pairFiles, type FileHistory } from './judge/since.mjs';
import { unseenBy, whyMayBeNew } from './judge/unseen-tags.mjs';
import { untypedAtBase, type UntypedAtBase } from './judge/untyped-at-base.mjs';
import { mayBeProblem, type Dated } from './judge/weight.mjs';

export interface Base {
  /** A file's findings, each with its age. */
  compare: (file: string, judgement: Judgement) => Dated[];
  /** Where a new member could reach these decisions, and not be seen. */
  blindSpotsOf: (decisions: Decision[]) => BlindSpots;
  /** Those of these decisions whose subject was `any`, so that they have none to be compared with. */
  untypedAmong: (decisions: Decision[]) => UntypedAtBase[];
  /** Each of today's files with a decision, whose template Glint did not check then. */
  unchecked: string[];
}

export function judgeBase(today: Side, history: History): Base {
  const files = [...today.judged].filter(([, one]) => needsBase(one)).map(([file]) => file);
  const base = history.sideAtBase(today, files);

  const { pairs, historyOf } = pairFiles(base.judged, today.judged);
  const lostIn = lostAtBase(base.judged, today.judged);

  // To find the files behind a subject is slow, and needless if none is unknown.
  const unknownOf = history.unknownIn(today.snapshot, base.snapshot);
  const hasUnknown = [today, base].some(({ snapshot }) => snapshot.moduleFiles.some(unknownOf));

  /** Why a finding may not have the age that it seems to. It is a clause for "since…". */
  function doubtOf({ finding, age }: Dated, file: string, own: FileHistory): string | undefined {
    if (age.kind === 'old')
      return hasUnknown ? whyMayBeNew(unknownOf, own.pairs, finding) : undefined;

    const lost = mayBeProblem(finding) ? lostSubjectOf(finding, lostIn(file)) : undefined;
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
      const unknowns = hasUnknown ? unseenBy(unknownOf, pairs, decisions) : [];
      const lost = [...new Set(files.flatMap(lostIn))];
      return history.describe({ unknowns, lost }, today.snapshot, base.snapshot);
    },
    untypedAmong(decisions) {
      const unpaired = decisions.filter((one) => !pairs.has(one));
      return untypedAtBase(base.judged, today.judged, unpaired, today.snapshot.request.isCompared);
    },
    unchecked: files.filter((file) => wasUnchecked(today, base, history.changes.moves, file)),
  };
}

function needsBase({ decisions, findings }: Judged): boolean {
  return decisions.length > 0 || findings.some(({ verdict }) => verdict !== 'unlisted');
}

// Glint 2 reads a template only once it has gone from .hbs to .gts.
function wasUnchecked(today: Side, base: Side, moves: Move[], file: string): boolean {
  const uncheckedIn = ({ snapshot }: Side, one: string): number =>
    snapshot.files.get(one)?.templates.filter((template) => 'reason' in template).length ?? 0;
  return (
    base.judged.get(file)?.hasCrashed === true ||
    [file, file.replace(/\.g[jt]s$/, '.hbs')].some(
      (one) => uncheckedIn(base, placeAtBase(moves, one)) > uncheckedIn(today, one),
    )
  );
}
