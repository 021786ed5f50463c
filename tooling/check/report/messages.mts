// The words for each finding, and for the whole.

import { commentFor, IGNORE } from '../../templates/ignore-syntax.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Tally } from '../fix/fix.mjs';
import { nameOf, type Finding } from '../judge/finding.mjs';
import {
  byPlace,
  isListed,
  isNote,
  isProblem,
  type Entry,
  type Outcome,
  type Remark,
  type View,
} from './outcome.mjs';

const MOST_ITEMS = 8;

const CURES = {
  branch: 'Add a branch for each new tag. It may be empty.',
  arm: 'Add an arm for each new tag.',
  'arm or else': 'Add an arm for each new tag, or an else=.',
  component: 'Add a component for each new tag to @components, or an else=.',
};

export function messageOf(finding: Finding): string {
  const { whyAgeUnknown } = finding;
  return whyAgeUnknown
    ? `Note: ${describe(finding).replace(/^No/, 'no')} That may be new, since ${whyAgeUnknown}.`
    : describe(finding);
}

function describe(finding: Finding): string {
  const { verdict, subject, tags, knownTags = [], whyUnlisted, getter } = finding;
  const list = (some: Value[], separator?: string): string => listOf(finding, some, separator);

  switch (verdict) {
    case 'missing':
      return `No branch for ${list(tags)} of ${subject}.`;
    case 'unknown-tag':
      return `${subject} is never ${list(tags, ' or ')}. Its tags are ${list(knownTags)}.`;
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
      return `The tags of ${subject} cannot be listed, since ${whyUnlisted}.`;
    case 'unreadable':
      return `${getter} could not be worked out, and reads ${subject}, which has the new ${list(tags)}.`;
    case 'unused-ignore':
      return `Note: ${describeUnused(finding)}`;
    case 'new-tag':
      return finding.ignoredAt === undefined
        ? describeNewTag(finding)
        : `${describeNewTag(finding)} That is no problem, since the ${IGNORE} comment there names no tags, and so accepts any.`;
  }
}

function describeUnused({ comments: [comment], staleTags = [] }: Finding): string {
  if (comment?.tags?.length === 0)
    return `the tags of this ${IGNORE} cannot be read, so it accepts nothing. Write them as messages do: ${commentFor(['"a"', 'Enum.B'])}.`;
  if (staleTags.length === 0)
    return `this ${IGNORE} accepts nothing. Remove it, or move it to the line above a problem.`;

  const it = staleTags.length === 1 ? 'has a branch or is gone' : 'have a branch or are gone';
  const what = staleTags.length === comment?.tags?.length ? 'the comment' : 'that from its list';
  return `this ${IGNORE} names ${staleTags.join(', ')}, which ${it}. Remove ${what}.`;
}

function describeNewTag(finding: Finding): string {
  const { weight, subject, formerTags = [], getter, entered, mendedBy, line } = finding;
  const [tags, former] = [finding.tags, formerTags].map((some) => listOf(finding, some));
  const tested = getter ? `${subject}, which ${getter} tests` : subject;
  const isMild = weight === 'note' || weight === 'quiet';
  const wasForSeveral = weight === 'note' && formerTags.length > 1;

  if (mendedBy)
    return `Note: no test names the new ${tags} of ${subject}, but ${mendedBy} cannot be worked out and may be meant for it.`;
  if (isMild && !wasForSeveral)
    return `Note: ${getter ? `${getter} ` : ''}tests ${subject}, and never names the new ${tags}.`;

  if (entered) {
    const noun = entered.isBlock ? 'block' : 'branch';
    const it = entered.line === line ? `This ${noun}` : `The ${noun} on line ${entered.line}`;
    if (wasForSeveral)
      return `Note: ${it.toLowerCase()} rendered for several tags of ${tested}, and now renders for ${tags} too.`;
    if (formerTags.length !== 1) return `${it} now renders for the new ${tags} of ${tested}.`;
    return `${it} stood for ${former} of ${tested}, and now renders for ${tags} too.`;
  }

  const theElse = getter ? `else of ${getter}` : 'else';
  if (wasForSeveral)
    return `Note: the ${theElse} took several tags of ${subject}, and now takes ${tags} too.`;
  if (formerTags.length !== 1) return `No branch for the new ${tags} of ${tested}.`;
  return `The ${theElse} stood for ${former} of ${subject}, and now takes ${tags} too.`;
}

