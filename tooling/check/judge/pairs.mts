// Finds the decision that each of today's was at the base.

import type { Value } from '../../templates/template.mjs';
import { memoized } from '../memoized.mjs';
import type { Decision } from './decisions.mjs';
import { restated } from './tag-changes.mjs';

/** For a decision of today, the one that it was, with its tags as they are today. */
export type Pairs = ReadonlyMap<Decision, Decision>;

type Clue = (decision: Decision) => unknown;

const file: Clue = ({ finding }) => finding.file;
const fileName: Clue = ({ finding }) => finding.file.replace(/^.*\/|\.\w+$/g, '');
const line: Clue = ({ finding }) => finding.line;
const subject: Clue = ({ finding }) => finding.subject;
const markup: Clue = (decision) => decision.markup;
const tags: Clue = (decision) => decision.tags;

// Many decisions may be the same. These only say which to try first, so that the right line is blamed.
const LIKENESSES = [
  [subject, markup, tags],
  [subject, markup],
  [subject, tags],
  [subject],
  [tags],
  [],
];
const ORDER = [
  [file, subject, markup, line],
  ...LIKENESSES.map((clues) => [file, ...clues]),
  ...LIKENESSES.slice(0, 2).map((clues) => [fileName, ...clues]),
  ...LIKENESSES,
];

/** Each decision of the base goes to one of today's at most. Its own file has the first claim. */
export function pairDecisions(before: Decision[], now: Decision[]): Pairs {
  const pairs = new Map<Decision, Decision>();
  const free = new Set(before);

  for (const clues of ORDER) {
    const keyOf = (decision: Decision): string =>
      JSON.stringify(clues.map((clue) => clue(decision)));
    const withKey = memoized<string, Decision[]>(() => []);
    for (const was of free) withKey(keyOf(was)).push(was);

    for (const is of now.filter((one) => !pairs.has(one))) {
      const was = withKey(keyOf(is)).find((one) => free.has(one) && isSame(one, is));
      if (!was) continue;
      pairs.set(is, restated(was, is));
      free.delete(was);
    }
  }
  return pairs;
}

/** Whether two decisions make the same tests, but for those of tags that were gained or lost. */
function isSame(original: Decision, is: Decision): boolean {
  const was = restated(original, is);
  if (was.finding.verdict !== is.finding.verdict || !hasSameSubject(was, is)) return false;

  // What could not be read has no tests to be known by.
  if (is.finding.verdict === 'unreadable')
    return subject(was) === subject(is) || markup(was) === markup(is);

  const hasStayed = (tag: Value): boolean => was.tags.includes(tag) === is.tags.includes(tag);
  const isAmong = (a: Decision, b: Decision): boolean =>
    a.named.every((tag) => b.named.includes(tag) || !hasStayed(tag));
  const isUntouched = markup(was) === markup(is) && String(original.named) === String(is.named);
  return (
    (was.named.length === 0) === (is.named.length === 0) &&
    (isUntouched || (isAmong(was, is) && isAmong(is, was)))
  );
}

/** Two unions that only overlap are one that was edited, if nothing else has changed. */
export function hasSameSubject(was: Decision, is: Decision): boolean {
  const kept = was.tags.filter((tag) => is.tags.includes(tag)).length;
  const isEqual = (clue: Clue): boolean => clue(was) === clue(is);
  if (kept === Math.min(was.tags.length, is.tags.length)) return true;
  return kept > 0 && isEqual(subject) && (isEqual(file) || isEqual(markup));
}
