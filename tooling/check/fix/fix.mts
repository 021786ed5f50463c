// From findings to edits that were tried and hold, and then to the disk.

import { Lines } from '../../templates/text.mjs';
import { firstLineOf } from '../cannot-check.mjs';
import type { Finding } from '../judge/finding.mjs';
import { shown } from '../project/paths.mjs';
import { typedTemplates } from '../project/read-templates.mjs';
import type { Snapshot } from '../project/snapshot.mjs';
import { enclosingTests, isFixable, planChains, planLoneTests, type Plan } from './plans.mjs';
import { formatterFor, type Format } from './prettier.mjs';
import { asFileAllows, dependencyWarnings, requireHelpers } from './readiness.mjs';
import { save } from './save.mjs';
import { tryPlans, type Result, type Work } from './try-plans.mjs';

/** What --fix can do about a problem. */
export interface Remedy {
  isFixable: boolean;
  /** Why it is not, or what else the fix would change. */
  hint: string | undefined;
}

export interface Tally {
  chains: number;
  tests: number;
  comments: number;
}

/** A file's findings, and the remedy for each that a guard would solve. */
export interface Standing {
  findings: Finding[];
  remedies: Map<Finding, Remedy>;
}

export interface Fixed {
  /** Of each file, as it now is on the disk. */
  standings: Map<string, Standing>;
  saved: Tally[];
  failures: string[];
  warnings: string[];
}

interface Brief {
  /** The findings of each file, before any fix. */
  findings: ReadonlyMap<string, Finding[]>;
  judgeAgain: (snapshot: Snapshot, file: string) => Finding[];
  /** Whether to rewrite a lone test where that mends an error. */
  loneTests: boolean;
}

/** What --fix would do in a file, as far as can be said without trying it. */
export function standingOf(snapshot: Snapshot, file: string, findings: Finding[]): Standing {
  return { findings, remedies: remediesFor(plansFor(snapshot, snapshot, file, findings, false)) };
}

export async function fix(
  start: Snapshot,
  { findings, judgeAgain, loneTests }: Brief,
): Promise<Fixed> {
  const { root, disk } = start.project;
  const plansIn = (snapshot: Snapshot, file: string, found: Finding[]): Plan[] =>
    plansFor(start, snapshot, file, found, loneTests);

  let plans = new Map([...findings].map(([file, found]) => [file, plansIn(start, file, found)]));
  requireHelpers(start, [...plans.values()].flat());

  const untouched = new Map(
    [...findings].map(([file, found]) => [
      file,
      { findings: found, remedies: remediesFor(plans.get(file) ?? []) },
    ]),
  );
  const standings = new Map(untouched);
  const tallies = new Map<string, Tally>();
  const formats = new Map<string, Format>();
  let snapshot = start;

  // A fix may narrow what another chain tests, so each file that changed is judged and planned again.
  while (plans.size > 0) {
    const work: Work[] = [];
    for (const [file, all] of plans) {
      const possible = all.filter(({ way }) => way(0));
      if (possible.length === 0) continue;

      const format = formats.get(file) ?? (await formatterFor(root, file, disk.read(file) ?? ''));
      formats.set(file, format);
      work.push({ file, plans: possible, format });
    }

    const tried = await tryPlans(snapshot, work);
    snapshot = tried.snapshot;
    plans = new Map();

    for (const [file, result] of tried.results) {
      if (result.kept.length === 0) {
        standings.set(file, withDropped(standings.get(file), result));
        continue;
      }
      const found = judgeAgain(snapshot, file);
      const next = plansIn(snapshot, file, found);
      plans.set(file, next);
      standings.set(file, { findings: found, remedies: remediesFor(next) });
      tallies.set(file, add(tallies.get(file), result));
    }
  }

  const failures: string[] = [];
  for (const file of [...tallies.keys()]) {
    try {
      save(file, disk.read(file) ?? '', snapshot.project.disk.read(file) ?? '');
    } catch (error) {
      failures.push(`${shown(file)} was not fixed: ${firstLineOf(error)}.`);
      standings.set(file, withDropped(untouched.get(file)));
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

function plansFor(
  start: Snapshot,
  snapshot: Snapshot,
  file: string,
  findings: Finding[],
  loneTests: boolean,
): Plan[] {
  const problems = findings.filter(isFixable);
  if (problems.length === 0 && !loneTests) return [];

  return typedTemplates(snapshot, file)
    .flatMap((template) => [
      ...(problems.length > 0 ? planChains(template, problems) : []),
      ...(loneTests ? planLoneTests(template) : []),
    ])
    .map((plan) => asFileAllows(start, start.project.disk.read(file) ?? '', plan));
}

function remediesFor(plans: Plan[]): Standing['remedies'] {
  const remedies: Standing['remedies'] = new Map();
  for (const plan of plans) {
    const { finding, template, obstacle } = plan;
    const best = plan.way(0);
    const lines = (best ? enclosingTests(plan, best) : []).map(
      ({ call }) => new Lines(template.text).positionOf(template.rangeOf(call)[0]).line,
    );
    const also = `The fix also rewrites the test on line ${lines.join(' and line ')}, so that it narrows.`;
    if (finding)
      remedies.set(finding, { isFixable: !!best, hint: lines.length > 0 ? also : obstacle });
  }
  return remedies;
}

function withDropped(standing: Standing | undefined, result?: Result): Standing {
  const remedies = new Map(standing?.remedies);
  for (const [{ finding }, error] of result?.dropped ?? []) {
    const hint = `A fix was dropped, since Glint would say: ${error} Change what would fail and run --fix again, or guard the chain by hand.`;
    if (finding) remedies.set(finding, { isFixable: false, hint });
  }
  return { findings: standing?.findings ?? [], remedies };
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
