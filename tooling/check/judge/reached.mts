// Which of a decision's tags are new, and which of those it does not handle.

import type { Value } from '../../templates/template.mjs';
import { hasTests, type Decision, type TestDecision } from './decision.mjs';
import type { Judgement } from './judge.mjs';
import { hasSameSubject } from './pairs.mjs';
import { restated } from './tag-changes.mjs';

/** A decision that a new tag reaches, and what it was. */
export interface Reached<Now extends Decision = Decision> {
  now: Now;
  /** The same decision at the base or, failing that, another there by the same subject. */
  before: Decision;
  /** `before`, if it made the same tests as `now` does, and ended in the same way. */
  same: TestDecision | undefined;
  /** The new tags that get to it. */
  arriving: Value[];
  /** The tags that it does not handle. */
  unhandled: Value[];
  /** Whether code that cannot be worked out, then or now, may have given any tag a branch. */
  isInDoubt: boolean;
}

export function isAtTests(reached: Reached): reached is Reached<TestDecision> {
  return hasTests(reached.now);
}

/** `paired` is what the decision was at the base, if it was there, and `own` is what its file had. */
export function reachedIn(
  now: Decision,
  paired: Decision | undefined,
  own: Judgement | undefined,
): Reached | undefined {
  // A chain that looks as if it came from a file over "s" and "m" may be in a file that tested "l" at
  // the base too. Then "l" is not new to it.
  const others = own && paired?.site.file !== now.site.file ? bySameSubject(own, now) : [];
  const before = paired ?? others[0];
  if (!before) return undefined;

  // `(eq @size @wanted)` names no tag, and so has forgotten none.
  if (hasTests(now) && now.named.length === 0) return undefined;

  // An open union that the change closes had its newly listed tags all along. `as-known` closes nothing.
  const { admits, isAssumedKnown } = now.site.subject;
  const had = ({ tags, patterns, site }: Decision, tag: Value): boolean =>
    tags.has(tag) ||
    patterns.has(tag) ||
    (!admits && site.subject.admits?.(tag) === true && !isAssumedKnown());
  const isNew = (tag: Value): boolean => ![before, ...others].some((one) => had(one, tag));
  const arriving = [...now.tags.arriving, ...now.patterns.arriving].filter(isNew);
  if (arriving.length === 0) return undefined;

  // Put `Mid` into `enum Gear { Low, Top }`, and it takes the number 1 from `Top`. So `(eq @gear 1)` now
  // tests the new member, and it is the old `Top` that ends in the else.
  const isDisplaced = (tag: Value): boolean =>
    hasTests(paired) && paired.named.includes(tag) && now.tags.inElse.includes(tag);
  const literals = now.tags.unhandled.filter((tag) => isNew(tag) || isDisplaced(tag));

  // A literal weighs more, so a pattern beside it gets its note once that one is handled.
  const unhandled = literals.length > 0 ? literals : now.patterns.unhandled.filter(isNew);

  const isSame = hasTests(paired) && hasTests(now) && paired.hasElse === now.hasElse;
  const same = isSame ? paired : undefined;
  const isInDoubt = unhandled.length > 0 && hasDoubt(now, same);
  return { now, before, same, arriving, unhandled, isInDoubt };
}

/**
 * Doubt at the base counts for tests, since the verdict rests on their having been complete then. It
 * does not for a name, whose component is there today or is not.
 */
function hasDoubt(now: Decision, same: TestDecision | undefined): boolean {
  if (now.kind === 'built-name') return now.surroundings.isInDoubt();
  return same !== undefined && [now, same].some(({ surroundings }) => surroundings.isInDoubt());
}

function bySameSubject({ decisions, reads }: Judgement, now: Decision): Decision[] {
  return [...decisions, ...(now.kind === 'unreadable' ? reads() : [])]
    .filter((before) => now.kind === 'built-name' || before.kind !== 'built-name')
    .filter((before) => before.site.subject.text === now.site.subject.text)
    .map((before) => restated(before, now))
    .filter((before) => hasSameSubject(before, now));
}
