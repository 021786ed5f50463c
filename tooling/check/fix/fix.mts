// From findings to edits that were tried and hold, and then to the disk.

import { firstLineOf } from '../cannot-check.mjs';
import { shown } from '../files/paths.mjs';
import type { Finding } from '../judge/finding.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { enclosingTests, refused, type Plan } from './plans.mjs';
import { formatterFor, type Format } from './prettier.mjs';
import { dependencyWarnings, requireHelpers } from './readiness.mjs';
import { save } from './save.mjs';
import { standingOf, type Standing } from './standings.mjs';
import { tryPlans, type Result, type Work } from './try-plans.mjs';

/** The edits to one file. */
export interface Tally {
  chains: number;
  tests: number;
  comments: number;
}

export interface Fixed {
  /** Of each file, as it now is on the disk. */
  standings: Map<string, Standing>;
  saved: Tally[];
  failures: string[];
  warnings: string[];
}

interface Brief {
  /** Of each file, before any fix. */
  standings: ReadonlyMap<string, Standing>;
  judgeAgain: (snapshot: Snapshot, file: string) => Finding[];
  /** Whether to rewrite a lone test where that mends an error. */
  loneTests: boolean;
}

export async function fix(start: Snapshot, brief: Brief): Promise<Fixed> {
  const { root, disk } = start.project;
  const { judgeAgain, loneTests } = brief;
  requireHelpers(
    start,
    [...brief.standings.values()].flatMap(({ plans }) => plans),
  );

  const standings = new Map(brief.standings);
  const tallies = new Map<string, Tally>();
  const formats = new Map<string, Format>();
  let snapshot = start;

  // A fix may narrow what another chain tests, so each file that changed is judged and planned again.
  let files = [...standings.keys()];
  while (files.length > 0) {
    const work: Work[] = [];
    for (const file of files) {
      const plans = standings.get(file)?.plans.filter(({ way }) => way(0)) ?? [];
      if (plans.length === 0) continue;

      const format = formats.get(file) ?? (await formatterFor(root, file, disk.read(file) ?? ''));
      formats.set(file, format);
      work.push({ file, plans, format });
    }

    const tried = await tryPlans(snapshot, work);
    snapshot = tried.snapshot;
    files = [];

    for (const [file, result] of tried.results) {
      const before = standings.get(file) ?? { findings: [], plans: [] };
      const isChanged = result.kept.length > 0;
      const after = isChanged
        ? standingOf(snapshot, file, judgeAgain(snapshot, file), { loneTests, saved: start })
        : before;
      standings.set(file, { ...after, plans: withDropped(before.plans, result, after.plans) });
      if (!isChanged) continue;

      tallies.set(file, add(tallies.get(file), result));
      files.push(file);
    }
  }

  const failures: string[] = [];
  for (const [file, original] of brief.standings) {
    try {
      if (tallies.has(file))
        save(file, disk.read(file) ?? '', snapshot.project.disk.read(file) ?? '');
    } catch (error) {
      failures.push(`${shown(file)} was not fixed: ${firstLineOf(error)}.`);
      standings.set(file, original);
      tallies.delete(file);
    }
  }
  return {
    standings,
    saved: [...tallies.values()],
    failures,
    warnings: dependencyWarnings([...tallies.keys()]),
  };
}

/**
 * The plans that are left, where each that was dropped says why and is not tried again. If the fixes
 * brought other chains to light, nothing says which is which, and all are tried anew.
 */
function withDropped(before: Plan[], { kept, dropped }: Result, after: Plan[]): Plan[] {
  const was = before.filter((plan) => plan.finding && !kept.some((one) => one.plan === plan));
  const chains = after.filter(({ finding }) => finding);
  const subjects = (plans: Plan[]): string => String(plans.map(({ finding }) => finding?.subject));
  if (subjects(was) !== subjects(chains)) return after;

  return after.map((plan) => {
    const former = was[chains.indexOf(plan)];
    const error = former && dropped.get(former);
    if (!error) return plan;
    return refused(
      plan,
      `A fix was dropped, since Glint would say: ${error} Change what would fail and run --fix again, or guard the chain by hand.`,
    );
  });
}

function add(tally: Tally | undefined, { kept, removedComments }: Result): Tally {
  const { chains = 0, tests = 0, comments = 0 } = tally ?? {};
  const guarded = kept.filter(({ plan }) => plan.finding).length;
  const enclosing = new Set(kept.flatMap(({ plan, way }) => enclosingTests(plan, way)));
  return {
    chains: chains + guarded,
    tests: tests + kept.length - guarded + enclosing.size,
    comments: comments + removedComments,
  };
}
