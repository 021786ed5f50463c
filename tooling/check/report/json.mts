// The report for a program.

import type { Place } from '../../templates/text.mjs';
import { shown } from '../files/paths.mjs';
import { tagsOf } from '../judge/finding.mjs';
import { messageOf } from './messages.mjs';
import {
  byPlace,
  isListed,
  isProblem,
  type Entry,
  type Outcome,
  type Remark,
  type View,
} from './outcome.mjs';
import { unseenPlacesOf } from './remarks.mjs';
import { blindSpotsOf } from './summary.mjs';

export function toJson({ entries }: Outcome, view: View): string {
  const objects = entries
    .filter(
      (entry) => view.since === undefined || entry.weight === 'quiet' || isListed(entry, view),
    )
    .map((entry) => toObject(entry, entries));
  return JSON.stringify(objects.sort(byPlace), null, 2);
}

/** What could not be seen has no place in the array, so it is said on standard error. */
export function besideJson(outcome: Outcome, view: View): Remark[] {
  const sentences = blindSpotsOf(outcome, view).map((message) => ({ message }));
  return [...unseenPlacesOf(outcome, view), ...sentences];
}

function toObject(entry: Entry, entries: Entry[]): Place & Record<string, unknown> {
  const { finding } = entry;
  return {
    file: shown(finding.file),
    line: finding.line,
    column: finding.column,
    subject: 'subject' in finding ? finding.subject.text : '',
    // To a program, all that could not be judged has one verdict.
    verdict: finding.verdict === 'unreadable' ? 'unlisted' : finding.verdict,
    tags: tagsOf(finding),
    problem: isProblem(entry),
    message: messageOf(entry, entries),
  };
}
