// One project, from its templates to what is to be reported: judge, compare, weigh and fix.

import { fix } from './fix/fix.mjs';
import { planFile, remedyFor } from './fix/planned-file.mjs';
import { hasStrictNulls, NEEDS_STRICT_NULLS } from './fix/readiness.mjs';
import type { History } from './history/history.mjs';
import { judgeBase } from './judge-base.mjs';
import { judgeFile, sideOf } from './judge-files.mjs';
import type { Judgement } from './judge/judge.mjs';
import type { UntypedAtBase } from './judge/untyped-at-base.mjs';
import { weigh, type Dated, type Weighed } from './judge/weight.mjs';
import type { Options } from './options.mjs';
import { resolutionWarnings } from './program/glint-types.mjs';
import type { Snapshot } from './program/snapshot.mjs';
import type { Outcome, Remark } from './report/outcome.mjs';

/** `isReported` picks among the snapshot's files, which under --since include all that have changed. */
export async function checkProject(
  snapshot: Snapshot,
  isReported: (file: string) => boolean,
  history: History | undefined,
  options: Options,
): Promise<Outcome> {
  const today = sideOf(snapshot);
  const now = [...today.judged].filter(([file]) => isReported(file));
  const base = history && judgeBase(today, history);

  function findingsOf(file: string, judgement: Judgement): Weighed[] {
    const dated: Dated[] = base
      ? base.compare(file, judgement)
      : judgement.findings.map((finding) => ({ finding, age: { kind: 'new' } }));
    return dated.map((one) => ({ ...one, weight: weigh(one, options) }));
  }

  // Under --since, only what is listed is fixed.
  const mayFix = options.fix && hasStrictNulls(snapshot.project);
  const loneTests = mayFix && !base;
  const planned = new Map(
    now.map(([file, judgement]) => [
      file,
      planFile(snapshot, file, findingsOf(file, judgement), { loneTests }),
    ]),
  );
  const judgeAgain = (edited: Snapshot, file: string): Weighed[] =>
    findingsOf(file, judgeFile(edited, file));
  const fixed = mayFix ? await fix(snapshot, { planned, judgeAgain, loneTests }) : undefined;

  const templates = [...snapshot.files].flatMap(([file, one]) =>
    isReported(file) ? one.templates : [],
  );
  const decisions = now.flatMap(([, one]) => one.decisions);
  const blindSpots = base?.blindSpotsOf(decisions);
  const warnings = [
    resolutionWarnings(snapshot),
    blindSpots?.warnings ?? [],
    fixed?.warnings ?? [],
  ];
  const refusals = options.fix && !mayFix ? [`Nothing was fixed. ${NEEDS_STRICT_NULLS}`] : [];
  return {
    entries: [...(fixed?.planned ?? planned).values()].flatMap((file) =>
      file.findings.map((one) => ({ ...one, remedy: remedyFor(file, one.finding) })),
    ),
    templates: templates.filter(({ state }) => state === 'typed' || state === 'plain').length,
    unchecked: templates.flatMap((one) =>
      one.state === 'unchecked' ? { place: one, message: `Not checked, since ${one.reason}.` } : [],
    ),
    uncheckedAtBase: (base?.unchecked ?? []).filter(isReported).map((file) => ({
      place: { file, line: 1, column: 1 },
      message: 'Glint did not check this at the base, so its new tags are not known.',
    })),
    untypedAtBase: describeUntyped(base?.untypedAmong(decisions) ?? []),
    unseen: blindSpots?.unseen ?? [],
    failures: [
      ...templates.flatMap((one) =>
        one.state === 'broken' ? { place: one, message: one.reason } : [],
      ),
      ...now.flatMap(([, { failures }]) => failures),
      ...[...refusals, ...(fixed?.failures ?? [])].map((message) => ({ message })),
    ],
    warnings: warnings.flat().map((text) => ({ message: `Warning: ${text}` })),
    saved: fixed?.saved,
  };
}

/** A place counts once, however many subjects it has. */
function describeUntyped(all: UntypedAtBase[]): Remark[] {
  const byPlace = new Map<string, Remark>();
  for (const { decision, name } of all.toReversed()) {
    const { file, line, column, subject } = decision.site;
    const tags = name === subject.text ? 'its new tags' : `the new tags of ${subject.text}`;
    const message = `${name} was any at the base, so ${tags} are not known.`;
    byPlace.set(`${file}:${line}:${column}`, { place: decision.site, message });
  }
  return [...byPlace.values()].reverse();
}
