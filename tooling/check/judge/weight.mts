// The whole policy: how much a finding matters. It follows the tables of docs/check.md and
// docs/since.md, row by row, and asks the compiler nothing.

import type { Finding, NewTag, Past, RawFinding, Verdict } from './finding.mjs';

export type Weight =
  /** It is listed, and fails the job. */
  | 'problem'
  /** It is listed. */
  | 'note'
  /** It is counted, and listed under --verbose. */
  | 'quiet'
  /** A problem but for --allow. It is counted, and listed under --verbose. */
  | 'allowed'
  /** A problem that the base of --since had too. It is only counted. */
  | 'older'
  | 'none';

/** Whether the base of --since had a finding too. Without --since, each is new. */
export type Age =
  | { kind: 'new' | 'old' }
  /** Its subject's tags at the base are not known. `reason` is a clause for "since…". */
  | { kind: 'unknown'; reason: string };

export interface Dated {
  finding: Finding;
  age: Age;
}

export interface Weighed extends Dated {
  weight: Weight;
}

export interface Policy {
  strict: boolean;
  allow: readonly Verdict[];
}

/** The table under "Verdicts" in check.md, and then the rest. A `new-tag` has a table of its own. */
const WEIGHTS: Readonly<Record<Exclude<Verdict, 'new-tag'>, Weight>> = {
  missing: 'problem',
  'unknown-tag': 'problem',
  unreachable: 'problem',
  unguarded: 'problem',
  'last-member': 'problem',
  guarded: 'none',
  unlisted: 'none',
  fallback: 'none',

  'unused-ignore': 'note',
  unreadable: 'quiet',
};

/** The verdicts that can fail a job. */
export const PROBLEM_VERDICTS: readonly string[] = [
  ...Object.entries(WEIGHTS).flatMap(([verdict, weight]) => (weight === 'problem' ? verdict : [])),
  'new-tag',
];

export function isVerdict(name: string): name is Verdict {
  return name === 'new-tag' || Object.hasOwn(WEIGHTS, name);
}

export function weigh({ finding, age }: Dated, { strict, allow }: Policy): Weight {
  const weight = weighVerdict(finding, strict);
  if (weight !== 'problem') return age.kind === 'old' ? 'none' : weight;
  if ('isAccepted' in finding && finding.isAccepted) return 'none';
  if (allow.includes(finding.verdict)) return age.kind === 'new' ? 'allowed' : 'none';

  switch (age.kind) {
    case 'new':
      return 'problem';
    case 'unknown':
      return 'note';
    case 'old':
      return 'older';
    default:
      return age satisfies never;
  }
}

/** Whether some flags make a finding a problem, if it is new and no comment accepts it. */
export function mayBeProblem(finding: Finding | RawFinding): boolean {
  return weighVerdict(finding, true) === 'problem';
}

export function isQuiet(finding: Finding): boolean {
  return weighVerdict(finding, false) === 'quiet';
}

/** Whether a new tag is a problem, unless a comment or a condition may be meant for it. */
export function isToBlame({ past, isInDoubt }: Pick<NewTag, 'past' | 'isInDoubt'>): boolean {
  return weighNewTag({ past, isInDoubt }) === 'problem';
}

function weighVerdict(finding: Finding | RawFinding, isStrict: boolean): Weight {
  if (finding.verdict === 'unguarded' && !finding.canBeGuarded) return 'none';
  if (finding.verdict === 'last-member' && !isStrict) return 'none';
  if (finding.verdict === 'unreadable' && finding.unhandled.length === 0) return 'none';
  if (finding.verdict === 'unreadable' && finding.isGivenSubject) return 'note';
  if (finding.verdict === 'new-tag')
    return finding.unhandled.length > 0 ? weighNewTag(finding) : 'none';
  return WEIGHTS[finding.verdict];
}

type NewTagFacts = Pick<NewTag, 'past' | 'isInDoubt'> &
  Partial<Pick<NewTag, 'hasBareComment' | 'possibleHandler' | 'isPattern'>>;

/** The table under "When it is a problem" in since.md. The first row that fits is the one. */
function weighNewTag({
  hasBareComment,
  possibleHandler,
  isInDoubt,
  isPattern,
  past,
}: NewTagFacts): Weight {
  if (hasBareComment) return 'note';
  if (possibleHandler) return 'note';
  if (isInDoubt && weighPast(past) === 'problem') return 'note';
  if (isPattern && weighPast(past) === 'problem') return 'note';
  return weighPast(past);
}

function weighPast(past: Past): Weight {
  switch (past) {
    case 'complete':
    case 'all-but-one':
    case 'most':
    case 'complete-with-others':
    case 'component-for-each':
      return 'problem';
    case 'else-for-several':
    case 'built-name':
      return 'note';
    case 'other':
      return 'quiet';
    default:
      return past satisfies never;
  }
}
