// Compares a file's errors before and after some plans, and says which plan is to answer for each.

import type { Edit } from '../../rewrites/edits.mjs';
import type { Rewrite } from '../../rewrites/rewrite.mjs';
import type { Range } from '../../templates/text.mjs';
import type { Errors, GlintError } from './glint-errors.mjs';
import type { Plan } from './plans.mjs';
import { Positions, type Anchor } from './positions.mjs';

/** A file, with one way of each of some plans applied. */
export interface Trial {
  ways: ReadonlyMap<Plan, Rewrite>;
  original: string;
  edits: Edit[];
  text: string;
}

export interface Review {
  /** The plans that are sure to have added an error, each with its first. */
  failed: Map<Plan, string>;
  /** Whether an error was added that several plans may have caused. */
  isInDoubt: boolean;
  /** The rewrites of lone tests that mended nothing. */
  idle: Plan[];
  /** The `@glint-expect-error` comments, in the new text, that have nothing left to expect. */
  unused: Range[];
}

/** `errorsBefore` is called only if something depends on it, which is seldom. */
export function review(trial: Trial, errorsBefore: () => Errors, after: Errors): Review {
  const { ways, original, edits, text } = trial;
  const plans = [...ways.keys()];
  const lone = plans.filter((plan) => !plan.finding);
  const isClean = after.errors.length === 0 && after.expected.length === 0 && lone.length === 0;
  const before = isClean ? after : errorsBefore();

  const positions = new Positions(original, edits);
  const holds = ([start, end]: Range, { letters }: Anchor): boolean =>
    positions.lettersBefore(start) <= letters && letters < positions.lettersBefore(end);

  const gone = before.errors.map((error) => ({ ...error, ...positions.before(error.offset) }));
  const added: (GlintError & Anchor)[] = [];
  for (const one of after.errors) {
    const error = { ...one, ...positions.after(text, one.offset) };
    const index = gone.findIndex(
      ({ code, letters, isSilenced }) =>
        code === error.code && letters === error.letters && (error.isSilenced || !isSilenced),
    );
    if (index >= 0) gone.splice(index, 1);
    else if (!error.isSilenced || error.edit) added.push(error);
  }

  function suspectsFor(error: Anchor): Plan[] {
    const clues: ((plan: Plan) => boolean | undefined)[] = [
      (plan) =>
        ways.get(plan)?.edits.some(({ range }) => String(range) === String(error.edit?.range)),
      (plan) => holds(plan.extent, error),
      (plan) => holds(plan.surroundings, error),
    ];
    return clues.map((clue) => plans.filter(clue)).find(({ length }) => length > 0) ?? plans;
  }

  const failed = new Map<Plan, string>();
  for (const error of added) {
    const [only, ...more] = suspectsFor(error);
    if (only && more.length === 0 && !failed.has(only)) failed.set(only, error.message);
  }

  // An edit adds and removes no such comment, so they are in the same order before and after.
  const freed = after.expected.flatMap(({ range, isUsed }, index) => {
    const was = before.expected[index];
    return was?.isUsed && !isUsed ? { range, anchor: positions.before(was.range[1]) } : [];
  });
  const mended = [
    ...gone.filter(({ isSilenced }) => !isSilenced),
    ...freed.map(({ anchor }) => anchor),
  ];

  return {
    failed,
    isInDoubt: added.length > 0 && failed.size === 0,
    idle: lone.filter((plan) => !mended.some((anchor) => holds(plan.surroundings, anchor))),
    unused: freed.map(({ range }) => range),
  };
}
