// The verdict on each decision that a new tag reaches.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';
import type { Finding, Weight } from './finding.mjs';
import type { Judgement } from './judge.mjs';
import { hasSameSubject, type Pairs } from './pairs.mjs';
import { possibleMend } from './possible-mends.mjs';
import { former, restated } from './tag-changes.mjs';

/** A decision that a new tag reaches, and what it was. */
interface Reached {
  is: Decision;
  was: Decision;
  /** Whether `was` is the same decision, and not just one by the same subject. */
  isSame: boolean;
  newTags: Value[];
  /** The tags that it does not handle. */
  tags: Value[];
}

/** `own` is this file as it was judged at the base. */
export function newTagsIn(
  now: Decision[],
  pairs: Pairs,
  own: Judgement | undefined,
): Map<Decision, Finding> {
  const reached = now.flatMap((is) => reachedIn(is, pairs.get(is), own) ?? []);
  const findings = new Map(reached.map((one) => [one.is, findingFor(one, forgets(one))]));

  const unhandled = reached.filter(({ tags }) => tags.length > 0);
  for (const peers of new Set(unhandled.map(({ is }) => is.peers))) {
    const together = unhandled.filter(({ is }) => is.peers === peers);
    const kept = peers.flatMap((one) => pairs.get(one) ?? []);
    const blamed = together.some(forgets) ? undefined : blameForScatteredTests(together, kept);
    if (!blamed) continue;

    const mend = together.map(mendOf).find(Boolean);
    findings.set(blamed.is, { ...findingFor(blamed, true, mend), formerTags: [] });
  }

  // A place gets one line, however many things there could not be read.
  const placeOf = ({ is }: Reached): string => `${is.finding.line}:${is.finding.column}`;
  const unreadable = unhandled.filter(({ is }) => is.finding.verdict === 'unreadable');
  const places = new Set(unhandled.filter((one) => !unreadable.includes(one)).map(placeOf));
  for (const one of unreadable) {
    if (places.has(placeOf(one))) findings.delete(one.is);
    places.add(placeOf(one));
  }
  return findings;
}

function reachedIn(
  is: Decision,
  same: Decision | undefined,
  own: Judgement | undefined,
): Reached | undefined {
  // A tag is not new to a file that had it already, whatever another file has lost.
  const before = own && same?.finding.file !== is.finding.file ? bySameSubject(own, is) : [];
  const was = same ?? before[0];
  const had = ({ tags, finding }: Decision, tag: Value): boolean =>
    tags.includes(tag) || (!is.finding.admits && finding.admits?.(tag) === true);
  const isNew = (tag: Value): boolean => ![was, ...before].some((one) => one && had(one, tag));
  const newTags = is.arriving.filter(isNew);

  // A comparison of two values that may be anything says nothing of any tag.
  const namesNothing = is.named.length === 0;
  if (!was || newTags.length === 0 || (namesNothing && is.finding.verdict === 'new-tag'))
    return undefined;

  // A member that is put into an enum takes the number of the next, and with it any test of that number.
  const isDisplaced = (tag: Value): boolean =>
    was === same && was.named.includes(tag) && is.inElse.includes(tag);
  const tags = is.left.filter((tag) => (isNew(tag) || isDisplaced(tag)) && !is.isHelped(tag));
  const isSame = was === same && was.hasElse() === is.hasElse() && !namesNothing;
  return { is, was, isSame, newTags, tags };
}

function bySameSubject({ decisions, reads }: Judgement, is: Decision): Decision[] {
  return [...decisions, ...(is.finding.verdict === 'unreadable' ? reads() : [])]
    .filter((one) => one.finding.subject === is.finding.subject)
    .map((one) => restated(one, is))
    .filter((one) => hasSameSubject(one, is));
}

function mendOf({ is, was, tags }: Reached): string | undefined {
  return possibleMend(was.mends(), is.mends(), tags);
}

