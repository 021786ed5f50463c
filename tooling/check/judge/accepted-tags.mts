// What a template's ignore comments accept, and which of them have nothing to accept.

import { lists } from '../../templates/ignore-syntax.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';
import { nameOf, type Finding } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

const NO_SUBJECT = { subject: '', tags: [], names: new Map(), isChain: false };

export function isAccepted(finding: Pick<Finding, 'comments' | 'names'>, tag: Value): boolean {
  return finding.comments.some(({ tags }) => lists(tags, nameOf(finding, tag)));
}

/** A finding with only the tags that no comment names. If that leaves none, it is ignored. */
export function lessAccepted(finding: Finding): Finding {
  const tags = finding.tags.filter((tag) => !isAccepted(finding, tag));
  if (tags.length === finding.tags.length) return finding;
  return { ...finding, ...(tags.length > 0 ? { tags } : { ignoredAt: finding.comments[0]?.line }) };
}

/** This takes no history, so that plain `check` and `--since` agree. */
export function unusedIgnores(
  context: TemplateContext,
  findings: Finding[],
  decisions: Decision[],
): Finding[] {
  const uses = [
    ...findings.filter(({ weight, verdict }) => weight === 'problem' || verdict === 'last-member'),
    ...decisions.map(({ finding, accepted }) => ({ ...finding, tags: accepted })),
  ];

  return context.ignores.flatMap((comment) => {
    const { line, column } = comment;
    const own = uses.filter(({ comments }) => comments.some((one) => one.line === line));
    const names = own.flatMap((one) => one.tags.map((tag) => nameOf(one, tag)));
    const stale = comment.tags?.filter((tag) => !names.some((name) => lists([tag], name))) ?? [];
    if (own.length > 0 && stale.length === 0 && comment.tags?.length !== 0) return [];

    const place = { file: context.template.file, line, column };
    const about = { comments: [comment], staleTags: own.length > 0 ? stale : [] };
    return { ...place, ...about, ...NO_SUBJECT, verdict: 'unused-ignore', weight: 'note' };
  });
}
