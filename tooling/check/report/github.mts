// The report as workflow commands, which GitHub shows beside the lines of a pull request.

import { folderOf, shown } from '../files/paths.mjs';
import { repositoryOf } from '../history/git.mjs';
import type { Outcome, Remark, View } from './outcome.mjs';
import { inert } from './plain-text.mjs';
import { remarksOf } from './remarks.mjs';
import { countsOf, describeFix, headlineOf } from './summary.mjs';

export function toGithub(outcome: Outcome, view: View): string {
  const { failures, warnings, saved } = outcome;
  return [
    ...failures.map((remark) => command('error', remark)),
    ...warnings.map((remark) => command('warning', remark)),
    ...remarksOf(outcome, view).map((one) => command(one.isProblem ? 'error' : 'notice', one)),
    ...(saved ? [describeFix(saved)] : []),
    inert([headlineOf(outcome, view), ...countsOf(outcome, view)].join(' ')),
  ].join('\n');
}

// GitHub shows only ten errors beside their lines, and its log keeps nothing of one but the message.
function command(level: string, { place, message, hints = [] }: Remark): string {
  const textAfter = (lead: string): string =>
    [lead + message, ...hints].map((line) => inert(line).replaceAll('%', '%25')).join('%0A');
  if (!place) return `::${level}::${textAfter('')}`;

  const { line, column } = place;
  const top = repositoryOf(folderOf(place.file)) ?? process.env.GITHUB_WORKSPACE;
  const file = shown(place.file, top);
  const property = inert(file.replace(/[%\r\n:,]/g, encodeURIComponent));
  return `::${level} file=${property},line=${line},col=${column}::${textAfter(`${file}:${line}:${column}  `)}`;
}
