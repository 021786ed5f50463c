// Runs the judge on a snapshot's files.

import { firstLineOf } from './cannot-check.mjs';
import { placeToday, type Move } from './files/moves.mjs';
import type { LostSubject } from './judge/finding.mjs';
import { judge, type Judgement } from './judge/judge.mjs';
import type { Snapshot } from './program/snapshot.mjs';
import type { Remark } from './report/outcome.mjs';
import { typedTemplates } from './types/read-templates.mjs';

export interface Judged extends Judgement {
  /** What could not be seen. */
  failures: Remark[];
  hasCrashed?: boolean;
}

/** A project at one moment, and what was found in each of its files. */
export interface Side {
  snapshot: Snapshot;
  judged: ReadonlyMap<string, Judged>;
}

const NOTHING: Judgement = {
  findings: [],
  decisions: [],
  reads: () => [],
  lost: [],
  brokenImports: () => [],
  untypedUsesFor: () => [],
};

/** With `moves`, each file of the base is judged under the path that it has today. */
export function sideOf(snapshot: Snapshot, moves: Move[] = []): Side {
  const files = [...snapshot.files]
    .filter(([, { templates }]) => templates.some(({ state }) => state === 'typed'))
    .map(([file]) => file);

  const judged = new Map(
    files.map((file, index) => {
      snapshot.request.progress(`Checking file ${index + 1} of ${files.length}`);
      const place = placeToday(moves, file);
      return [place, judgeFile(snapshot, file, place)];
    }),
  );
  return { snapshot, judged };
}

export function judgeFile(snapshot: Snapshot, file: string, place = file): Judged {
  try {
    const all = typedTemplates(snapshot, file).map((one) =>
      judge({ ...one, file: place }, snapshot.request),
    );
    const lost = all.flatMap((one) => one.lost);
    return {
      findings: all.flatMap(({ findings }) => findings),
      decisions: all.flatMap(({ decisions }) => decisions),
      reads: () => all.flatMap(({ reads }) => reads()),
      lost,
      brokenImports: () => all.flatMap(({ brokenImports }) => brokenImports()),
      untypedUsesFor: (decision) => all.flatMap(({ untypedUsesFor }) => untypedUsesFor(decision)),
      failures: lost.filter(({ isTested }) => isTested).map(describeLost),
    };
  } catch (error) {
    const message = `Could not be checked: ${firstLineOf(error)}. See that Glint itself reads it.`;
    const failures = [{ place: { file, line: 1, column: 1 }, message }];
    return { ...NOTHING, failures, hasCrashed: true };
  }
}

function describeLost({ subject, cause, ...place }: LostSubject): Remark {
  return {
    place,
    message: `${subject} has no type, since ${cause}. Mend, install or generate that, and run this again.`,
  };
}
