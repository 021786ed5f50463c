// The comment that a hint or a note offers. All that share one print all of it, so that to follow
// one line does not undo another.

import { commentFor } from '../../templates/ignore-syntax.mjs';
import type { Ignore } from '../../templates/ignores.mjs';
import { tagsOf, type Finding, type UnusedIgnore } from '../judge/finding.mjs';
import { isCoveredBy, printTag, type Site } from '../judge/site.mjs';
import { mayBeProblem, type Weighed } from '../judge/weight.mjs';

type AtSite = Exclude<Finding, UnusedIgnore>;

/** The comment that would accept a problem, with what is right in the one that is there. */
export function commentToAccept(problem: Site, entries: Weighed[]): string {
  const [existing] = problem.comments;
  const problems = acceptableIn(
    problem.file,
    entries.filter(({ weight }) => weight === 'problem'),
  );
  return commentFor([
    ...(existing ? soundTagsOf(problem.file, existing, entries) : []),
    ...namesIn(problems.filter((one) => lineBelowComment(one) === lineBelowComment(problem))),
  ]);
}

/** What a comment should be, where it has no list or a wrong one. It may have nothing to accept. */
export function commentInPlaceOf(
  file: string,
  comment: Ignore,
  entries: Weighed[],
): string | undefined {
  const covered = acceptableIn(file, entries).filter(
    (one) => isCoveredBy(one, comment) && (one.verdict === 'new-tag' || mayBeProblem(one)),
  );
  const names = [...soundTagsOf(file, comment, entries), ...namesIn(covered)];
  return names.length > 0 ? commentFor(names) : undefined;
}

/** A comment's list, less what is stale, and with what a misspelt tag was meant to be. */
function soundTagsOf(file: string, { tags = [], line }: Ignore, entries: Weighed[]): string[] {
  const fault = entries
    .map(({ finding }) => finding)
    .filter((one) => one.verdict === 'unused-ignore')
    .find((one) => one.file === file && one.line === line)?.fault;
  if (!fault || !('stale' in fault)) return tags;

  const meant = fault.kind === 'unknown-tags' ? fault.meant : [];
  return [...tags.filter((tag) => !fault.stale.includes(tag)), ...meant];
}

/** The findings of a file that a comment can accept. */
function acceptableIn(file: string, entries: Weighed[]): AtSite[] {
  return entries
    .map(({ finding }) => finding)
    .filter((one) => one.verdict !== 'unused-ignore')
    .filter((one) => one.file === file && !('needs' in one && one.needs));
}

function namesIn(findings: AtSite[]): string[] {
  return findings.flatMap((one) => tagsOf(one).map((tag) => printTag(one.subject, tag)));
}

function lineBelowComment({ comments, commentLine, line }: Site): number {
  return comments[0]?.below ?? commentLine ?? line;
}