/** The lines of a report. */
export function remarksOf({ entries, unchecked, withNoPast }: Outcome, view: View): Remark[] {
  const listed = entries.filter((entry) => isListed(entry, view)).sort(byPlace);
  const remarks = listed.map((entry) => ({
    place: entry,
    message: messageOf(entry),
    mark: (entry.remedy?.isFixable ? ' (--fix)' : '') + (entry.isAllowed ? ' (allowed)' : ''),
    hints: isProblem(entry) ? hintsFor(entry, entries) : [],
  }));
  return view.verbose ? [...remarks, ...unchecked, ...withNoPast] : remarks;
}

function hintsFor(entry: Entry, entries: Entry[]): string[] {
  const { remedy, ignoreAbove, needs, comments, file } = entry;
  if (needs) return [`Glint refuses this too. ${CURES[needs]}`];

  const { isFixable = false, hints = [] } = remedy ?? {};
  if (entry.verdict === 'unguarded')
    return isFixable ? ['Run this with --fix to guard it.', ...hints] : hints;

  const [old] = comments;
  // Problems that share a comment each print all of it, so that one hint does not undo another.
  const lineOf = (one: Entry): number => one.comments[0]?.below ?? one.ignoreAbove ?? one.line;
  const names = entries
    .filter((one) => one.file === file && isProblem(one) && lineOf(one) === lineOf(entry))
    .flatMap((one) => (one.needs ? [] : one.tags.map((tag) => nameOf(one, tag))));
  const comment = commentFor([...(old?.tags ?? []), ...names]);
  let where = ignoreAbove ? `above line ${ignoreAbove}` : 'before it, and start a new line';
  if (old) where = `above line ${old.below}, in place of the comment that is there`;
  return [...hints, `If that is on purpose, put ${comment} ${where}.`];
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
  const { entries, templates, unchecked, withNoPast, unseen, failures, warnings } = outcome;
  const more = verbose ? '' : ' (--verbose)';
  const chains = entries.filter(({ isChain }) => isChain);
  const unlisted = entries.filter(({ verdict }) => verdict === 'unlisted');
  const fine = chains.filter((one) => one.verdict !== 'unlisted' && !isProblem(one)).length;
  const older = entries.filter(({ weight, isOld }) => weight === 'problem' && isOld).length;
  const allowed = entries.filter(({ isAllowed, isOld }) => isAllowed && !isOld).length;
  const quiet = entries.filter(({ weight }) => weight === 'quiet').length;
  const reached = entries.filter(({ newTags }) => newTags);
  const [areOld, them] = older === 1 ? ['is', 'it'] : ['are', 'them'];
  const notShown = `${areOld} not shown. Plain \`check\` lists ${them}`;
  const unjudged = `over a type whose tags cannot be listed${more}`;

  const sentences: [when: boolean, text: string][] = [
    [
      since === undefined,
      `${count(templates, 'template')}, ${countTests([...new Set([...chains, ...unlisted])])}: ${fine} fine${unlisted.length > 0 ? `, ${unlisted.length} ${unjudged}` : ''}.`,
    ],
    [reached.length > 0, describeNewTags(reached)],
    [quiet > 0, `${count(quiet, 'quiet note')}${more}.`],
    [older > 0, `${count(older, 'older problem')} ${notShown}.`],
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
    [
      unseen.length > 0,
      `New members of ${shortened([...new Set(unseen)])} cannot be seen, since git has no history of ${new Set(unseen).size > 1 ? 'them' : 'it'}.`,
    ],
    [failures.length > 0, `See the ${count(failures.length, 'error')} above.`],
    [warnings.length > 0, `See the ${count(warnings.length, 'warning')} above.`],
  ];
  return sentences.flatMap(([when, text]) => (when ? text : []));
}

/** Says what was seen, so that "all were handled" does not read like "none was seen". */
function describeNewTags(reached: Finding[]): string {
  const tags = new Set(
    reached.toSorted(byPlace).flatMap((one) => (one.newTags ?? []).map((tag) => nameOf(one, tag))),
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

function listOf(finding: Finding, tags: Value[], separator?: string): string {
  const names = tags.map((tag) => nameOf(finding, tag));
  return shortened(names, separator);
}

function shortened(items: string[], separator = ', '): string {
  const more = items.length - MOST_ITEMS;
  return items.slice(0, MOST_ITEMS).join(separator) + (more > 0 ? ` and ${more} more` : '');
}

function countTests(findings: Finding[]): string {
  const lone = findings.filter(({ isChain }) => !isChain).length;
  const chains = count(findings.length - lone, 'chain');
  return lone > 0 ? `${chains} and ${count(lone, 'lone test')}` : chains;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
