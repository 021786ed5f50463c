// The verdict on each decision that a new tag reaches, and that does not name it.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';
import type { Finding, Weight } from './finding.mjs';
import { hasSameSubject } from './pairs.mjs';

/** A decision that a new tag reaches, and what it was. */
interface Pair {
  is: Decision;
  was: Decision;
  /** Whether `was` is the same decision, and not just one by the same subject. */
  isSame: boolean;
  /** The new tags that it leaves. */
  tags: Value[];
}

/** `own` are the decisions that stood in this file at the base. */
export function newTagsIn(
  now: Decision[],
  pairs: ReadonlyMap<Decision, Decision>,
  own: Decision[],
): Map<Decision, Finding> {
  const reached = now.flatMap((is) => pairOf(is, pairs.get(is), own) ?? []);
  const findings = new Map(reached.map((pair) => [pair.is, findingFor(pair, forgets(pair))]));

  for (const peers of new Set(reached.map(({ is }) => is.peers))) {
    const together = reached.filter(({ is }) => is.peers === peers);
    const kept = peers.flatMap((one) => pairs.get(one) ?? []);
    const blamed = together.some(forgets) ? undefined : amongScattered(together, kept);
    if (blamed) findings.set(blamed.is, { ...findingFor(blamed, true), others: [] });
  }
  return findings;
}

function pairOf(is: Decision, same: Decision | undefined, own: Decision[]): Pair | undefined {
  // A tag is not new to a file that had it already, whatever another file has lost.
  const isFromHere = same && own.includes(same);
  const before = isFromHere
    ? same
    : own.find((one) => one.finding.subject === is.finding.subject && hasSameSubject(one, is));
  const was = same ?? before;
  const isNew = (tag: Value): boolean => !was?.tags.includes(tag) && !before?.tags.includes(tag);
  const tags = is.left.filter((tag) => isNew(tag) && !is.isHelped(tag));

  // A comparison of two values that may be anything says nothing of any tag.
  const namesNothing = is.named.length === 0;
  if (!was || tags.length === 0 || (namesNothing && is.finding.verdict === 'new-tag'))
    return undefined;
  return { is, was, tags, isSame: was === same && was.hasElse() === is.hasElse() && !namesNothing };
}

function findingFor({ is, was, isSame, tags }: Pair, isForgotten: boolean): Finding {
  if (is.finding.verdict === 'unlisted') return { ...is.finding, tags };

  const others = isSame && tags.every((tag) => is.inElse.includes(tag)) ? was.inElse : [];
  const wasAccepted = was.finding.ignoredAt !== undefined && is.finding.ignoredAt !== undefined;

  let weight: Weight = others.length > 1 ? 'note' : 'quiet';
  if (isForgotten) weight = 'problem';
  if (wasAccepted) weight = 'note';
  return {
    ...is.finding,
    weight,
    tags,
    others: isForgotten && was.left.length !== 1 ? [] : others,
    names: new Map([...was.finding.names, ...is.finding.names]),
  };
}

/** Whether a decision had a branch for every tag, or for all but one that its else took. */
function forgets({ is, was, isSame }: Pair): boolean {
  if (!isSame || is.isInDoubt() || was.isInDoubt()) return false;
  if (was.left.length === 0) return was.named.some((tag) => was.tags.includes(tag));

  // A getter that tests a tag among other things is seldom about that tag, and its else is for many.
  const isShared = is.finding.getter !== undefined && was.inElse.length > 1;
  return !isShared && elseNowTakesMore(was.left, is.left, [was], is);
}

/** The one to blame, among tests that named every tag only together. `kept` is what they were. */
function amongScattered(reached: Pair[], kept: Decision[]): Pair | undefined {
  const forgotten = reached
    .map((pair) => ({
      ...pair,
      tags: pair.tags.filter((tag) => pair.is.unnamed.includes(tag)),
    }))
    .filter(({ tags }) => tags.length > 0);
  const is = forgotten[0]?.is;
  const isUntouched =
    reached.every(({ isSame }) => isSame) &&
    kept.every(({ peers }) => peers.every((one) => kept.includes(one)));
  if (!is || !isUntouched || [...kept, ...is.peers].some(({ isInDoubt }) => isInDoubt()))
    return undefined;

  const unnamedBy = (all: Decision[]): Value[] => [
    ...new Set(all.flatMap(({ unnamed }) => unnamed)),
  ];
  // A getter's else is too often for many tags to be blamed on the word of tests elsewhere.
  const isWritten = kept.every(({ finding }) => !finding.getter);
  const wasWhole =
    unnamedBy(kept).length === 0 ||
    (isWritten && elseNowTakesMore(unnamedBy(kept), unnamedBy(is.peers), kept, is));
  return wasWhole ? (forgotten.find((one) => one.is.inElse.length > 0) ?? forgotten[0]) : undefined;
}

/** Whether one tag was left, to an else. If that was lost and one was gained, the else still stands for one. */
function elseNowTakesMore(
  left: Value[],
  leftNow: Value[],
  were: Decision[],
  is: Decision,
): boolean {
  const [only] = left;
  const isRenamed = leftNow.length === 1 && !is.tags.includes(only);
  return left.length === 1 && were.some(({ inElse }) => inElse.includes(only)) && !isRenamed;
}
