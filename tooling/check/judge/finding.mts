// What the judge gives.

import type { Ignore } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Place } from '../../templates/text.mjs';

/** Each verdict, and how much it weighs unless something says otherwise. */
export const WEIGHTS = {
  missing: 'problem',
  'unknown-tag': 'problem',
  unreachable: 'problem',
  unguarded: 'problem',
  'new-tag': 'problem',
  'unused-ignore': 'note',
  unreadable: 'quiet',
  'last-member': 'none',
  fallback: 'none',
  unlisted: 'none',
  guarded: 'none',
} as const;

export type Verdict = keyof typeof WEIGHTS;
/** A quiet note is counted, and listed only on request. */
export type Weight = 'problem' | 'note' | 'quiet' | 'none';

export interface Finding extends Place {
  /** The line above which an ignore comment would speak for it, unless its template opens there. */
  ignoreAbove?: number | undefined;
  /** The comments that cover it, and the line of one that accepts all of it. */
  comments: Ignore[];
  ignoredAt?: number | undefined;
  verdict: Verdict;
  weight: Weight;
  /** As the template writes it. */
  subject: string;
  /** The missing, last, unknown, unreachable or new tags. */
  tags: Value[];
  /** How to print each tag that is no plain literal: `Gear.Top` for 2. */
  names: ReadonlyMap<Value, string>;
  /** Whether the subject may have a tag that its type does not list, where that has `string` or the like. */
  admits?: ((tag: Value) => boolean) | undefined;
  isChain: boolean;
  /** For `unknown-tag`, the tags that the type has. */
  knownTags?: Value[];
  /** For `unused-ignore`, the tags of the comment that have a branch or are gone. */
  staleTags?: string[];
  /** What Glint will ask for too, so that no comment can stand in for it. */
  needs?: 'branch' | 'arm' | 'arm or else' | 'component' | undefined;
  /** Why an `unlisted` chain could not be judged. */
  whyUnlisted?: string;
  /** Why an old problem may be a new one all the same. */
  whyAgeUnknown?: string;
  /** The new tags that reach a decision, whether or not it handles them. */
  newTags?: Value[];
  /** The tags that went, at the base, where the new ones go now. */
  formerTags?: Value[];
  /** The branch of a negated test, which takes each tag that the test does not name. */
  entered?: { line: number; isBlock: boolean } | undefined;
  /** A condition that cannot be worked out, and may be meant for the new tags. */
  mendedBy?: string | undefined;
  /** The getter that a decision goes by, or that could not be read, as the template writes it. */
  getter?: string | undefined;
  /** The files that spell out these tags of its subject. */
  filesWith?: (tags: Value[]) => string[];
  /** Whether the base of `--since` had it too. */
  isOld?: boolean;
  /** Whether it would be a problem, had its verdict not been allowed. */
  isAllowed?: boolean;
}

/** A tag as messages and comments have it. */
export function nameOf({ names }: Pick<Finding, 'names'>, tag: Value): string {
  return names.get(tag) ?? JSON.stringify(tag);
}

/** A subject or a tag that has no type, through a fault in the code that it comes from. */
export interface LostSubject extends Place {
  subject: string;
  /** A clause for "since…". */
  cause: string;
}
