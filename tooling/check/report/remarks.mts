// The lines of a report, for each format that a person reads.

import { hintsFor } from './hints.mjs';
import { messageOf } from './messages.mjs';
import { byPlace, isListed, isProblem, type Outcome, type Remark, type View } from './outcome.mjs';

export function remarksOf(outcome: Outcome, view: View): Remark[] {
  const { entries } = outcome;
  const remarks = entries
    .filter((entry) => isListed(entry, view))
    .map((entry) => ({
      place: entry.finding,
      message: messageOf(entry, entries),
      mark:
        (entry.remedy?.isFixable ? ' (--fix)' : '') +
        (entry.weight === 'allowed' ? ' (allowed)' : ''),
      isProblem: isProblem(entry),
      hints: hintsFor(entry, entries),
    }))
    .sort((a, b) => byPlace(a.place, b.place));
  return [...remarks, ...unseenPlacesOf(outcome, view)];
}

/** The summary counts these, and --verbose lists them. */
export function unseenPlacesOf(outcome: Outcome, { verbose }: View): Remark[] {
  const { unchecked, uncheckedAtBase, untypedAtBase } = outcome;
  return verbose ? [...unchecked, ...uncheckedAtBase, ...untypedAtBase] : [];
}
