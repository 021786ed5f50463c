// The ignore comments that accept less than they say. This takes no history and no flags, so that
// every way to run the command agrees.

import { lists } from '../../templates/ignore-syntax.mjs';
import type { Ignore } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import { needOf, type Decision } from './decision.mjs';
import { tagsOf, type CommentFault, type RawFinding, type UnusedIgnore } from './finding.mjs';
import { isCoveredBy, printTag, type Site } from './site.mjs';
import type { TemplateContext } from './template-context.mjs';
import { mayBeProblem } from './weight.mjs';

export function unusedIgnores(
  { ignores, template: { file } }: TemplateContext,
  findings: RawFinding[],
  decisions: Decision[],
): UnusedIgnore[] {
  const problems = findings.filter(mayBeProblem);
  return ignores.flatMap((comment) => {
    const { line, column } = comment;
    const fault = faultOf(comment, problems, decisions);
    return fault ? { verdict: 'unused-ignore', file, line, column, comment, fault } : [];
  });
}

function faultOf(
  comment: Ignore,
  allProblems: RawFinding[],
  allDecisions: Decision[],
): CommentFault | undefined {
  if (comment.tags?.length === 0) return { kind: 'unreadable' };

  const problems = allProblems.filter((site) => isCoveredBy(site, comment));
  const decisions = allDecisions.filter(({ site }) => isCoveredBy(site, comment));
  const sites = [...problems, ...decisions.map(({ site }) => site)];
  if (sites.length === 0) return { kind: 'covers-nothing' };
  if (problems.length === 0 && decisions.every(needOf)) return { kind: 'for-glint' };

  const accepted = [
    ...problems.flatMap((problem) => namesAt(problem, tagsOf(problem))),
    ...decisions.flatMap(({ site, tags, patterns }) =>
      namesAt(site, [...tags.needingComment, ...patterns.needingComment]),
    ),
  ];
  const stale = (comment.tags ?? []).filter((tag) => !isAmong(accepted, tag));
  if (stale.length === 0) return undefined;

  const placeholders = sites.flatMap((site) => namesAt(site, site.subject.placeholders));
  if (stale.every((tag) => isAmong(placeholders, tag))) return { kind: 'placeholders', stale };

  // A comment above a later link covers a problem there, and not the start of its decision.
  const subjects = [...new Set(sites.map(({ subject }) => subject.text))];
  const peers = allDecisions.filter(({ site }) => subjects.includes(site.subject.text));
  const known = peers.flatMap(({ site, tags }) => namesAt(site, tags.all));
  const unknown = stale.filter((tag) => !isAmong([...known, ...placeholders], tag));
  if (unknown.length === 0) return { kind: 'handled-tags', stale };

  const meant = decisions
    .filter((decision) => !needOf(decision))
    .flatMap(({ site, tags }) => namesAt(site, tags.unhandled))
    .filter((name) => unknown.some((tag) => lettersOf(tag) === lettersOf(name)));
  return { kind: 'unknown-tags', stale, unknown, subjects, meant };
}

function namesAt({ subject }: Site, tags: Value[]): string[] {
  return tags.map((tag) => printTag(subject, tag));
}

function isAmong(names: string[], listed: string): boolean {
  return names.some((name) => lists([listed], name));
}

/** The same for `"café"`, `“Café”` and `cafe`, in any form of Unicode. */
function lettersOf(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}
