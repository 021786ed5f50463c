// The words for each finding, and for the whole.

import { IGNORE } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Tally } from '../fix/fix.mjs';
import type { Finding } from '../judge/finding.mjs';
import { isNote, isProblem, type Entry, type Outcome, type View } from './outcome.mjs';

const MOST_TAGS = 8;

export function messageOf(finding: Finding): string {
  const { weight, reason } = finding;
  const isOfUnknownAge = weight === 'note' && reason !== undefined;
  return isOfUnknownAge
    ? `Note: ${describe(finding).replace(/^No/, 'no')} That may be new, since ${reason}.`
    : describe(finding);
}

function describe(finding: Finding): string {
  const { verdict, weight, subject, tags, others = [], reason, getter } = finding;
  const theElse = getter ? `else of ${getter}` : 'else';
  const through = getter ? `, which ${getter} tests` : '';
  const list = (some: Value[], separator?: string): string => listOf(finding, some, separator);

  switch (verdict) {
    case 'missing':
      return `No branch for ${list(tags)} of ${subject}.`;
    case 'unknown-tag':
      return `${subject} is never ${list(tags, ' or ')}. Its tags are ${list(others)}.`;
    case 'unreachable':
      return `This branch never renders, since ${subject} cannot be ${list(tags, ' or ')} here.`;
    case 'unguarded':
      return `Covers every tag of ${subject}, but would miss a new one.`;
    case 'last-member':
      return `The else stands for ${list(tags)} of ${subject}, and would take a new tag too.`;
    case 'fallback':
      return `Leaves some tags of ${subject} to an else, or to other conditions.`;
    case 'guarded':
      return `No new tag of ${subject} can pass here in silence.`;
    case 'unlisted':
      if (getter)
        return `${getter} could not be worked out, and reads ${subject}, which has the new ${list(tags)}.`;
      return `The tags of ${subject} cannot be listed, since ${reason}.`;
    case 'unused-ignore':
      return `Note: this ${IGNORE} accepts nothing. Remove it, or move it to the line above a problem.`;
    case 'new-tag':
      if (weight === 'note' && others.length > 1)
        return `Note: the ${theElse} took several tags of ${subject}, and now takes ${list(tags)} too.`;
      if (weight === 'note' || weight === 'quiet')
        return `Note: ${getter ? `${getter} ` : ''}tests ${subject}, and never names the new ${list(tags)}.`;
      if (others.length !== 1)
        return `No branch for the new ${list(tags)} of ${subject}${through}.`;
      return `The ${theElse} stood for ${list(others)} of ${subject}, and now takes ${list(tags)} too.`;
  }
}

/** What to do about a problem. */
export function hintsFor(entry: Entry): string[] {
  if (!isProblem(entry)) return [];

  const { remedy, ignoreAbove } = entry;
  const where = ignoreAbove ? `above line ${ignoreAbove}` : 'before it, and start a new line';
  const accept = `If that is on purpose, put {{! ${IGNORE}: why }} ${where}.`;
  return remedy?.hint ? [remedy.hint, accept] : [accept];
}

/** How the run came out, in one sentence. */
export function headlineOf({ entries, failures }: Outcome, { since }: View): string {
  const problems = entries.filter(isProblem);
  const notes = entries.filter(isNote).length;
  const when = since === undefined ? '' : ` since ${since}`;
  const andNotes = notes > 0 ? ` and ${count(notes, 'note')}` : '';

  if (problems.length === 0) {
    const lead = failures.length > 0 ? 'Not everything could be done' : 'No problems';
    return notes > 0 ? `${lead}${when}, and ${count(notes, 'note')}.` : `${lead}${when}.`;
  }
  const fixable = problems.filter(({ remedy }) => remedy?.isFixable).length;
  const ofThem = since === undefined || fixable > 0 ? `, ${fixable} fixable` : '';
  return `${count(problems.length, 'problem')}${andNotes}${when}${ofThem}.`;
}

/** The sentences that follow the headline. */
export function countsOf(outcome: Outcome, { since, verbose }: View): string[] {
  const { entries, templates, unchecked, withNoPast, failures, warnings } = outcome;
  const more = verbose ? '' : ' (--verbose)';
  const chains = entries.filter(({ isChain }) => isChain);
  const unlisted = entries.filter(({ verdict, getter }) => verdict === 'unlisted' && !getter);
  const fine = chains.filter((one) => one.verdict !== 'unlisted' && !isProblem(one)).length;
  const older = entries.filter(({ weight, isOld }) => weight === 'problem' && isOld).length;
  const allowed = entries.filter(({ isAllowed, isOld }) => isAllowed && !isOld).length;
  const quiet = entries.filter(({ weight }) => weight === 'quiet').length;
  const unjudged = `over a type whose tags cannot be listed${more}`;

  const sentences: [when: boolean, text: string][] = [
    [
      since === undefined,
      `${count(templates, 'template')}, ${countTests([...new Set([...chains, ...unlisted])])}: ${fine} fine${unlisted.length > 0 ? `, ${unlisted.length} ${unjudged}` : ''}.`,
    ],
    [quiet > 0, `${count(quiet, 'quiet note')}${more}.`],
    [older > 0, `${count(older, 'older problem')} ${older === 1 ? 'is' : 'are'} not shown.`],
    [since !== undefined && unlisted.length > 0, `${countTests(unlisted)} ${unjudged}.`],
    [allowed > 0, `${count(allowed, 'finding')} allowed${more}.`],
    [
      unchecked.length > 0,
      `${count(unchecked.length, 'template')} that Glint does not check${more}.`,
    ],
    [
      withNoPast.length > 0,
      `${count(withNoPast.length, 'template')} that Glint did not check at the base${more}.`,
    ],
    [failures.length > 0, `See the ${count(failures.length, 'error')} above.`],
    [warnings.length > 0, `See the ${count(warnings.length, 'warning')} above.`],
  ];
  return sentences.flatMap(([when, text]) => (when ? text : []));
}

export function describeFix(saved: Tally[]): string {
  const sum = (key: keyof Tally): number => saved.reduce((total, tally) => total + tally[key], 0);
  const edits = `Guarded ${count(sum('chains'), 'chain')} and rewrote ${count(sum('tests'), 'lone test')}, in ${count(saved.length, 'file')}.`;
  const comments = sum('comments');
  return comments > 0
    ? `${edits} Removed ${count(comments, 'unused @glint-expect-error comment')}.`
    : edits;
}

function listOf({ names }: Finding, tags: Value[], separator = ', '): string {
  const shown = tags.slice(0, MOST_TAGS).map((tag) => names.get(tag) ?? JSON.stringify(tag));
  const more = tags.length - shown.length;
  return shown.join(separator) + (more > 0 ? ` and ${more} more` : '');
}

function countTests(findings: Finding[]): string {
  const lone = findings.filter(({ isChain }) => !isChain).length;
  const chains = count(findings.length - lone, 'chain');
  return lone > 0 ? `${chains} and ${count(lone, 'lone test')}` : chains;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
