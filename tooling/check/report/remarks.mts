// The lines of a report, for each format that a person reads.

import { hintsFor } from './hints.mjs';
import { messageOf } from './messages.mjs';
import { byPlace, isListed, isProblem, type Outcome, type Remark, type View } from './outcome.mjs';

export function remarksOf({ entries, unchecked, uncheckedAtBase }: Outcome, view: View): Remark[] {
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
  return view.verbose ? [...remarks, ...unchecked, ...uncheckedAtBase] : remarks;
}
