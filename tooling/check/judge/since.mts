// Compares what was found in a file with what its decisions were at the base.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';
import type { Finding } from './finding.mjs';
import type { Judgement } from './judge.mjs';
import { newTagsIn } from './new-tags.mjs';
import { pairDecisions } from './pairs.mjs';

/** What a file of today had at the base, wherever that stood. */
export interface FilePast {
  decisions: Decision[];
  /** Those that stood in the file itself, even if another has taken them over. */
  own: Decision[];
  unusedIgnores: number;
}

/** Gives each file its own decisions, and those that it took over from files that lost them. */
export function pastsOf(
  before: ReadonlyMap<string, Judgement>,
  now: ReadonlyMap<string, Judgement>,
): (file: string) => FilePast {
  const allOf = (files: typeof now): Decision[] =>
    [...files.values()].flatMap((one) => one.decisions);
  const pairs = pairDecisions(allOf(before), allOf(now));
  const claimed = new Set(pairs.values());

  return (file) => {
    const own = before.get(file)?.decisions ?? [];
    const decisions = [
      ...(now.get(file)?.decisions ?? []).flatMap((one) => pairs.get(one) ?? []),
      ...own.filter((one) => !claimed.has(one)),
    ];
    const files = [...new Set([file, ...decisions.map(({ finding }) => finding.file)])];
    const findings = files.flatMap((one) => before.get(one)?.findings ?? []);
    return { decisions, own, unusedIgnores: findings.filter(isUnusedIgnore).length };
  };
}

/** Today's findings, with those that the base had marked as old, and one for each decision that a new tag reaches. */
export function compare(past: FilePast, now: Judgement): Finding[] {
  const pairs = pairDecisions(past.decisions, now.decisions);
  const news = newTagsIn(now.decisions, pairs, past.own);

  const accepting = [...news.values()].map(({ ignoredAt }) => ignoredAt);
  const unused = now.findings.filter((one) => isUnusedIgnore(one) && !accepting.includes(one.line));
  const others = now.findings.flatMap((finding) => {
    if (isUnusedIgnore(finding))
      return unused.includes(finding)
        ? { ...finding, isOld: unused.indexOf(finding) < past.unusedIgnores }
        : [];

    const owners = now.decisions.filter(({ findings }) => findings.includes(finding));
    // A new tag is reported once, and does not make an old problem a new one.
    const reported = owners
      .flatMap((one) => news.get(one) ?? [])
      .filter(({ weight }) => weight === 'problem');
    const isReported = (tag: Value): boolean => reported.some(({ tags }) => tags.includes(tag));
    if (finding.tags.length > 0 && finding.tags.every(isReported)) return [];

    const isOld =
      finding.ignoredAt !== undefined || owners.some((is) => had(pairs.get(is), finding));
    return { ...finding, isOld };
  });
  return [...news.values(), ...others];
}

function isUnusedIgnore({ verdict }: Finding): boolean {
  return verdict === 'unused-ignore';
}

function had(was: Decision | undefined, { verdict, weight, tags }: Finding): boolean {
  const old = verdict === 'unknown-tag' ? tags : tags.filter((tag) => was?.tags.includes(tag));
  return (was?.findings ?? []).some(
    (one) =>
      one.verdict === verdict &&
      one.weight === weight &&
      one.ignoredAt === undefined &&
      old.every((tag) => one.tags.includes(tag)),
  );
}
