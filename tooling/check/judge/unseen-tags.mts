// The decisions whose tags come from a file that may have changed unseen, today or at the base. A new
// member there looks like an old one.

import { isInstalled } from '../files/paths.mjs';
import type { Unknown, UnknownOf } from '../history/files-outside-git.mjs';
import { canGainTag, findingsAt, type Decision } from './decision.mjs';
import type { Finding } from './finding.mjs';
import type { Pairs } from './pairs.mjs';

/** Why a finding that looks old may be new, if it may. It is a clause for "since…". */
export function whyMayBeNew(
  unknownOf: UnknownOf,
  pairs: Pairs,
  finding: Finding,
): string | undefined {
  if (finding.verdict !== 'missing' && finding.verdict !== 'unknown-tag') return undefined;

  const tags = finding.verdict === 'unknown-tag' ? finding.knownTags : finding.tags;
  const sitesThen = [...pairs].flatMap(([now, before]) =>
    findingsAt(now).includes(finding) ? before.site : [],
  );
  return [finding, ...sitesThen]
    .flatMap(({ subject }) => subject.filesWith(tags))
    .map(unknownOf)
    .find(Boolean)?.reason;
}

/** The unknown files and packages that these decisions have or had their tags from, each once. */
export function unseenBy(unknownOf: UnknownOf, pairs: Pairs, decisions: Decision[]): Unknown[] {
  // A problem of its own has a line that says so.
  const hasLine = (decision: Decision): boolean =>
    findingsAt(decision).some(({ verdict, isAccepted }) => verdict === 'missing' && !isAccepted);

  const all = decisions
    .filter((now) => !hasLine(now))
    .flatMap((now) => [now, pairs.get(now) ?? []].flat())
    .flatMap(filesBehind)
    .flatMap((file) => unknownOf(file) ?? []);
  return [...new Map(all.map((one) => [one.name, one])).values()];
}

/** The files in which a new member would be new to a decision. */
export function filesBehind(decision: Decision): string[] {
  const { site, tags } = decision;
  if (!canGainTag(decision)) return [];

  // Code that cannot be read touches many of a library's own unions, which say nothing of the app.
  const isInPassing = decision.kind === 'unreadable' && !decision.isGivenSubject;
  return site.subject.filesWith(tags.all).filter((file) => !isInPassing || !isInstalled(file));
}
