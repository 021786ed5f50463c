// What a decision that a new tag reaches was at the base: complete, nearly so, or neither.

import type { Value } from '../../templates/template.mjs';
import type { NameDecision, TestDecision } from './decision.mjs';
import type { PastOfName, PastOfTests } from './finding.mjs';
import type { Reached } from './reached.mjs';
import { former } from './tag-changes.mjs';

type ReachedTests = Reached<TestDecision>;

export function pastOfName({ now, arriving }: Reached<NameDecision>): PastOfName {
  const isOld = (tag: Value): boolean => !arriving.includes(tag);
  const hasOneForEach = now.withComponent.some(isOld) && !now.tags.left.some(isOld);
  return hasOneForEach ? 'component-for-each' : 'built-name';
}

export function pastOfTests(reached: ReachedTests): PastOfTests {
  const { now, same, unhandled } = reached;
  if (!same || unhandled.length === 0) return 'other';

  const thorough = thoroughPastOf(same, now);
  if (thorough) return thorough;

  const mayBeRenamed =
    unhandled.every((tag) => same.tags.has(former(tag))) &&
    isRenamed(same.tags.left, now.tags.left, now);
  return formerlyInElse(reached).length > 1 && !mayBeRenamed ? 'else-for-several' : 'other';
}

function thoroughPastOf(before: TestDecision, now: TestDecision): PastOfTests | undefined {
  const { left, arriving, inElse } = before.tags;
  if (left.length === 0)
    return before.named.some((tag) => before.tags.has(tag)) ? 'complete' : undefined;

  if (!before.hasElse && !before.hasNegatedBranch) {
    const isForMost = before.isChain && left.length < arriving.length / 2;
    return isForMost && !isRenamed(left, now.tags.left, now) ? 'most' : undefined;
  }

  // A getter that tests a tag among other things is seldom about that tag, and its else is for many.
  if (!now.isWritten && inElse.length > 1) return undefined;
  return elseNowTakesMore(left, now.tags.left, [before], now) ? 'all-but-one' : undefined;
}

/** The tags that the new ones have joined in the else, if it can be said to have stood for those. */
export function formerTagsOf(reached: ReachedTests, past: PastOfTests): Value[] {
  switch (past) {
    case 'complete':
    case 'all-but-one':
    case 'most':
      return reached.isInDoubt || reached.before.tags.left.length === 1
        ? formerlyInElse(reached)
        : [];
    case 'complete-with-others':
      return [];
    case 'else-for-several':
    case 'other':
      return formerlyInElse(reached);
    default:
      return past satisfies never;
  }
}

function formerlyInElse({ now, same, unhandled }: ReachedTests): Value[] {
  const inElse = [...now.tags.inElse, ...now.patterns.inElse];
  return same && unhandled.every((tag) => inElse.includes(tag)) ? same.tags.inElse : [];
}

/** The one to blame, among a template's tests of one subject that named every tag only together. */
export function blameForScatteredTests(
  peers: ReachedTests[],
  peersBefore: TestDecision[],
): ReachedTests | undefined {
  const forgetful = peers
    .map((one) => ({
      ...one,
      unhandled: one.now.tags.neverNamed.filter((tag) => one.unhandled.includes(tag)),
    }))
    .filter(({ unhandled, now }) => unhandled.length > 0 && !now.hasNegatedBranch);
  const [first] = forgetful;
  if (!first) return undefined;

  const { now } = first;
  const hasAllPeers = (before: TestDecision): boolean =>
    before.peers.length === peersBefore.filter((one) => one.peers === before.peers).length;
  if (!peers.every(({ same }) => same) || !peersBefore.every(hasAllPeers)) return undefined;
  if ([...peersBefore, ...now.peers].some(({ surroundings }) => surroundings.isInDoubt()))
    return undefined;

  // The else of `this.isOpen` is often meant for every other tag. That a test somewhere else names
  // "draft" does not make it stand for "closed" alone, as it would for the else of a written test.
  const left = neverNamedBy(peersBefore);
  const areWritten = peersBefore.every(({ isWritten }) => isWritten);
  const wereComplete =
    left.length === 0 ||
    (areWritten && elseNowTakesMore(left, neverNamedBy(now.peers), peersBefore, now));
  if (!wereComplete) return undefined;
  return forgetful.find((one) => one.now.tags.inElse.length > 0) ?? first;
}

function neverNamedBy(decisions: TestDecision[]): Value[] {
  return [...new Set(decisions.flatMap(({ tags }) => tags.neverNamed))];
}

/** Whether one tag was left, to the else of one of these decisions, and more are left now. */
function elseNowTakesMore(
  leftBefore: Value[],
  leftNow: Value[],
  decisionsBefore: TestDecision[],
  now: TestDecision,
): boolean {
  const [only, ...more] = leftBefore;
  const wasInElse = decisionsBefore.some(({ tags }) => tags.inElse.includes(only));
  return more.length === 0 && wasInElse && !isRenamed(leftBefore, leftNow, now);
}

/** Whether a tag that was left is gone, and no more are left than before. */
function isRenamed(leftBefore: Value[], leftNow: Value[], now: TestDecision): boolean {
  return leftNow.length <= leftBefore.length && leftBefore.some((tag) => !now.tags.has(tag));
}
