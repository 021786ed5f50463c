// The report for a program.

import { shown } from '../files/paths.mjs';
import { messageOf } from './messages.mjs';
import { byPlace, isListed, isProblem, type Outcome, type View } from './outcome.mjs';

export function toJson({ entries }: Outcome, view: View): string {
  const objects = entries
    .filter(
      (entry) => view.since === undefined || entry.weight === 'quiet' || isListed(entry, view),
    )
    .map((entry) => ({
      file: shown(entry.file),
      line: entry.line,
      column: entry.column,
      subject: entry.subject,
      // To a program, all that could not be judged has one verdict.
      verdict: entry.verdict === 'unreadable' ? 'unlisted' : entry.verdict,
      tags: entry.tags,
      problem: isProblem(entry),
      message: messageOf(entry),
    }));
  return JSON.stringify(objects.sort(byPlace), null, 2);
}
