// What the judge gives. A finding states facts, and `weight.mts` says how much they matter.

import type { Ignore } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Place } from '../../templates/text.mjs';
import type { Site } from './site.mjs';

export type Finding = TestFinding | NewTag | Unreadable | UnusedIgnore;
export type Verdict = Finding['verdict'];

/** What is found at a template's tests, before any comment or history is looked at. */
export type RawFinding = Site & (ChainVerdict | UnknownTag | Unreachable | Unlisted);

/** The same, less the tags that its comments list. It is accepted if they leave nothing of it. */
export type TestFinding = RawFinding & { isAccepted: boolean };

export type ChainVerdict =
  | { verdict: 'missing'; tags: Value[]; layout: Layout }
  | { verdict: 'last-member'; tags: Value[] }
  /** Sibling blocks that cannot be joined cannot be guarded either. */
  | { verdict: 'unguarded'; canBeGuarded: boolean }
  | { verdict: 'guarded' | 'fallback' };

/** How the conditions of a chain are written. */
export type Layout = 'blocks' | 'inline' | 'siblings';

interface UnknownTag {
  verdict: 'unknown-tag';
  tags: Value[];
  /** The tags that the type has. */
  knownTags: Value[];
}

interface Unreachable {
  verdict: 'unreachable';
  tags: Value[];
}

interface Unlisted {
  verdict: 'unlisted';
  /** A clause for "since…". */
  reason: string;
  form: 'chain' | 'lone test' | 'built name';
  /** Whether its type has tags, so that the fault is in what the subject is compared with. */
  hasTags?: boolean;
}

/** A decision that a new tag reaches. */
export type NewTag = NewTagAtTests | NewTagInName;

export interface NewTagAtTests extends AnyNewTag, Wording {
  at: 'tests';
  past: PastOfTests;
  /** The tags that went, at the base, where the new ones go now. */
  formerTags: Value[];
  needs: Need | undefined;
}

export interface NewTagInName extends AnyNewTag {
  at: 'built-name';
  past: PastOfName;
  nameFor: (tag: Value) => string;
}

interface AnyNewTag extends Site {
  verdict: 'new-tag';
  /** The new tags that get to it, whether or not it handles them. */
  arriving: Value[];
  /** The tags that it does not handle. */
  unhandled: Value[];
  /** Whether those are patterns, which no test can name. */
  isPattern: boolean;
  /** Whether it goes by a getter or a guard, near code that reads its subject and cannot be worked out. */
  isInDoubt: boolean;
  /** Whether the base had a comment with no list here too, so that it did not come with the new tags. */
  wasCommentAtBase: boolean;
  /** A condition that cannot be worked out, and may be meant for the new tags. */
  possibleHandler: string | undefined;
}

/** What a decision is known to have been at the base. */
export type Past = PastOfTests | PastOfName;

export type PastOfTests =
  /** It had a branch for every tag. */
  | 'complete'
  /** It had a branch for all but one, which its else took. */
  | 'all-but-one'
  /** It was a chain with no else, and had a branch for more than half. */
  | 'most'
  /** It named every tag together with tests elsewhere in its template. */
  | 'complete-with-others'
  /** It had an else that took several tags. */
  | 'else-for-several'
  | 'other';

export type PastOfName =
  /** It built the name of a component, and each old tag has one. */
  | 'component-for-each'
  /** It built any other name. */
  | 'built-name';

/** What Glint will ask for too, so that no comment can stand in for it. */
export type Need = 'branch' | 'arm' | 'arm or else' | 'component' | 'component or else';

/** The parts of a decision that a message names. */
export interface Wording {
  /** The first getter that it goes by, as the template writes it. */
  getter: string | undefined;
  /** The line of its else, where the template turns that getter round with `not` or `unless`. */
  elseLine: number | undefined;
  /** The branch of a negated test, which takes each tag that the test does not name. */
  negatedBranch: { line: number; isBlock: boolean } | undefined;
}

/** A condition that cannot be worked out, and reads a subject that has a new tag. */
export interface Unreadable extends Site {
  verdict: 'unreadable';
  /** As the template writes it. */
  condition: string;
  /** Whether it is a call that is given the subject itself, as in `(isPaid @plan)`. */
  isGivenSubject: boolean;
  /** The new tags that get to it. */
  arriving: Value[];
  /** Those that it cannot be worked out for. */
  unhandled: Value[];
}

export interface UnusedIgnore extends Place {
  verdict: 'unused-ignore';
  comment: Ignore;
  fault: CommentFault;
}

/** `stale` has each tag in a comment's list that accepts nothing. */
export type CommentFault =
  | { kind: 'unreadable' | 'covers-nothing' }
  /** It covers only what Glint checks too. */
  | { kind: 'for-glint' }
  | { kind: 'handled-tags' | 'placeholders'; stale: string[] }
  | {
      kind: 'unknown-tags';
      stale: string[];
      /** Those of them that none of the subjects below has. */
      unknown: string[];
      subjects: string[];
      /** The tags that differ from those only in quotes, case or accents. */
      meant: string[];
    };

/** A subject or a tag that has no type, through a fault in the code that it comes from. */
export interface LostSubject extends Place {
  subject: string;
  /** Otherwise it is only built into a name, and nothing shows that it was ever a tag. */
  isTested: boolean;
  /** A clause for "since…". */
  cause: string;
}

/** The tags that a finding is about. */
export function tagsOf(finding: Finding | RawFinding): Value[] {
  if ('unhandled' in finding) return finding.unhandled;
  return 'tags' in finding ? finding.tags : [];
}

export function isAboutChain(finding: Finding): boolean {
  switch (finding.verdict) {
    case 'missing':
    case 'unguarded':
    case 'last-member':
    case 'guarded':
    case 'fallback':
      return true;
    case 'unlisted':
      return finding.form === 'chain';
    case 'unknown-tag':
    case 'unreachable':
    case 'new-tag':
    case 'unreadable':
    case 'unused-ignore':
      return false;
    default:
      return finding satisfies never;
  }
}
