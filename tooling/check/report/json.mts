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
      verdict: entry.verdict,
      tags: entry.tags,
      problem: isProblem(entry),
      message: messageOf(entry),
    }));
  return JSON.stringify(objects.sort(byPlace), null, 2);
}
