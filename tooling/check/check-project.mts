// One project, from its templates to what is to be reported: judge, compare, weigh and fix.

import type { Texts } from './files/disk.mjs';
import { fix } from './fix/fix.mjs';
import { planFile, remedyFor } from './fix/planned-file.mjs';
import { hasStrictNulls, NEEDS_STRICT_NULLS } from './fix/readiness.mjs';
import { judgeFile, judgeFiles } from './judge-files.mjs';
import type { Finding, Judgement } from './judge/finding.mjs';
import { compare } from './judge/since.mjs';
import type { Options } from './options.mjs';
import type { Snapshot } from './program/snapshot.mjs';
import type { Outcome } from './report/outcome.mjs';

/** `atBase` holds the files as they were, under --since. */
export async function checkProject(
  snapshot: Snapshot,
  atBase: Texts | undefined,
  options: Options,
): Promise<Outcome> {
  const { now, before, warnings } = judgeFiles(snapshot, atBase);
  function findingsOf(file: string, judgement: Judgement): Finding[] {
    const past = before?.get(file);
    return (past ? compare(past, judgement) : judgement.findings).map((one) => weigh(one, options));
  }

  // Under --since, only what is listed is fixed.
  const mayFix = options.fix && hasStrictNulls(snapshot.project);
  const loneTests = mayFix && !before;
  const planned = new Map(
    [...now].map(([file, judged]) => [
      file,
      planFile(snapshot, file, findingsOf(file, judged), { loneTests }),
    ]),
  );
  const judgeAgain = (edited: Snapshot, file: string): Finding[] =>
    findingsOf(file, judgeFile(edited, file));
  const fixed = mayFix ? await fix(snapshot, { planned, judgeAgain, loneTests }) : undefined;

  const templates = [...snapshot.files.values()].flatMap((file) => file.templates);
  const refusals = options.fix && !mayFix ? [`Nothing was fixed. ${NEEDS_STRICT_NULLS}`] : [];
  return {
    entries: [...(fixed?.planned ?? planned).values()].flatMap((file) =>
      file.findings.map((one) => ({ ...one, remedy: remedyFor(file, one) })),
    ),
    templates: templates.filter(({ state }) => state === 'typed' || state === 'plain').length,
    unchecked: templates.flatMap((one) =>
      one.state === 'unchecked' ? { place: one, message: `Not checked, since ${one.reason}.` } : [],
    ),
    failures: [
      ...templates.flatMap((one) =>
        one.state === 'broken' ? { place: one, message: one.reason } : [],
      ),
      ...[...now.values()].flatMap(({ failures }) => failures),
      ...[...refusals, ...(fixed?.failures ?? [])].map((message) => ({ message })),
    ],
    warnings: [...warnings, ...(fixed?.warnings ?? [])].map((text) => ({
      message: `Warning: ${text}`,
    })),
    saved: fixed?.saved,
  };
}

/** What the flags and the ignore comments make of a finding. */
function weigh(finding: Finding, { strict, allow }: Options): Finding {
  const { verdict, ignoredAt } = finding;
  const own = strict && verdict === 'last-member' ? 'problem' : finding.weight;
  const weight = own === 'problem' && ignoredAt !== undefined ? 'none' : own;
  const isAllowed = weight === 'problem' && allow.includes(verdict);
  return { ...finding, weight: isAllowed ? 'none' : weight, isAllowed };
}
