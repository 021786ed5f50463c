// A place that chooses by a subject. `--since` compares each with what it was.

import type { Value } from '../../templates/template.mjs';
import type { Member } from '../types/tag-set.mjs';
import type { Need, TestFinding, Wording } from './finding.mjs';
import type { Site } from './site.mjs';
import type { Surroundings } from './surroundings.mjs';
import type { TagFates } from './tag-fates.mjs';

export type Decision = TestDecision | UnreadableDecision | NameDecision;

export interface AnyDecision {
  /** Where it starts. */
  site: Site;
  /** Its source, less white space. */
  markup: string;
  /** The tags of its subject, and what becomes of each. */
  tags: TagFates;
  /** The same for those that are patterns. No test names one, so they leave no chain incomplete. */
  patterns: TagFates;
  /** Where a guard or a table of numbers tests the subject, the member that each tag stands for. */
  members: ReadonlyMap<Value, Member>;
  surroundings: Surroundings;
}

/** An `if` with its elses, a `match`, a `<RenderVariant>`, or a test that stands alone. */
export interface TestDecision extends AnyDecision {
  kind: 'tests';
  /** What its tests name, in order, even the tags that the subject lacks. */
  named: Value[];
  /** An else that asserts is none, since no tag is meant for it. */
  hasElse: boolean;
  /** Whether the branch of a negated test may take a new tag. */
  hasNegatedBranch: boolean;
  /** Whether it has two or more conditions, which are not just decorations for a few tags. */
  isChain: boolean;
  /** Whether the template spells out each of its tests, so that none is a getter or a guard. */
  isWritten: boolean;
  needs: Need | undefined;
  wording: Wording;
  /** What is found at its tests without `--since`. */
  findings: TestFinding[];
  /** The template's decisions of this kind by the same subject, itself too. */
  peers: TestDecision[];
}

/** A condition that reads its subject, and cannot be worked out. */
export interface UnreadableDecision extends AnyDecision {
  kind: 'unreadable';
  /** As the template writes it. */
  condition: string;
  /** Whether it is a call that is given the subject itself, as in `(isPaid @plan)`. */
  isGivenSubject: boolean;
}

/** A name that is built from the tag, such as `"badge-{{@status}}"`. */
export interface NameDecision extends AnyDecision {
  kind: 'built-name';
  nameFor: (tag: Value) => string;
  /** `badge-*`, for that name. */
  fixedText: string;
  /** If it is the name of a component, the tags that have one. */
  withComponent: Value[];
}

export function hasTests(decision: Decision | undefined): decision is TestDecision {
  return decision?.kind === 'tests';
}

/** No member can be added to `boolean`. */
export function canGainTag({ tags }: Decision): boolean {
  return tags.all.some((tag) => typeof tag !== 'boolean');
}

/** What Glint will ask for too, if a new tag gets to a decision. */
export function needOf(decision: Decision): Need | undefined {
  return hasTests(decision) ? decision.needs : undefined;
}

/** What is found at a decision without `--since`. */
export function findingsAt(decision: Decision): TestFinding[] {
  return hasTests(decision) ? decision.findings : [];
}
