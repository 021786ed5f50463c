// Finds the decision that each of today's was at the base.

import type { Value } from '../../templates/template.mjs';
import { memoized } from '../memoized.mjs';
import { hasTests, type Decision, type TestDecision } from './decision.mjs';
import { restated } from './tag-changes.mjs';

/** For a decision of today, the one that it was, with its tags as they are today. */
export type Pairs = ReadonlyMap<Decision, Decision>;

type Clue = (decision: Decision) => unknown;

const file: Clue = ({ site }) => site.file;
const fileName: Clue = ({ site }) => site.file.replace(/^.*\/|\.\w+$/g, '');
const line: Clue = ({ site }) => site.line;
const subject: Clue = ({ site }) => site.subject.text;
const markup: Clue = (decision) => decision.markup;
const fixedText: Clue = (decision) => decision.kind === 'built-name' && decision.fixedText;
const tags: Clue = (decision) => decision.tags.all;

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
export function pairDecisions(allBefore: Decision[], allNow: Decision[]): Pairs {
  const pairs = new Map<Decision, Decision>();
  const free = new Set(allBefore);

  for (const clues of ORDER) {
    const keyOf = (decision: Decision): string =>
      JSON.stringify(clues.map((clue) => clue(decision)));
    const withKey = memoized<string, Decision[]>(() => []);
    for (const before of free) withKey(keyOf(before)).push(before);

    for (const now of allNow.filter((one) => !pairs.has(one))) {
      const before = withKey(keyOf(now)).find((one) => free.has(one) && isSame(one, now));
      if (!before) continue;
      pairs.set(now, restated(before, now));
      free.delete(before);
    }
  }
  return pairs;
}

function isSame(original: Decision, now: Decision): boolean {
  if (original.kind !== now.kind) return false;

  const before = restated(original, now);
  if (!hasSameSubject(before, now)) return false;
  if (hasTests(original) && hasTests(before) && hasTests(now))
    return hasSameTests(before, now, original.named);

  // These have no tests to be known by.
  const clues = now.kind === 'built-name' ? [subject, markup, fixedText] : [subject, markup];
  return clues.some((clue) => clue(before) === clue(now));
}

/**
 * Whether two decisions make the same tests, but for those of tags that were gained or lost.
 * `asWritten` is what `before` named until it was restated.
 */
function hasSameTests(before: TestDecision, now: TestDecision, asWritten: Value[]): boolean {
  const hasStayed = (tag: Value): boolean => before.tags.has(tag) === now.tags.has(tag);
  const isAmong = (a: TestDecision, b: TestDecision): boolean =>
    a.named.every((tag) => b.named.includes(tag) || !hasStayed(tag));
  const isUntouched = markup(before) === markup(now) && String(asWritten) === String(now.named);
  return (
    (before.named.length === 0) === (now.named.length === 0) &&
    (isUntouched || (isAmong(before, now) && isAmong(now, before)))
  );
}

/** Two unions that only overlap are one that was edited, if nothing else has changed. */
export function hasSameSubject(before: Decision, now: Decision): boolean {
  const kept = before.tags.all.filter((tag) => now.tags.has(tag)).length;
  const isEqual = (clue: Clue): boolean => clue(before) === clue(now);
  if (kept === Math.min(before.tags.all.length, now.tags.all.length)) return true;
  return kept > 0 && isEqual(subject) && (isEqual(file) || isEqual(markup));
}
