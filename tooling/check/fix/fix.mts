// From findings to edits that were tried and hold, and then to the disk.

import { firstLineOf } from '../cannot-check.mjs';
import { shown } from '../files/paths.mjs';
import type { Weighed } from '../judge/weight.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { planFile, type PlannedFile } from './planned-file.mjs';
import { enclosingTests, refuse, type Plan } from './plans.mjs';
import { dependencyWarnings, requireHelpers } from './readiness.mjs';
import { save } from './save.mjs';
import { tryPlans, type FileResult } from './try-plans.mjs';

/** The edits to one file. */
export interface Tally {
  chains: number;
  tests: number;
  comments: number;
}

export interface Fixed {
  /** Of each file, as it now is on the disk. */
  planned: Map<string, PlannedFile>;
  saved: Tally[];
  failures: string[];
  warnings: string[];
}

interface FixOptions {
  /** Of each file, before any fix. */
  planned: ReadonlyMap<string, PlannedFile>;
  judgeAgain: (snapshot: Snapshot, file: string) => Weighed[];
  /** Whether to rewrite a lone test where that mends an error. */
  loneTests: boolean;
}

export async function fix(start: Snapshot, options: FixOptions): Promise<Fixed> {
  const { disk } = start.project;
  const { judgeAgain, loneTests } = options;
  const all = [...options.planned.values()].flatMap(({ plans }) => plans);
  requireHelpers(start, all);

  const planned = new Map(options.planned);
  const tallies = new Map<string, Tally>();
  let snapshot = start;

  // A fix may narrow what another chain tests, so each file that changed is judged and planned again.
  let files = [...planned.keys()];
  while (files.length > 0) {
    const plans = new Map(files.map((file) => [file, planned.get(file)?.plans ?? []]));
    const tried = await tryPlans(snapshot, plans);
    snapshot = tried.snapshot;
    files = [];

    for (const [file, result] of tried.results) {
      const before = planned.get(file) ?? { findings: [], plans: [] };
      const isChanged = result.kept.size > 0;
      const after = isChanged
        ? planFile(snapshot, file, judgeAgain(snapshot, file), { loneTests, saved: start })
        : before;
      planned.set(file, { ...after, plans: withDropped(before.plans, result, after.plans) });
      if (!isChanged) continue;

      tallies.set(file, add(tallies.get(file), result));
      files.push(file);
    }
  }

  const failures: string[] = [];
  for (const [file, original] of options.planned) {
    try {
      if (tallies.has(file))
        save(file, disk.read(file) ?? '', snapshot.project.disk.read(file) ?? '');
    } catch (error) {
      failures.push(`${shown(file)} was not fixed: ${firstLineOf(error)}.`);
      planned.set(file, original);
      tallies.delete(file);
    }
  }
  return {
    planned,
    saved: [...tallies.values()],
    failures,
    warnings: dependencyWarnings([...tallies.keys()]),
  };
}

/**
 * The plans that are left, where each that was dropped says why and is not tried again. If the fixes
 * brought other chains to light, nothing says which is which, and all are tried anew.
 */
function withDropped(before: Plan[], { kept, dropped }: FileResult, after: Plan[]): Plan[] {
  const was = before.filter((plan) => plan.finding && !kept.has(plan));
  const chains = after.filter(({ finding }) => finding);
  const subjects = (plans: Plan[]): string =>
    String(plans.map(({ finding }) => finding?.subject.text));
  if (subjects(was) !== subjects(chains)) return after;

  return after.map((plan) => {
    const former = was[chains.indexOf(plan)];
    const error = former && dropped.get(former);
    if (!error) return plan;
    const obstacle = `A fix was dropped, since Glint would say: ${error} Change what would fail, and run --fix again.`;
    return { ...plan, ...refuse(obstacle) };
  });
}

function add(tally: Tally | undefined, { kept, removedComments }: FileResult): Tally {
  const { chains = 0, tests = 0, comments = 0 } = tally ?? {};
  const guarded = [...kept.keys()].filter(({ finding }) => finding).length;
  const enclosing = new Set([...kept].flatMap(([plan, way]) => enclosingTests(plan, way)));
  return {
    chains: chains + guarded,
    tests: tests + kept.size - guarded + enclosing.size,
    comments: comments + removedComments,
  };
}
