// What to do about each problem.

import { commentFor } from '../../templates/ignore-syntax.mjs';
import { tagsOf, type Finding, type Need } from '../judge/finding.mjs';
import { printTag, type Site } from '../judge/site.mjs';
import { isProblem, type Entry } from './outcome.mjs';

const CURES: Record<Need, string> = {
  branch: 'Add a branch for each new tag. It may be empty.',
  arm: 'Add an arm for each new tag.',
  'arm or else': 'Add an arm for each new tag, or an else=.',
  component: 'Add a component for each new tag to @components, or an else=.',
};

export function hintsFor(entry: Entry, entries: Entry[]): string[] {
  const { finding, remedy } = entry;
  if (!isProblem(entry) || finding.verdict === 'unused-ignore') return [];

  const need = needOf(finding);
  if (need) return [`Glint refuses this too. ${CURES[need]}`];

  const { isFixable = false, hints = [] } = remedy ?? {};
  if (finding.verdict !== 'unguarded') return [...hints, offerOfComment(finding, entries)];
  return isFixable ? ['Run this with --fix to guard it.', ...hints] : hints;
}

function needOf(finding: Finding): Need | undefined {
  return finding.verdict === 'new-tag' ? finding.needs : undefined;
}

function offerOfComment(site: Site, entries: Entry[]): string {
  // Problems that share a comment each print all of it, so that one hint does not undo another.
  const names = entries.filter(isProblem).flatMap(({ finding }) => {
    if (finding.verdict === 'unused-ignore' || needOf(finding)) return [];
    if (finding.file !== site.file || lineBelowComment(finding) !== lineBelowComment(site))
      return [];
    return tagsOf(finding).map((tag) => printTag(finding.subject, tag));
  });

  const comment = commentFor([...(site.comments[0]?.tags ?? []), ...names]);
  return `If that is on purpose, put ${comment} ${whereToComment(site)}.`;
}

function lineBelowComment({ comments, commentLine, line }: Site): number {
  return comments[0]?.below ?? commentLine ?? line;
}

function whereToComment({ comments: [existing], commentLine }: Site): string {
  if (existing) return `above line ${existing.below}, in place of the comment that is there`;
  return commentLine ? `above line ${commentLine}` : 'before it, and start a new line';
}
