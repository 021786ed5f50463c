// What a template's ignore comments accept, and which of them have nothing to accept.

import { lists } from '../../templates/ignore-syntax.mjs';
import type { Decision } from './decision.mjs';
import { tagsOf, type TestFinding, type UnusedIgnore } from './finding.mjs';
import { isListedAt, printTag } from './site.mjs';
import type { TemplateContext } from './template-context.mjs';
import { mayBeProblem } from './weight.mjs';

/** A finding with only the tags that no comment lists. If that leaves none, it is accepted. */
export function lessAccepted(finding: TestFinding): TestFinding {
  if (!('tags' in finding)) return finding;

  const tags = finding.tags.filter((tag) => !isListedAt(finding, tag));
  return tags.length > 0 ? { ...finding, tags } : { ...finding, isAccepted: true };
}

/** This takes no history and no flags, so that every way to run the command agrees. */
export function unusedIgnores(
  context: TemplateContext,
  findings: TestFinding[],
  decisions: Decision[],
): UnusedIgnore[] {
  const uses = [
    ...findings.filter(mayBeProblem).map((finding) => ({ site: finding, tags: tagsOf(finding) })),
    ...decisions.map(({ site, tags }) => ({ site, tags: tags.needingComment })),
  ];

  return context.ignores.flatMap((comment) => {
    const { line, column } = comment;
    const own = uses.filter(({ site }) => site.comments.some((one) => one.line === line));
    const names = own.flatMap(({ site, tags }) => tags.map((tag) => printTag(site.subject, tag)));
    const stale = comment.tags?.filter((tag) => !names.some((name) => lists([tag], name))) ?? [];
    if (own.length > 0 && stale.length === 0 && comment.tags?.length !== 0) return [];

    const { file } = context.template;
    const staleTags = own.length > 0 ? stale : [];
    return { verdict: 'unused-ignore', file, line, column, comment, staleTags };
  });
}
