// Tries plans in memory, and keeps those that add no Glint error. Each round gives every file one
// trial, so that they share one program.

import { applyEdits } from '../../rewrites/edits.mjs';
import { combine, NO_CHANGE, type Rewrite } from '../../rewrites/rewrite.mjs';
import { memoized } from '../memoized.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { importEdits, withoutComment } from './file-edits.mjs';
import { errorsIn, type Errors } from './glint-errors.mjs';
import type { Plan } from './plans.mjs';
import { formatterFor, type Format } from './prettier.mjs';
import { review, type Review, type Trial } from './review.mjs';

export interface FileResult {
  kept: Trial['ways'];
  /** The plans that failed in every way, each with the error of its best. */
  dropped: ReadonlyMap<Plan, string>;
  removedComments: number;
}

/** What is still to be tried in a file. */
interface PendingFile {
  file: string;
  format: Format;
  /** The plans that are still in, each with the rank of its best way that has not failed. */
  ranks: Map<Plan, number>;
  firstErrors: Map<Plan, string>;
  /** The plans that have just failed. Their next ways are tried without the others, which is quicker. */
  retrying: Plan[];
  /** How many plans to try at once. It is halved while an error has several suspects. */
  most: number;
}

const NO_ERRORS: Errors = { errors: [], expected: [] };

export async function tryPlans(
  base: Snapshot,
  plansByFile: ReadonlyMap<string, Plan[]>,
): Promise<{ snapshot: Snapshot; results: Map<string, FileResult> }> {
  const { root, disk } = base.project;
  const results = new Map<string, FileResult>();
  const texts = new Map<string, string>();
  const errorsBefore = memoized((file: string) => errorsIn(base, file));

  // A lone test is worth a trial only if there is an error that it might mend.
  const mayHelp = ({ finding, template, surroundings: [start, end] }: Plan): boolean =>
    finding !== undefined ||
    errorsBefore(template.file).errors.some(({ offset }) => start <= offset && offset < end);

  const open = new Set<PendingFile>();
  for (const [file, plans] of plansByFile) {
    const ranks = new Map(
      plans.filter((plan) => plan.way(0) && mayHelp(plan)).map((plan) => [plan, 0]),
    );
    if (ranks.size === 0) continue;

    const format = await formatterFor(root, file, disk.read(file) ?? '');
    open.add({ file, format, ranks, firstErrors: new Map(), retrying: [], most: Infinity });
  }

  let snapshot = base;
  while (open.size > 0) {
    const trials = new Map<PendingFile, Trial>();
    for (const pending of open) trials.set(pending, await nextTrial(base, pending));
    for (const [{ file }, { text }] of trials) texts.set(file, text);
    snapshot = snapshot.edited(texts);

    for (const [pending, trial] of trials) {
      const { file, format, retrying, ranks, firstErrors } = pending;
      base.request.progress(
        `Trying fixes in file ${results.size + 1} of ${results.size + open.size}`,
      );

      const after = trial.ways.size > 0 ? errorsIn(snapshot, file) : NO_ERRORS;
      const verdict = review(trial, () => errorsBefore(file), after);
      const holds = verdict.failed.size + verdict.idle.length === 0 && !verdict.isInDoubt;
      if (!holds || retrying.length > 0) {
        advance(pending, trial, verdict);
        continue;
      }

      const removals = verdict.unused.map((range) => withoutComment(trial.text, range));
      if (removals.length > 0) texts.set(file, await format(applyEdits(trial.text, removals)));

      const dropped = new Map([...firstErrors].filter(([plan]) => !ranks.has(plan)));
      results.set(file, { kept: trial.ways, dropped, removedComments: removals.length });
      open.delete(pending);
    }
  }
  return { snapshot: snapshot.edited(texts), results };
}

/** The best way left of each plan. One that is inside another waits, so that blame is never shared. */
async function nextTrial(base: Snapshot, pending: PendingFile): Promise<Trial> {
  const { file, format, ranks, retrying, most } = pending;
  const ways = new Map<Plan, Rewrite>();
  let end = 0;
  for (const plan of retrying.length > 0 ? retrying : ranks.keys()) {
    const way = plan.way(ranks.get(plan) ?? 0);
    if (!way || plan.extent[0] < end || ways.size === most) continue;
    ways.set(plan, way);
    end = plan.extent[1];
  }

  const original = base.project.disk.read(file) ?? '';
  if (ways.size === 0) return { ways, original, edits: [], text: original };

  const strict = [...ways.keys()].find(({ template }) => template.script)?.template;
  const all = combine([...ways.values()]) ?? NO_CHANGE;
  const edits = [...(strict ? importEdits(base, strict, all) : []), ...all.edits];
  return { ways, original, edits, text: await format(applyEdits(original, edits)) };
}

function advance(pending: PendingFile, { ways }: Trial, { failed, idle, isInDoubt }: Review): void {
  pending.most = isInDoubt ? Math.ceil(ways.size / 2) : Infinity;
  if (isInDoubt) return;

  const { ranks, firstErrors } = pending;
  for (const plan of idle) ranks.delete(plan);
  for (const [plan, error] of failed) {
    const rank = (ranks.get(plan) ?? 0) + 1;
    if (plan.way(rank)) ranks.set(plan, rank);
    else ranks.delete(plan);
    if (!firstErrors.has(plan)) firstErrors.set(plan, error);
  }
  pending.retrying = [...ways.keys()].filter((plan) => failed.has(plan) && ranks.has(plan));
}
