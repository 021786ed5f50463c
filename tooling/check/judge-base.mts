// Under --since, judges a project as it was, so that today's findings can be compared with that.

import { isInstalled, shown } from './files/paths.mjs';
import type { Changes } from './history/changes.mjs';
import { snapshotAtBase } from './history/past.mjs';
import { buildWarnings, unknownPasts } from './history/files-outside-git.mjs';
import { judgeFiles, type Judged } from './judge-files.mjs';
import type { Decision } from './judge/decisions.mjs';
import type { Finding } from './judge/finding.mjs';
import type { Judgement } from './judge/judge.mjs';
import { compare, pastsOf } from './judge/since.mjs';
import type { Snapshot } from './program/snapshot.mjs';

type UnknownOf = ReturnType<typeof unknownPasts>;

export interface Base {
  /** A file's findings, beside what it had at the base. */
  compare: (file: string, judgement: Judgement) => Finding[];
  noteIfMaybeNew: (finding: Finding) => Finding;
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

  const blind = files
    .filter((file) => now.get(file)?.lost.length === 0)
    .flatMap((file) => before.get(file)?.lost ?? [])
    .map(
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

  const pastOf = pastsOf(before, now);
  const unknownOf = unknownPasts(today.project, changes);
  const hasUnknown = today.moduleFiles.some(unknownOf);
  return {
    compare: (file, judgement) => compare(pastOf(file, judgement), judgement),
    noteIfMaybeNew: (finding) => (hasUnknown ? noteIfMaybeNew(unknownOf, finding) : finding),
    unseenBy: (decisions) => (hasUnknown ? unseenBy(unknownOf, decisions) : []),
    unchecked: files.filter(wasUnchecked),
    warnings: [...buildWarnings(today, changes), ...blind],
  };
}

/** An old problem becomes a note if its tags come from a file whose past git does not know. */
function noteIfMaybeNew(unknownOf: UnknownOf, finding: Finding): Finding {
  const { verdict, weight, isOld, tags, knownTags = tags, filesWith } = finding;
  if (weight !== 'problem' || !isOld || (verdict !== 'missing' && verdict !== 'unknown-tag'))
    return finding;

  const unknown = filesWith?.(knownTags).map(unknownOf).find(Boolean);
  if (!unknown) return finding;
  return { ...finding, weight: 'note', isOld: false, whyAgeUnknown: unknown.reason };
}

/** The files and packages with no known past that these decisions have their tags from. */
function unseenBy(unknownOf: UnknownOf, decisions: Decision[]): string[] {
  return decisions.flatMap(({ finding, findings, tags }) => {
    // A problem of its own has a line that says so.
    const hasLine = findings.some(
      ({ verdict, ignoredAt }) => verdict === 'missing' && ignoredAt === undefined,
    );
    if (hasLine || tags.every((tag) => typeof tag === 'boolean')) return [];

    // Code that cannot be read touches many of a library's own unions, which say nothing of the app.
    const isOfApp = (file: string): boolean => finding.verdict === 'new-tag' || !isInstalled(file);
    return (finding.filesWith?.(tags) ?? [])
      .filter(isOfApp)
      .flatMap((file) => unknownOf(file)?.name ?? []);
  });
}
