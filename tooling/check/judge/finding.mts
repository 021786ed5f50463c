// What the judge gives. All of it is plain data.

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
  'last-member': 'none',
  fallback: 'none',
  unlisted: 'none',
  guarded: 'none',
} as const;

export type Verdict = keyof typeof WEIGHTS;
export type Weight = (typeof WEIGHTS)[Verdict];

export interface Finding extends Place {
  /** The line above which an ignore comment would speak for it, unless its template opens there. */
  ignoreAbove: number | undefined;
  /** The line of the comment that does. */
  ignoredAt: number | undefined;
  verdict: Verdict;
  weight: Weight;
  /** As the template writes it. */
  subject: string;
  /** The missing, last, unknown, unreachable or new tags. */
  tags: Value[];
  /** The name of each tag that is a member of an enum. */
  names: ReadonlyMap<Value, string>;
  isChain: boolean;
  /** For `unknown-tag`, the tags that the type has. For `new-tag`, the one that an else stood for. */
  others?: Value[];
  /** Why an `unlisted` chain could not be judged. */
  reason?: string;
  /** Whether the base of `--since` had it too. */
  isOld?: boolean;
  /** Whether it would be a problem, had its verdict not been allowed. */
  isAllowed?: boolean;
}

/** What one template does with the tags of one subject. */
export interface Coverage {
  subject: string;
  tags: Value[];
  names: ReadonlyMap<Value, string>;
  /** The tags that it never names, though they reach one of its tests. */
  gaps: Gap[];
  /** Whether an ignore comment speaks for any of its tests. */
  hasIgnore: boolean;
}

export interface Gap {
  tag: Value;
  /** A `new-tag` at the test that it reaches. */
  finding: Finding;
  /** Whether an else, or a negated test, takes it. */
  hasElse: boolean;
}

/** A subject or a tag that has no type, through a fault in the code that it comes from. */
export interface LostSubject extends Place {
  subject: string;
  /** A clause for "since…". */
  cause: string;
}

export interface Judgement {
  findings: Finding[];
  coverage: Coverage[];
  lost: LostSubject[];
}