function findingFor(reached: Reached, isForgotten: boolean, mend?: string): Finding {
  const { is, was, isSame, tags, newTags } = reached;
  const names = new Map([...was.finding.names, ...is.finding.names]);
  const finding = { ...is.finding, tags, newTags, names };
  if (tags.length === 0) return { ...finding, weight: 'none', ignoredAt: undefined };
  if (finding.verdict === 'unreadable') return finding;

  const isBlamed = isForgotten || is.findings.some(({ verdict }) => verdict === 'missing');
  const mendedBy = isBlamed ? (mend ?? mendOf(reached)) : undefined;
  const formerTags = isSame && tags.every((tag) => is.inElse.includes(tag)) ? was.inElse : [];
  const wasAccepted = was.finding.ignoredAt !== undefined && is.finding.ignoredAt !== undefined;

  const mayBeRenamed =
    tags.every((tag) => was.tags.includes(former(tag))) && isRenamed(was.left, is.left, is);

  let weight: Weight = formerTags.length > 1 && !mayBeRenamed ? 'note' : 'quiet';
  if (isForgotten) weight = 'problem';
  if (mendedBy) weight = finding.ignoredAt === undefined ? 'note' : 'none';
  if (wasAccepted) weight = 'note';
  const stoodForNone = isForgotten && was.left.length !== 1;
  return { ...finding, weight, mendedBy, formerTags: stoodForNone ? [] : formerTags };
}

/** Whether a decision had a branch for every tag, for all but one that its else took, or for most. */
function forgets({ is, was, isSame, tags }: Reached): boolean {
  if (!isSame || tags.length === 0 || is.isInDoubt() || was.isInDoubt()) return false;
  if (was.left.length === 0) return was.named.some((tag) => was.tags.includes(tag));

  if (!was.hasElse() && !was.finding.entered) {
    const isForMost = was.left.length < was.arriving.length / 2;
    return was.isChain && isForMost && !isRenamed(was.left, is.left, is);
  }

  // A getter that tests a tag among other things is seldom about that tag, and its else is for many.
  const isShared = !is.isWritten && was.inElse.length > 1;
  return !isShared && elseNowTakesMore(was.left, is.left, [was], is);
}

/** The one to blame, among tests that named every tag only together. `kept` is what they were. */
function blameForScatteredTests(unhandled: Reached[], kept: Decision[]): Reached | undefined {
  const forgotten = unhandled
    .map((one) => ({ ...one, tags: one.tags.filter((tag) => one.is.unnamed.includes(tag)) }))
    .filter(({ tags, is }) => tags.length > 0 && !is.finding.entered);
  const is = forgotten[0]?.is;
  const hasAllPeers = ({ peers }: Decision): boolean =>
    peers.length === kept.filter((one) => one.peers === peers).length;
  const isUntouched = unhandled.every(({ isSame }) => isSame) && kept.every(hasAllPeers);
  if (!is || !isUntouched || [...kept, ...is.peers].some(({ isInDoubt }) => isInDoubt()))
    return undefined;

  const unnamedBy = (all: Decision[]): Value[] => [
    ...new Set(all.flatMap(({ unnamed }) => unnamed)),
  ];
  // The else of `this.isOpen` is often meant for every other tag. That a test somewhere else names
  // "draft" does not make it stand for "closed" alone, as it would for the else of a written test.
  const isWritten = kept.every((one) => one.isWritten);
  const wasWhole =
    unnamedBy(kept).length === 0 ||
    (isWritten && elseNowTakesMore(unnamedBy(kept), unnamedBy(is.peers), kept, is));
  return wasWhole ? (forgotten.find((one) => one.is.inElse.length > 0) ?? forgotten[0]) : undefined;
}

/** Whether one tag was left, to an else, and more are left now. */
function elseNowTakesMore(
  left: Value[],
  leftNow: Value[],
  were: Decision[],
  is: Decision,
): boolean {
  const [only, ...more] = left;
  const wasInElse = were.some(({ inElse }) => inElse.includes(only));
  return more.length === 0 && wasInElse && !isRenamed(left, leftNow, is);
}

/** Whether a tag that was left is gone, and no more are left than before. */
function isRenamed(left: Value[], leftNow: Value[], { tags }: Decision): boolean {
  return leftNow.length <= left.length && left.some((tag) => !tags.includes(tag));
}
