// What --fix can do about each problem of a file.

import { Lines } from '../../templates/text.mjs';
import type { Finding } from '../judge/finding.mjs';
import type { Weighed } from '../judge/weight.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { typedTemplates } from '../types/read-templates.mjs';
import {
  enclosingTests,
  fixableAmong,
  planChains,
  planLoneTests,
  refuse,
  type Plan,
} from './plans.mjs';
import { obstacleInFile } from './readiness.mjs';

export interface Remedy {
  isFixable: boolean;
  /** What else the fix would change, or why there is none and what to write by hand. */
  hints: string[];
}

/** A file's findings, and a plan for each that a guard would solve. The outermost plan is first. */
export interface PlannedFile {
  findings: Weighed[];
  plans: Plan[];
}

/** `saved` is the project as it is on the disk, where `snapshot` has edits. */
export function planFile(
  snapshot: Snapshot,
  file: string,
  findings: Weighed[],
  { loneTests = false, saved = snapshot } = {},
): PlannedFile {
  const problems = fixableAmong(findings);
  const templates = problems.length > 0 || loneTests ? typedTemplates(snapshot, file) : [];

  const plans = templates.flatMap((template) => {
    const own = [
      ...(problems.length > 0 ? planChains(template, problems) : []),
      ...(loneTests ? planLoneTests(template) : []),
    ];
    const obstacle = own.length > 0 ? obstacleInFile(saved, template) : undefined;
    return obstacle ? own.map((plan) => ({ ...plan, ...refuse(obstacle) })) : own;
  });
  plans.sort((a, b) => a.extent[0] - b.extent[0] || b.extent[1] - a.extent[1]);
  return { findings, plans };
}

export function remedyFor({ plans }: PlannedFile, finding: Finding): Remedy | undefined {
  const plan = plans.find((one) => one.finding === finding);
  if (!plan) return undefined;

  const best = plan.way(0);
  if (!best) {
    const hints = [plan.obstacle, plan.advice?.()].filter((hint) => hint !== undefined);
    return { isFixable: false, hints };
  }

  const { text, rangeOf } = plan.template;
  const lines = enclosingTests(plan, best).map(
    ({ call }) => new Lines(text).positionOf(rangeOf(call)[0]).line,
  );
  const also = `The fix also rewrites the test on line ${lines.join(' and line ')}, so that it narrows.`;
  return { isFixable: true, hints: lines.length > 0 ? [also] : [] };
}
