// What to do about each problem.

import type { Layout, Need } from '../judge/finding.mjs';
import type { Site } from '../judge/site.mjs';
import { commentToAccept } from './comments.mjs';
import { isProblem, type Entry } from './outcome.mjs';
import { listOf, MOST_ITEMS } from './words.mjs';

const CURES: Record<Need, string> = {
  branch: 'Add a branch for each new tag. It may be empty.',
  arm: 'Add an arm for each new tag.',
  'arm or else': 'Add an arm for each new tag, or an else=.',
  component: 'Add a component for each new tag to @components.',
  'component or else': 'Add a component for each new tag to @components, or an else=.',
};

const ELSES: Record<Layout, string> = {
  blocks: 'end the chain in an {{else}}, which may be empty',
  inline: 'give the last if an else value, such as ""',
  siblings: 'join these into one chain, and end it in an {{else}}, which may be empty',
};

export function hintsFor(entry: Entry, entries: Entry[]): string[] {
  const { finding, remedy } = entry;
  if (!isProblem(entry) || finding.verdict === 'unused-ignore') return [];

  if ('needs' in finding && finding.needs)
    return [`Glint refuses this too. ${CURES[finding.needs]}`];

  const { isFixable = false, hints = [] } = remedy ?? {};
  if (finding.verdict === 'unguarded')
    return isFixable ? ['Run this with --fix to guard it.', ...hints] : hints;

  // A comment would have to list them all.
  if (finding.verdict === 'missing' && finding.tags.length > MOST_ITEMS)
    return [`If that is on purpose, ${ELSES[finding.layout]}.`];

  const comment = commentToAccept(finding, entries);
  const offer = `If that is on purpose, put ${comment} ${whereToComment(finding)}.`;
  if (finding.verdict !== 'unknown-tag') return [...hints, offer];

  const tags = listOf(finding.subject, finding.tags, ' and ');
  return [offer, `If the test is right and the type is wrong, widen the type to take ${tags}.`];
}

function whereToComment({ comments: [existing], commentLine }: Site): string {
  if (existing) return `above line ${existing.below}, in place of the comment that is there`;
  return commentLine ? `above line ${commentLine}` : 'before it, and start a new line';
}
