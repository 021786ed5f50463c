// The last lines of a report.

import type { Tally } from '../fix/fix.mjs';
import { isAboutChain, type NewTag, type Unreadable } from '../judge/finding.mjs';
import { printTag } from '../judge/site.mjs';
import type { Weight } from '../judge/weight.mjs';
import { byPlace, isProblem, type Entry, type Outcome, type View } from './outcome.mjs';
import { count, shortened } from './words.mjs';

interface Sentence {
  when: boolean;
  text: string;
  isBlindSpot?: boolean;
}

/** How the run came out, in one sentence. */
export function headlineOf({ entries, failures }: Outcome, { since }: View): string {
  const problems = entries.filter(isProblem);
  const notes = countWeighing(entries, 'note');
  const when = since === undefined ? '' : ` since ${since}`;
  const andNotes = notes > 0 ? ` and ${count(notes, 'note')}` : '';

  if (problems.length === 0 && failures.length > 0) {
    const found = notes > 0 ? ` It has ${count(notes, 'note')}.` : '';
    return `The check${since === undefined ? '' : ` of the changes${when}`} is incomplete.${found}`;
  }
  if (problems.length === 0) return `No problems${when}${notes > 0 ? `,${andNotes}` : ''}.`;

  const fixable = problems.filter(({ remedy }) => remedy?.isFixable).length;
  const ofThem = since === undefined || fixable > 0 ? `, ${fixable} fixable` : '';
  return `${count(problems.length, 'problem')}${andNotes}${when}${ofThem}.`;
}

/** The sentences that follow the headline. */
export function countsOf(outcome: Outcome, view: View): string[] {
  return sentencesOf(outcome, view).map(({ text }) => text);
}

/** Those of them that say what could not be seen. */
export function blindSpotsOf(outcome: Outcome, view: View): string[] {
  return sentencesOf(outcome, view).flatMap(({ text, isBlindSpot }) => (isBlindSpot ? text : []));
}

function sentencesOf(outcome: Outcome, { since, verbose }: View): Sentence[] {
  const { entries, templates, unchecked, uncheckedAtBase, untypedAtBase } = outcome;
  const { failures, warnings } = outcome;
  const unseen = [...new Set(outcome.unseen)];
  const more = verbose ? '' : ' (--verbose)';
  const chains = entries.filter(({ finding }) => isAboutChain(finding));
  const unlisted = entries.filter(({ finding }) => finding.verdict === 'unlisted');
  const fine = chains.filter((one) => !unlisted.includes(one) && !isProblem(one)).length;
  const older = countWeighing(entries, 'older');
  const allowed = countWeighing(entries, 'allowed');
  const quiet = countWeighing(entries, 'quiet');
  const reached = entries.flatMap(({ finding }) => ('arriving' in finding ? finding : []));
  const [areOld, them] = older === 1 ? ['is', 'it'] : ['are', 'them'];
  const notShown = `${areOld} not shown. Plain \`check\` lists ${them}`;
  const unjudged = `over a type whose tags cannot be listed${more}`;

  const sentences: Sentence[] = [
    {
      when: since === undefined,
      text: `${count(templates, 'template')}, ${countTests([...new Set([...chains, ...unlisted])])}: ${fine} fine${unlisted.length > 0 ? `, ${unlisted.length} ${unjudged}` : ''}.`,
    },
    { when: reached.length > 0, text: describeNewTags(reached) },
    { when: quiet > 0, text: `${count(quiet, 'quiet note')}${more}.` },
    { when: older > 0, text: `${count(older, 'older problem')} ${notShown}.` },
    {
      when: since !== undefined && unlisted.length > 0,
      text: `${countTests(unlisted)} ${unjudged}.`,
      isBlindSpot: true,
    },
    { when: allowed > 0, text: `${count(allowed, 'finding')} allowed${more}.` },
    {
      when: unchecked.length > 0,
      text: `${count(unchecked.length, 'template')} that Glint does not check${more}.`,
      isBlindSpot: true,
    },
    {
      when: uncheckedAtBase.length > 0,
      text: `${count(uncheckedAtBase.length, 'template')} that Glint did not check at the base${more}.`,
      isBlindSpot: true,
    },
    {
      when: untypedAtBase.length > 0,
      text: `${count(untypedAtBase.length, 'decision')} over a subject that was any at the base${more}.`,
      isBlindSpot: true,
    },
    {
      when: unseen.length > 0,
      text: `New members of ${shortened(unseen)} cannot be seen, since git has no history of ${unseen.length > 1 ? 'them' : 'it'}. To see them, pass --base-checkout.`,
      isBlindSpot: true,
    },
    { when: failures.length > 0, text: `See the ${count(failures.length, 'error')} above.` },
    { when: warnings.length > 0, text: `See the ${count(warnings.length, 'warning')} above.` },
  ];
  return sentences.filter(({ when }) => when);
}

/** Says what was seen, so that "all were handled" does not read like "none was seen". */
function describeNewTags(reached: (NewTag | Unreadable)[]): string {
  const tags = new Set(
    reached
      .toSorted(byPlace)
      .flatMap(({ arriving, subject }) => arriving.map((tag) => printTag(subject, tag))),
  );
  const places = new Set(reached.map(({ file, line, column }) => `${file}:${line}:${column}`));
  const verb = tags.size === 1 ? 'reaches' : 'reach';
  return `New: ${shortened([...tags])}, which ${verb} ${count(places.size, 'decision')}.`;
}

export function describeFix(saved: Tally[]): string {
  const sum = (key: keyof Tally): number => saved.reduce((total, tally) => total + tally[key], 0);
  const edits = `Guarded ${count(sum('chains'), 'chain')} and rewrote ${count(sum('tests'), 'lone test')}, in ${count(saved.length, 'file')}.`;
  const comments = sum('comments');
  return comments > 0
    ? `${edits} Removed ${count(comments, 'unused @glint-expect-error comment')}.`
    : edits;
}

function countTests(entries: Entry[]): string {
  const forms = entries.map(({ finding }) =>
    finding.verdict === 'unlisted' ? finding.form : 'chain',
  );
  const countOf = (form: string): number => forms.filter((one) => one === form).length;
  const others = ['lone test', 'built name'].filter((form) => countOf(form) > 0);
  return ['chain', ...others].map((form) => count(countOf(form), form)).join(' and ');
}

function countWeighing(entries: Entry[], wanted: Weight): number {
  return entries.filter(({ weight }) => weight === wanted).length;
}
