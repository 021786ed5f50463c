// The report as workflow commands, which GitHub shows beside the lines of a pull request.

import { folderOf, shown } from '../files/paths.mjs';
import { repositoryOf } from '../history/git.mjs';
import { countsOf, describeFix, headlineOf, hintsFor, messageOf } from './messages.mjs';
import { byPlace, isListed, isProblem, type Outcome, type Remark, type View } from './outcome.mjs';
import { inert } from './plain-text.mjs';

export function toGithub(outcome: Outcome, view: View): string {
  const { entries, failures, warnings, unchecked, saved } = outcome;
  const listed = entries.filter((entry) => isListed(entry, view)).sort(byPlace);

  return [
    ...failures.map((remark) => command('error', remark)),
    ...warnings.map((remark) => command('warning', remark)),
    ...listed.map((entry) => {
      const message = [messageOf(entry), ...hintsFor(entry)].join('\n');
      return command(isProblem(entry) ? 'error' : 'notice', { place: entry, message });
    }),
    ...(view.verbose ? unchecked.map((remark) => command('notice', remark)) : []),
    ...(saved ? [describeFix(saved)] : []),
    inert([headlineOf(outcome, view), ...countsOf(outcome, view)].join(' ')),
  ].join('\n');
}

function command(level: string, { place, message }: Remark): string {
  if (!place) return `::${level}::${escapeData(message)}`;

  const root = repositoryOf(folderOf(place.file)) ?? process.env.GITHUB_WORKSPACE;
  const file = escapeProperty(shown(place.file, root));
  return `::${level} file=${file},line=${place.line},col=${place.column}::${escapeData(message)}`;
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}
