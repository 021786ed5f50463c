// Tries plans in memory, and keeps those that add no Glint error. Each round gives every file one
// trial, so that they share one program.

import { applyEdits } from '../../rewrites/edits.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { importEdits, withoutComment } from './file-edits.mjs';
import { errorsIn, type Errors } from './glint-errors.mjs';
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
  dropped: ReadonlyMap<Plan, string>;
  removedComments: number;
}

/** What is still to be tried in a file. */
interface Queue extends Work {
  /** The plans that are still in, each with the rank of its best way that has not failed. */
  ranks: ReadonlyMap<Plan, number>;
  firstErrors: ReadonlyMap<Plan, string>;
  /** The plans that have just failed. Their next ways are tried without the others, which is quicker. */
  retrying: Plan[];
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
  const known = new Map<string, Errors>();
  function errorsBefore(file: string): Errors {
    const errors = known.get(file) ?? errorsIn(base, file);
    known.set(file, errors);
    return errors;
  }

  let snapshot = base;
  let open = work.map((one) => begin(one, () => errorsBefore(one.file)));

  while (open.length > 0) {
    const trials = new Map<Queue, Trial>();
    for (const queue of open) trials.set(queue, await nextTrial(base, queue));
    for (const [{ file }, { text }] of trials) texts.set(file, text);
    snapshot = snapshot.edited(texts);

    open = [];
    for (const [queue, trial] of trials) {
      const { file, format, retrying, ranks, firstErrors } = queue;
      base.request.progress(`Trying fixes in file ${results.size + 1} of ${work.length}`);

      const after = trial.attempts.length > 0 ? errorsIn(snapshot, file) : NO_ERRORS;
      const verdict = review(trial, () => errorsBefore(file), after);
      const holds = verdict.failed.size + verdict.idle.length === 0 && !verdict.isInDoubt;
      if (!holds || retrying.length > 0) {
        open.push(advance(queue, trial, verdict));
        continue;
      }

      const removals = verdict.unused.map((range) => withoutComment(trial.text, range));
      if (removals.length > 0) texts.set(file, await format(applyEdits(trial.text, removals)));

      const dropped = new Map([...firstErrors].filter(([plan]) => !ranks.has(plan)));
      results.set(file, { kept: trial.attempts, dropped, removedComments: removals.length });
    }
  }
  return { snapshot: snapshot.edited(texts), results };
}

// A lone test is worth a trial only if there is an error that it might mend.
function begin(work: Work, errorsBefore: () => Errors): Queue {
  const mayHelp = ({ finding, surroundings: [start, end] }: Plan): boolean =>
    finding !== undefined ||
    errorsBefore().errors.some(({ offset }) => start <= offset && offset < end);

  const ranks = new Map(work.plans.filter(mayHelp).map((plan) => [plan, 0]));
  return { ...work, ranks, firstErrors: new Map(), retrying: [], most: Infinity };
}

/** The best way left of each plan. One that is inside another waits, so that blame is never shared. */
async function nextTrial(base: Snapshot, queue: Queue): Promise<Trial> {
  const { file, format, ranks, retrying, most } = queue;
  const attempts: Attempt[] = [];
  for (const plan of retrying.length > 0 ? retrying : ranks.keys()) {
    const way = plan.way(ranks.get(plan) ?? 0);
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

function advance(queue: Queue, { attempts }: Trial, { failed, idle, isInDoubt }: Review): Queue {
  if (isInDoubt) return { ...queue, most: Math.ceil(attempts.length / 2) };

  const ranks = new Map(queue.ranks);
  const firstErrors = new Map(queue.firstErrors);
  for (const { plan } of idle) ranks.delete(plan);
  for (const [{ plan }, error] of failed) {
    const rank = (ranks.get(plan) ?? 0) + 1;
    if (plan.way(rank)) ranks.set(plan, rank);
    else ranks.delete(plan);
    if (!firstErrors.has(plan)) firstErrors.set(plan, error);
  }

  const retrying = attempts
    .filter((one) => failed.has(one) && ranks.has(one.plan))
    .map(({ plan }) => plan);
  return { ...queue, ranks, firstErrors, retrying, most: Infinity };
}
