// The report as workflow commands, which GitHub shows beside the lines of a pull request.

import { folderOf, shown } from '../files/paths.mjs';
import { repositoryOf } from '../history/git.mjs';
import { countsOf, describeFix, headlineOf, hintsFor, messageOf } from './messages.mjs';
import { byPlace, isListed, isProblem, type Outcome, type Remark, type View } from './outcome.mjs';
import { inert } from './plain-text.mjs';

export function toGithub(outcome: Outcome, view: View): string {
  const { entries, failures, warnings, unchecked, withNoPast, saved } = outcome;
  const listed = entries.filter((entry) => isListed(entry, view)).sort(byPlace);

  return [
    ...failures.map((remark) => command('error', remark)),
    ...warnings.map((remark) => command('warning', remark)),
    ...listed.map((entry) => {
      const remark = { place: entry, message: messageOf(entry) };
      return command(isProblem(entry) ? 'error' : 'notice', remark, hintsFor(entry, outcome));
    }),
    ...(view.verbose
      ? [...unchecked, ...withNoPast].map((remark) => command('notice', remark))
      : []),
    ...(saved ? [describeFix(saved)] : []),
    inert([headlineOf(outcome, view), ...countsOf(outcome, view)].join(' ')),
  ].join('\n');
}

// GitHub shows only ten errors beside their lines, and its log keeps nothing of one but the message.
function command(level: string, { place, message }: Remark, hints: string[] = []): string {
  const textAfter = (lead: string): string =>
    [lead + message, ...hints].map((line) => inert(line).replaceAll('%', '%25')).join('%0A');
  if (!place) return `::${level}::${textAfter('')}`;

  const { line, column } = place;
  const file = shown(
    place.file,
    repositoryOf(folderOf(place.file)) ?? process.env.GITHUB_WORKSPACE,
  );
  const property = inert(file.replace(/[%\r\n:,]/g, encodeURIComponent));
  return `::${level} file=${property},line=${line},col=${column}::${textAfter(`${file}:${line}:${column}  `)}`;
}
