// For one tag of one subject, a condition is yes, no or maybe.

import { hasTag, RUN_TIME, type Subject, type Test } from './comparisons.mjs';
import { owns, type Locals, type Scoped } from './scopes.mjs';
import { isPresent, type AST, type Value } from './template.mjs';

export type Condition =
  Leaf | { kind: 'not'; part: Condition } | { kind: 'and' | 'or'; parts: Condition[] };

/** One that is inside a getter says what it `reads`, since the template does not show that. */
export type Leaf = ({ kind: 'test'; test: Test } | Other) & { reads?: () => Read[] };

export interface Read {
  subject: Subject;
  /** Whether the value goes on to code that may read any part of it. */
  isHandedOn: boolean;
  /** Whether it only picks the code that runs, or builds the object that holds the value, as for `this.flags.isOpen`. */
  isRemote?: boolean;
  /** If it is handed on, the same subject as a guard would see it, where it is a union of types. */
  union?: (() => Subject | undefined) | undefined;
}

/** What only the compiler can say of getters, and of functions that are given a path. */
export interface GetterReader {
  /** An `id` that starts with this path, with each getter that returns a path replaced by that. */
  idOf: (locals: Locals, path: AST.PathExpression, id: string) => string;
  /** The condition that a path or a call holds, if its body can be read. Of a bare one, only tests are wanted. */
  conditionOf: (scoped: Scoped, isBare?: boolean) => Condition | undefined;
  /** The paths that its body reads, whether or not that can be worked out. */
  readsOf: (scoped: Scoped) => Read[];
  /** A path as a guard would see it, if it is a union of types. */
  unionAt: (scoped: Scoped) => Subject | undefined;
}

/** Anything else. Two with the same `id` are the same expression, and so are true together. */
export interface Other extends Scoped {
  kind: 'other';
  /** For a path, its spelling. */
  id: string;
  mayBeEmpty?: () => boolean;
}

export type Answer = 'yes' | 'no' | 'maybe';

/** A tag that no test names. It stands for the next member that someone adds. */
export const FUTURE_TAG = Symbol('future tag');

/** That a subject has one tag. Conditions are worked out under it. */
export interface Assumption {
  subject: Subject;
  tag: Value | typeof FUTURE_TAG;
}

// Beyond this many flags that are each used twice, their settings are too many to try.
const MOST_FLAGS = 10;

export function not(part: Condition): Condition {
  return { kind: 'not', part };
}

/** The tests and the other expressions that a condition is made of. */
export function leavesOf(condition: Condition): Leaf[] {
  switch (condition.kind) {
    case 'test':
    case 'other':
      return [condition];
    case 'not':
      return leavesOf(condition.part);
    default:
      return condition.parts.flatMap(leavesOf);
  }
}

/** The tests in a condition, or only those of one subject. */
export function testsIn(condition: Condition, subject?: Subject): Test[] {
  return leavesOf(condition)
    .flatMap((leaf) => (leaf.kind === 'test' ? leaf.test : []))
    .filter((test) => !subject || test.subject.id === subject.id);
}

/** `flags` gives the answer for other expressions, by their `id`. */
export function answer(
  condition: Condition,
  assumption: Assumption,
  flags?: ReadonlyMap<string, Answer>,
): Answer {
  switch (condition.kind) {
    case 'test':
      return answerTest(condition.test, assumption);
    case 'other':
      return truthOf(condition, assumption) ?? flags?.get(condition.id) ?? 'maybe';
    case 'not':
      return opposite(answer(condition.part, assumption, flags));
    default: {
      const decisive = condition.kind === 'or' ? 'yes' : 'no';
      const answers = condition.parts.map((part) => answer(part, assumption, flags));
      if (answers.includes(decisive)) return decisive;
      return answers.includes('maybe') ? 'maybe' : opposite(decisive);
    }
  }
}

/** Whether no condition is sure to turn a tag away. */
export function passes(conditions: readonly Condition[], assumption: Assumption): boolean {
  return conditions.every((condition) => answer(condition, assumption) !== 'no');
}

/** As `passes`, but a flag that is used twice must be the same both times. */
export function passesSomehow(conditions: readonly Condition[], assumption: Assumption): boolean {
  const ids = conditions
    .flatMap(leavesOf)
    .flatMap((leaf) => (leaf.kind === 'other' ? leaf.id : []));
  const repeated = [...new Set(ids.filter((id, index) => ids.indexOf(id) < index))];

  function search(flags: Map<string, Answer>): boolean {
    if (conditions.some((condition) => answer(condition, assumption, flags) === 'no')) return false;

    const next = repeated[flags.size];
    if (next === undefined || flags.size === MOST_FLAGS) return true;
    return (['yes', 'no'] as const).some((value) => search(new Map([...flags, [next, value]])));
  }
  return search(new Map());
}

function answerTest(test: Test, { subject, tag }: Assumption): Answer {
  // `(eq job null)` is no for each tag that `job.status` has, and `(eq x "none")` is yes for "none".
  const isOnOwner =
    !test.guard && test.subject.key === undefined && owns(test.subject.id, subject.id);
  if (test.subject.id !== subject.id && !(isOnOwner && isPresent(tag))) return 'maybe';

  if (hasTag(test, tag)) return test.negated ? 'no' : 'yes';
  if (hasTag(test, RUN_TIME) || test.guard?.unsure.some((one) => one === tag)) return 'maybe';
  return test.negated ? 'yes' : 'no';
}

// The subject is as truthy as its tag. Whatever holds a tag is there, though it may be an empty list.
function truthOf({ id, mayBeEmpty }: Other, { subject, tag }: Assumption): Answer | undefined {
  if (id === subject.id) return tag ? 'yes' : 'no';
  return tag && owns(id, subject.id) && !mayBeEmpty?.() ? 'yes' : undefined;
}

function opposite(given: Answer): Answer {
  return ({ yes: 'no', no: 'yes', maybe: 'maybe' } as const)[given];
}
