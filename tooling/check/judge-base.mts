// Under --since, judges a project as it was, so that today's findings can be compared with that.

import { isInstalled, shown } from './files/paths.mjs';
import type { Changes } from './history/changes.mjs';
import { snapshotAtBase } from './history/past.mjs';
import { buildWarnings, unknownPasts } from './history/files-outside-git.mjs';
import { judgeFiles, type Judged } from './judge-files.mjs';
import type { Decision } from './judge/decision.mjs';
import type { LostSubject } from './judge/finding.mjs';
import type { Judgement } from './judge/judge.mjs';
import { lostPastOf, lostPasts } from './judge/lost-pasts.mjs';
import { compare, historiesOf } from './judge/since.mjs';
import { mayBeProblem, type Dated } from './judge/weight.mjs';
import type { Snapshot } from './program/snapshot.mjs';

type UnknownOf = ReturnType<typeof unknownPasts>;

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

  const historyOf = historiesOf(before, now);
  const unknownOf = unknownPasts(today.project, changes);
  const hasUnknown = today.moduleFiles.some(unknownOf);
  return {
    compare(file, judgement) {
      const all = compare(historyOf(file, judgement), judgement).map((one) =>
        doubtNovelty(lostIn(file), one),
      );
      return hasUnknown ? all.map((one) => doubtAge(unknownOf, one)) : all;
    },
    unseenBy: (decisions) => (hasUnknown ? unseenBy(unknownOf, decisions) : []),
    unchecked: files.filter(wasUnchecked),
    warnings: [...buildWarnings(today, changes), ...blind],
  };
}

/** A problem only looks new, if its subject had no type at the base. */
function doubtNovelty(lost: LostSubject[], dated: Dated): Dated {
  const { finding, age } = dated;
  const past = age.kind === 'new' && mayBeProblem(finding) && lostPastOf(finding, lost);
  if (!past) return dated;
  return { finding, age: { kind: 'unknown', reason: `${past.subject} had no type at the base` } };
}

/** A finding only looks old, if its tags come from a file whose past git does not know. */
function doubtAge(unknownOf: UnknownOf, dated: Dated): Dated {
  const { finding, age } = dated;
  const dependsOnTags = finding.verdict === 'missing' || finding.verdict === 'unknown-tag';
  if (age.kind !== 'old' || !dependsOnTags) return dated;

  const tags = finding.verdict === 'unknown-tag' ? finding.knownTags : finding.tags;
  const unknown = finding.subject.filesWith(tags).map(unknownOf).find(Boolean);
  return unknown ? { finding, age: { kind: 'unknown', reason: unknown.reason } } : dated;
}

/** The files and packages with no known past that these decisions have their tags from. */
function unseenBy(unknownOf: UnknownOf, decisions: Decision[]): string[] {
  return decisions.flatMap(({ site, unreadable, findings, tags }) => {
    // A problem of its own has a line that says so.
    const hasLine = findings.some(
      ({ verdict, isAccepted }) => verdict === 'missing' && !isAccepted,
    );
    if (hasLine || tags.all.every((tag) => typeof tag === 'boolean')) return [];

    // Code that cannot be read touches many of a library's own unions, which say nothing of the app.
    const isOfApp = (file: string): boolean => !unreadable || !isInstalled(file);
    return site.subject
      .filesWith(tags.all)
      .filter(isOfApp)
      .flatMap((file) => unknownOf(file)?.name ?? []);
  });
}
