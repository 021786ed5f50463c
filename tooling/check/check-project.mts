// One project, from its templates to what is to be reported: read, judge, compare, weigh and fix.

import { firstLineOf } from './cannot-check.mjs';
import { fix, standingOf, type Fixed } from './fix/fix.mjs';
import { hasStrictNulls, NEEDS_STRICT_NULLS } from './fix/readiness.mjs';
import type { BlindSpot, Finding, Judgement } from './judge/finding.mjs';
import { judge } from './judge/judge.mjs';
import { compare } from './judge/since.mjs';
import type { Options } from './options.mjs';
import type { Texts } from './project/disk.mjs';
import { pastOf } from './project/past.mjs';
import { shown } from './project/paths.mjs';
import { typedTemplates } from './project/read-templates.mjs';
import type { Snapshot } from './project/snapshot.mjs';
import type { Entry, Outcome, Remark } from './report/outcome.mjs';

type Judged = Judgement & { failures: Remark[] };

/** `atBase` holds the files as they were, under --since. */
export async function checkProject(
  snapshot: Snapshot,
  atBase: Texts | undefined,
  options: Options,
): Promise<Outcome> {
  const past = atBase && judgePast(snapshot, atBase);
  const present = past?.isPresent ? past.judged : judgeAll(snapshot, (file) => file);

  function findingsOf(file: string, now: Judgement): Entry[] {
    const before = past?.judged.get(file);
    return (before ? compare(before, now) : now.findings).map((one) => weigh(one, options));
  }
  const findings = new Map([...present].map(([file, now]) => [file, findingsOf(file, now)]));

  const mayFix = options.fix && hasStrictNulls(snapshot.project);
  const fixed: Fixed | undefined = mayFix
    ? await fix(snapshot, {
        findings,
        judgeAgain: (edited, file) => findingsOf(file, judgeFile(edited, file)),
        loneTests: !past,
      })
    : undefined;

  const standings = [...findings].map(
    ([file, found]) => fixed?.standings.get(file) ?? standingOf(snapshot, file, found),
  );
  const templates = [...snapshot.files.values()].flatMap((file) => file.templates);
  const refusals = options.fix && !mayFix ? [`Nothing was fixed. ${NEEDS_STRICT_NULLS}`] : [];

  return {
    entries: standings.flatMap(({ findings: found, remedies }) =>
      found.map((one) => ({ isAllowed: false, ...one, remedy: remedies.get(one) })),
    ),
    templates: templates.filter(({ state }) => state === 'typed' || state === 'plain').length,
    unchecked: templates.flatMap((place) =>
      place.state === 'unchecked' ? { place, message: `Not checked, since ${place.reason}.` } : [],
    ),
    failures: [
      ...templates.flatMap((place) =>
        place.state === 'broken' ? { place, message: place.reason } : [],
      ),
      ...[...present.values()].flatMap(({ failures, blindSpots }) => [
        ...failures,
        ...blindSpots.map(describeBlind),
      ]),
      ...[...refusals, ...(fixed?.failures ?? [])].map((message) => ({ message })),
    ],
    warnings: [
      ...(past?.warnings(present) ?? []),
      ...(fixed?.warnings ?? []).map((message) => ({ message })),
    ],
    saved: fixed?.saved,
  };
}

/** What the flags and the ignore comments make of a finding. */
function weigh(finding: Finding, { strict, allow }: Options): Entry {
  const { verdict, ignoredAt } = finding;
  const own = strict && verdict === 'last-member' ? 'problem' : finding.weight;
  const weight = own === 'problem' && ignoredAt !== undefined ? 'none' : own;
  const isAllowed = weight === 'problem' && allow.includes(verdict);
  return { ...finding, weight: isAllowed ? 'none' : weight, isAllowed, remedy: undefined };
}

function judgePast(now: Snapshot, atBase: Texts) {
  const { snapshot, formerName, builtPackages } = pastOf(now, atBase);
  const judged = judgeAll(snapshot, formerName, now);

  function warnings(present: Map<string, Judged>): Remark[] {
    const built = builtPackages.map((folder) => ({
      message: `Warning: ${shown(folder)} has changed, but ${shown(now.project.config.file)} reads its built declarations, of which git has no history. A new member there is not seen as new here. To see it, point "paths" at its source.`,
    }));
    const blind = [...judged]
      .filter(([file]) => present.get(file)?.blindSpots.length === 0)
      .flatMap(([file, { blindSpots }]) =>
        blindSpots.map(({ subject, cause }) => ({
          message: `Warning: ${subject} in ${shown(file)} had no type at the base, where "${cause.specifier}" ${cause.fault}. So its new tags are not known.`,
        })),
      );
    return [...built, ...blind];
  }
  return { judged, isPresent: snapshot === now, warnings };
}

/** For each file of today, what is found in it under the name that it has in a snapshot. */
function judgeAll(
  snapshot: Snapshot,
  nameOf: (file: string) => string,
  today = snapshot,
): Map<string, Judged> {
  const files = [...today.files].filter(([, { templates }]) =>
    templates.some(({ state }) => state === 'typed'),
  );
  return new Map(
    files.map(([file], index) => {
      snapshot.request.progress(`Checking file ${index + 1} of ${files.length}`);
      return [file, judgeFile(snapshot, nameOf(file))];
    }),
  );
}

function judgeFile(snapshot: Snapshot, file: string): Judged {
  try {
    const all = typedTemplates(snapshot, file).map(judge);
    return {
      findings: all.flatMap(({ findings }) => findings),
      coverage: all.flatMap(({ coverage }) => coverage),
      blindSpots: all.flatMap(({ blindSpots }) => blindSpots),
      failures: [],
    };
  } catch (error) {
    const message = `Could not be checked: ${firstLineOf(error)}. See that Glint itself reads it.`;
    const failures = [{ place: { file, line: 1, column: 1 }, message }];
    return { findings: [], coverage: [], blindSpots: [], failures };
  }
}

function describeBlind({
  subject,
  cause: { file, specifier, fault },
  ...place
}: BlindSpot): Remark {
  return {
    place,
    message: `${subject} has no type, since ${shown(file)} imports "${specifier}", which ${fault}. Install, build or generate that, and run this again.`,
  };
}
