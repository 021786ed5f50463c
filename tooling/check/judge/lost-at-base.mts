// The subjects that had no type at the base, as when a package has been renamed since. Nothing is
// known of their tags then, so what is found today may be old or new.

import { owns } from '../../templates/scopes.mjs';
import type { Finding, LostSubject } from './finding.mjs';
import type { Judgement } from './judge.mjs';
import type { TestedSubject } from './site.mjs';

/**
 * Gives the subjects that a file of today may have taken over with no type. Those of a file that is
 * gone count for any file that is new, since it may have been moved.
 */
export function lostAtBase(
  before: ReadonlyMap<string, Judgement>,
  now: ReadonlyMap<string, Judgement>,
): (file: string) => LostSubject[] {
  const inGoneFiles = [...before].flatMap(([file, { lost }]) => (now.has(file) ? [] : lost));

  return (file) => {
    const { decisions = [], lost = [] } = now.get(file) ?? {};
    const isDecidedBy = (one: LostSubject): boolean =>
      decisions.some(({ site }) => isSubject(one, site.subject));
    const own = before.get(file)?.lost.filter((one) => one.isTested || isDecidedBy(one));

    // A subject that is still lost has a line of its own.
    return (own ?? inGoneFiles.filter(isDecidedBy)).filter(
      (one) => !lost.some(({ subject }) => subject === one.subject),
    );
  };
}

/** The one that a finding is about, if it is among these. */
export function lostSubjectOf(finding: Finding, lost: LostSubject[]): LostSubject | undefined {
  return lost.find((one) => 'subject' in finding && isSubject(one, finding.subject));
}

/** With no type, `(is-variant @job "done")` is about `@job`. With one, it is about `@job.type`. */
export function isSubject({ subject }: LostSubject, { spelling }: TestedSubject): boolean {
  return spelling === subject || owns(subject, spelling);
}
