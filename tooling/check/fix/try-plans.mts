// Tries plans in memory, and keeps those that add no Glint error. Each round gives every file one
// trial, so that they share one program.

import { applyEdits } from '../../rewrites/edits.mjs';
import { errorsIn, type Errors } from '../project/errors.mjs';
import type { Snapshot } from '../project/snapshot.mjs';
import { importEdits, withoutComment } from './file-edits.mjs';
import type { Plan } from './plans.mjs';
import type { Format } from './prettier.mjs';
import { review, type Attempt, type Review, type Trial } from './review.mjs';

export interface Work {
  file: string;
  plans: Plan[];
  format: Format;
}

export interface Result {
  kept: Attempt[];
  /** The plans that failed in every way, each with the error of its best. */
  dropped: Map<Plan, string>;
  removedComments: number;
}

/** What is still to be tried in a file. */
interface Queue extends Work {
  /** The plans that are still in, each with the rank of its best way that has not failed. */
  ranks: ReadonlyMap<Plan, number>;
  firstErrors: ReadonlyMap<Plan, string>;
  /** How many plans to try at once. It is halved while an error has several suspects. */
  most: number;
}

const NO_ERRORS: Errors = { errors: [], expected: [] };

export async function tryPlans(
  base: Snapshot,
  work: Work[],
): Promise<{ snapshot: Snapshot; results: Map<string, Result> }> {
  const results = new Map<string, Result>();
  const texts = new Map<string, string>();
  const before = new Map<string, Errors>();
  function errorsBefore(file: string): Errors {
    const errors = before.get(file) ?? errorsIn(base, file);
    before.set(file, errors);
    return errors;
  }

  let snapshot = base;
  let isCurrent = true;
  let open = work.map((one) => begin(one, () => errorsBefore(one.file)));

  while (open.length > 0) {
    const trials = new Map<Queue, Trial>();
    for (const queue of open) trials.set(queue, await nextTrial(base, queue));
    for (const [{ file }, { text }] of trials) texts.set(file, text);
    snapshot = base.edited(texts);
    isCurrent = true;

    open = [];
    for (const [queue, trial] of trials) {
      const { file, format } = queue;
      base.request.progress(`Trying fixes in file ${results.size + 1} of ${work.length}`);

      const after = trial.attempts.length > 0 ? errorsIn(snapshot, file) : NO_ERRORS;
      const verdict = review(trial, () => errorsBefore(file), after);
      if (verdict.failed.size > 0 || verdict.isInDoubt || verdict.idle.length > 0) {
        open.push(advance(queue, trial, verdict));
        continue;
      }

      const { unused } = verdict;
      const dropped = [...queue.firstErrors].filter(([plan]) => !queue.ranks.has(plan));
      results.set(file, {
        kept: trial.attempts,
        dropped: new Map(dropped),
        removedComments: unused.length,
      });
      if (unused.length === 0) continue;

      const removals = unused.map((range) => withoutComment(trial.text, range));
      texts.set(file, await format(applyEdits(trial.text, removals)));
      isCurrent = false;
    }
  }
  return { snapshot: isCurrent ? snapshot : base.edited(texts), results };
}

// A lone test is worth a trial only if there is an error that it might mend.
function begin(work: Work, errorsBefore: () => Errors): Queue {
  const mayHelp = ({ finding, surroundings: [start, end] }: Plan): boolean =>
    finding !== undefined ||
    errorsBefore().errors.some(({ offset }) => start <= offset && offset < end);

  const plans = work.plans.filter(mayHelp).sort(outerFirst);
  const ranks = new Map(plans.map((plan) => [plan, 0]));
  return { ...work, ranks, firstErrors: new Map(), most: Infinity };
}

function outerFirst(a: Plan, b: Plan): number {
  return a.extent[0] - b.extent[0] || b.extent[1] - a.extent[1];
}

/** The best way left of each plan. One that is inside another waits, so that blame is never shared. */
async function nextTrial(base: Snapshot, { file, format, ranks, most }: Queue): Promise<Trial> {
  const attempts: Attempt[] = [];
  for (const [plan, rank] of ranks) {
    const way = plan.way(rank);
    const isFree = plan.extent[0] >= (attempts.at(-1)?.plan.extent[1] ?? 0);
    if (way && isFree && attempts.length < most) attempts.push({ plan, way });
  }

  const original = base.project.disk.read(file) ?? '';
  if (attempts.length === 0) return { attempts, original, edits: [], text: original };

  const ways = attempts.map(({ way }) => way);
  const strict = attempts.map(({ plan }) => plan.template).find(({ script }) => script);
  const edits = [
    ...(strict ? importEdits(base, strict, ways) : []),
    ...ways.flatMap((way) => way.edits),
  ];
  return { attempts, original, edits, text: await format(applyEdits(original, edits)) };
}

function advance(queue: Queue, { attempts }: Trial, verdict: Review): Queue {
  if (verdict.isInDoubt) return { ...queue, most: Math.ceil(attempts.length / 2) };

  const ranks = new Map(queue.ranks);
  const firstErrors = new Map(queue.firstErrors);
  for (const { plan } of verdict.idle) ranks.delete(plan);
  for (const [{ plan }, error] of verdict.failed) {
    const rank = (ranks.get(plan) ?? 0) + 1;
    if (plan.way(rank)) ranks.set(plan, rank);
    else ranks.delete(plan);
    if (!firstErrors.has(plan)) firstErrors.set(plan, error);
  }
  return { ...queue, ranks, firstErrors, most: Infinity };
}
