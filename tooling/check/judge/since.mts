// Compares what was found in a file with what its decisions were at the base.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';
import type { Finding } from './finding.mjs';
import type { Judgement } from './judge.mjs';
import { newTagsIn } from './new-tags.mjs';
import { pairDecisions, type Pairs } from './pairs.mjs';

/** What a file of today had at the base, wherever that stood. */
export interface FilePast {
  pairs: Pairs;
  /** What the file itself had, even if another has taken its decisions over. */
  own: Judgement | undefined;
  unusedIgnores: number;
}

/**
 * Gives each file its own decisions, and those that it took over from files that lost them. A file that
 * --fix has edited is judged anew, and its new decisions get the pasts that its old ones had.
 */
export function pastsOf(
  before: ReadonlyMap<string, Judgement>,
  now: ReadonlyMap<string, Judgement>,
): (file: string, judgement: Judgement) => FilePast {
  const allOf = (files: typeof now): Decision[] =>
    [...files.values()].flatMap((one) => one.decisions);
  const pairs = pairDecisions(allOf(before), allOf(now));

  return (file, judgement) => {
    const pasts = (now.get(file)?.decisions ?? []).flatMap((one) => pairs.get(one) ?? []);
    const files = new Set([file, ...pasts.map(({ finding }) => finding.file)]);
    const findings = [...files].flatMap((one) => before.get(one)?.findings ?? []);
    return {
      pairs: judgement === now.get(file) ? pairs : pairDecisions(pasts, judgement.decisions),
      own: before.get(file),
      unusedIgnores: findings.filter(isUnusedIgnore).length,
    };
  };
}

/** Today's findings, with those that the base had marked as old, and one for each decision that a new tag reaches. */
export function compare({ pairs, own, unusedIgnores }: FilePast, now: Judgement): Finding[] {
  const news = newTagsIn(now.decisions, pairs, own);

  const unused = now.findings.filter(isUnusedIgnore);
  const rest = now.findings.flatMap((finding) => {
    if (isUnusedIgnore(finding))
      return { ...finding, isOld: unused.indexOf(finding) < unusedIgnores };

    const owners = now.decisions.filter(({ findings }) => findings.includes(finding));
    // A new tag is reported once, and does not make an old problem a new one.
    const reported = owners
      .flatMap((one) => news.get(one) ?? [])
      .filter(({ weight, mendedBy }) => weight === 'problem' || mendedBy);
    const isReported = (tag: Value): boolean => reported.some(({ tags }) => tags.includes(tag));
    if (finding.tags.length > 0 && finding.tags.every(isReported)) return [];

    const isOld =
      finding.ignoredAt !== undefined ||
      (own?.findings ?? []).some((was) => wasHiddenBy(was, finding)) ||
      owners.some((is) => wasFoundAt(pairs.get(is), finding)) ||
      owners.some((is) => isOldGap(pairs.get(is), is, finding));
    return { ...finding, isOld };
  });
  return [...news.values(), ...rest];
}

function isUnusedIgnore({ verdict }: Finding): boolean {
  return verdict === 'unused-ignore';
}

/** Whether a decision of the base had this finding, for each of its tags that there was then. */
function wasFoundAt(was: Decision | undefined, { verdict, weight, tags }: Finding): boolean {
  const old = verdict === 'unknown-tag' ? tags : tags.filter((tag) => was?.tags.includes(tag));
  return (was?.findings ?? []).some(
    (one) =>
      one.verdict === verdict &&
      one.weight === weight &&
      one.ignoredAt === undefined &&
      old.every((tag) => one.tags.includes(tag)),
  );
}

/** A chain over `string` had the same gaps, before its type came to list the tags. */
function wasHiddenBy({ subject, admits }: Finding, is: Finding): boolean {
  const isGap = is.isChain && subject === is.subject && !is.admits;
  return isGap && admits !== undefined && is.tags.every(admits);
}

/** A test for a new tag makes a chain of a lone test. The old tags that it lacks never had a branch. */
function isOldGap(was: Decision | undefined, is: Decision, { verdict, tags }: Finding): boolean {
  if (verdict !== 'missing' || was?.finding.file !== is.finding.file) return false;
  if (was.hasElse() || was.finding.ignoredAt) return false;
  const isNew = (tag: Value): boolean => !was.tags.includes(tag);
  return is.named.some(isNew) && tags.every((tag) => isNew(tag) || was.left.includes(tag));
}
