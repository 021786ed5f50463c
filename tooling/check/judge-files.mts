// Runs the judge on a snapshot's files, and under --since on those of the base too.

import { firstLineOf } from './cannot-check.mjs';
import type { Texts } from './files/disk.mjs';
import { shown } from './files/paths.mjs';
import { pastOf } from './history/past.mjs';
import type { Judgement, LostSubject } from './judge/finding.mjs';
import { judge } from './judge/judge.mjs';
import type { Snapshot } from './program/snapshot.mjs';
import type { Remark } from './report/outcome.mjs';
import { typedTemplates } from './types/read-templates.mjs';

export interface Judged extends Judgement {
  /** What could not be seen. */
  failures: Remark[];
}

export interface Judgements {
  now: Map<string, Judged>;
  /** Under today's file names. */
  before?: Map<string, Judged>;
  warnings: string[];
}

/** `atBase` holds the files as they were, under --since. */
export function judgeFiles(snapshot: Snapshot, atBase: Texts | undefined): Judgements {
  const files = [...snapshot.files]
    .filter(([, { templates }]) => templates.some(({ state }) => state === 'typed'))
    .map(([file]) => file);
  if (!atBase) return { now: judgeEach(snapshot, files), warnings: [] };

  // The base goes first, so that its checker can be freed before today's is made.
  const { before, builtPackages } = judgeBase(snapshot, atBase, files);
  const now = judgeEach(snapshot, files);

  const built = builtPackages.map(
    (folder) =>
      `${shown(folder)} has changed, but ${shown(snapshot.project.config.file)} reads its built declarations, of which git has no history. A new member there is not seen as new here. To see it, point "paths" at its source.`,
  );
  const blind = [...(before ?? [])]
    .filter(([file]) => now.get(file)?.lost.length === 0)
    .flatMap(([file, { lost }]) =>
      lost.map(
        ({ subject, cause }) =>
          `${subject} in ${shown(file)} had no type at the base, where ${cause}. So its new tags are not known.`,
      ),
    );
  return { now, before: before ?? now, warnings: [...built, ...blind] };
}

export function judgeFile(snapshot: Snapshot, file: string): Judged {
  try {
    const all = typedTemplates(snapshot, file).map(judge);
    const lost = all.flatMap((one) => one.lost);
    return {
      findings: all.flatMap(({ findings }) => findings),
      coverage: all.flatMap(({ coverage }) => coverage),
      lost,
      failures: lost.map(describeLost),
    };
  } catch (error) {
    const message = `Could not be checked: ${firstLineOf(error)}. See that Glint itself reads it.`;
    const failures = [{ place: { file, line: 1, column: 1 }, message }];
    return { findings: [], coverage: [], lost: [], failures };
  }
}

/** There is no `before` if nothing has changed. */
function judgeBase(
  now: Snapshot,
  atBase: Texts,
  files: string[],
): { before?: Map<string, Judged>; builtPackages: string[] } {
  const past = pastOf(now, atBase);
  if (!past) return { builtPackages: [] };
  return {
    before: judgeEach(past.snapshot, files, past.formerName),
    builtPackages: past.builtPackages,
  };
}

function judgeEach(
  snapshot: Snapshot,
  files: string[],
  nameOf = (file: string) => file,
): Map<string, Judged> {
  return new Map(
    files.map((file, index) => {
      snapshot.request.progress(`Checking file ${index + 1} of ${files.length}`);
      return [file, judgeFile(snapshot, nameOf(file))];
    }),
  );
}

function describeLost({ subject, cause, ...place }: LostSubject): Remark {
  return {
    place,
    message: `${subject} has no type, since ${cause}. Mend, install or generate that, and run this again.`,
  };
}
