// All that a report is made from.

import type { Place } from '../../templates/text.mjs';
import type { Tally } from '../fix/fix.mjs';
import type { Remedy } from '../fix/planned-file.mjs';
import type { Weighed } from '../judge/weight.mjs';

export interface Entry extends Weighed {
  remedy: Remedy | undefined;
}

/** Something to say, in any format. */
export interface Remark {
  place?: Place | undefined;
  message: string;
  /** Such as ` (--fix)`. Only the text for a person has it. */
  mark?: string;
  /** Whether it fails the job. */
  isProblem?: boolean;
  /** What to do about it. */
  hints?: string[];
}

export interface Outcome {
  entries: Entry[];
  /** How many templates were read. */
  templates: number;
  /** The templates that Glint does not check. */
  unchecked: Remark[];
  /** Those that it did not check at the base of --since. */
  uncheckedAtBase: Remark[];
  /** The decisions whose subject has a union today, and was `any` there. */
  untypedAtBase: Remark[];
  /** The files and packages that decisions have tags from, and of which git has no history. */
  unseen: string[];
  /** What could not be checked or saved. Any of these makes the exit code 2. */
  failures: Remark[];
  warnings: Remark[];
  /** What --fix saved in each file. */
  saved: Tally[] | undefined;
}

export interface View {
  verbose: boolean;
  since: string | undefined;
}

export function isProblem({ weight }: Entry): boolean {
  return weight === 'problem';
}

export function isListed({ finding, weight }: Entry, { verbose }: View): boolean {
  const isDetail = weight === 'quiet' || weight === 'allowed' || finding.verdict === 'unlisted';
  return weight === 'problem' || weight === 'note' || (verbose && isDetail);
}

export function byPlace(a: Place | undefined, b: Place | undefined): number {
  if (!a || !b) return Number(!!a) - Number(!!b);
  return (
    Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column
  );
}
