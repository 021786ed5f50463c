// Compares a file's errors before and after some plans, and says which plan is to answer for each.

import type { Edit } from '../../rewrites/edits.mjs';
import type { Rewrite } from '../../rewrites/rewrite.mjs';
import type { Range } from '../../templates/text.mjs';
import type { Errors, GlintError } from './glint-errors.mjs';
import type { Plan } from './plans.mjs';
import { Positions, type Origin } from './positions.mjs';

/** A plan, with the way that is on trial. */
export interface Attempt {
  plan: Plan;
  way: Rewrite;
}

export interface Trial {
  attempts: Attempt[];
  original: string;
  edits: Edit[];
  text: string;
}

export interface Review {
  /** The attempts that are sure to have added an error, each with its first. */
  failed: Map<Attempt, string>;
  /** Whether an error was added that several attempts may have caused. */
  isInDoubt: boolean;
  /** The rewrites of lone tests that mended nothing. */
  idle: Attempt[];
  /** The `@glint-expect-error` comments, in the new text, that have nothing left to expect. */
  unused: Range[];
}

/** `errorsBefore` is called only if something depends on it, which is seldom. */
export function review(trial: Trial, errorsBefore: () => Errors, after: Errors): Review {
  const { attempts, original, edits, text } = trial;
  const lone = attempts.filter(({ plan }) => !plan.finding);
  const isClean = after.errors.length === 0 && after.expected.length === 0 && lone.length === 0;
  const before = isClean ? after : errorsBefore();

  const positions = new Positions(original, edits);
  const holds = ([start, end]: Range, { letters }: Origin): boolean =>
    positions.lettersBefore(start) <= letters && letters < positions.lettersBefore(end);

  const gone = before.errors.map((error) => ({ ...error, ...positions.before(error.offset) }));
  const added: (GlintError & Origin)[] = [];
  for (const error of after.errors.map((one) => ({
    ...one,
    ...positions.after(text, one.offset),
  }))) {
    const index = gone.findIndex(
      ({ code, letters, isSilenced }) =>
        code === error.code && letters === error.letters && (error.isSilenced || !isSilenced),
    );
    if (index >= 0) gone.splice(index, 1);
    else if (!error.isSilenced || error.edit) added.push(error);
  }

  function suspectsFor(error: Origin): Attempt[] {
    const clues: ((attempt: Attempt) => boolean)[] = [
      ({ way }) => way.edits.some(({ range }) => String(range) === String(error.edit?.range)),
      ({ plan }) => holds(plan.extent, error),
      ({ plan }) => holds(plan.surroundings, error),
    ];
    return clues.map((clue) => attempts.filter(clue)).find(({ length }) => length > 0) ?? attempts;
  }

  const failed = new Map<Attempt, string>();
  for (const error of added) {
    const [only, ...more] = suspectsFor(error);
    if (only && more.length === 0 && !failed.has(only)) failed.set(only, error.message);
  }

  // An edit adds and removes no such comment, so they are in the same order before and after.
  const freed = after.expected.flatMap(({ range, isUsed }, index) => {
    const was = before.expected[index];
    return was?.isUsed && !isUsed ? { range, origin: positions.before(was.range[1]) } : [];
  });
  const mended = [
    ...gone.filter(({ isSilenced }) => !isSilenced),
    ...freed.map(({ origin }) => origin),
  ];

  return {
    failed,
    isInDoubt: added.length > 0 && failed.size === 0,
    idle: lone.filter(({ plan }) => !mended.some((origin) => holds(plan.surroundings, origin))),
    unused: freed.map(({ range }) => range),
  };
}
