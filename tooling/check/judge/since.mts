// Compares what was found in a file with what its decisions were at the base.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';
import type { Finding, Weight } from './finding.mjs';
import type { Judgement } from './judge.mjs';
import { hasSameSubject, pairDecisions } from './pairs.mjs';

/** What a file of today had at the base, wherever that stood. */
export interface FilePast {
  decisions: Decision[];
  /** Those that stood in the file itself, even if another has taken them over. */
  own: Decision[];
  unusedIgnores: number;
}

interface Change {
  is: Decision;
  was: Decision;
  /** Whether `was` is the same decision, and not just one by the same subject. */
  isSame: boolean;
  /** The new tags that reach it, and that it does not name. */
  tags: Value[];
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
  const changes = now.decisions.flatMap((is): Change | [] => {
    const was =
      pairs.get(is) ??
      past.own.find((one) => one.finding.subject === is.finding.subject && hasSameSubject(one, is));
    if (!was || is.named.length === 0) return [];

    const tags = is.left.filter((tag) => !was.tags.includes(tag) && !is.isHelped(tag));
    const isSame = pairs.has(is) && was.hasElse === is.hasElse;
    return tags.length > 0 ? { is, was, isSame, tags } : [];
  });

  const news = new Map(changes.map((change) => [change.is, newTag(change)]));
  for (const peers of new Set(changes.map(({ is }) => is.peers))) {
    const own = changes.filter(({ is }) => is.peers === peers);
    const change = own.some(forgets)
      ? undefined
      : scattered(
          own,
          peers.flatMap((one) => pairs.get(one) ?? []),
        );
    if (change)
      news.set(change.is, {
        ...newTag(change),
        weight: isAccepted(change) ? 'note' : 'problem',
        others: [],
      });
  }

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

function newTag(change: Change): Finding {
  const { is, was, isSame, tags } = change;
  const isInElse = isSame && tags.every((tag) => is.inElse.includes(tag));

  let weight: Weight = 'quiet';
  if (forgets(change)) weight = 'problem';
  if (isAccepted(change) || (isInElse && was.left.length > 1)) weight = 'note';

  const names = new Map([...was.finding.names, ...is.finding.names]);
  return { ...is.finding, weight, tags, names, others: isInElse ? was.left : [] };
}

/** Whether a decision had a branch for every tag, or for all but one that its else took. */
function forgets({ is, was, isSame }: Change): boolean {
  const wasWhole = was.left.length === 0 && was.named.some((tag) => was.tags.includes(tag));
  return (
    isSame && (wasWhole || (isOneInElse(was.left, [was]) && !isRenamed(was.left, is.left, is)))
  );
}

/** The one to blame, among tests that named every tag only together. `kept` are those that are the same. */
function scattered(changes: Change[], kept: Decision[]): Change | undefined {
  const olds = [...new Set(kept.flatMap(({ peers }) => peers))];
  const forgotten = changes
    .map((change) => ({
      ...change,
      tags: change.tags.filter((tag) => change.is.unnamed.includes(tag)),
    }))
    .filter(({ tags }) => tags.length > 0);
  const [first] = forgotten;
  if (!first || olds.length > kept.length || !changes.every(({ isSame }) => isSame))
    return undefined;

  const unnamedBy = (all: Decision[]): Value[] => [
    ...new Set(all.flatMap(({ unnamed }) => unnamed)),
  ];
  const [then, now] = [unnamedBy(olds), unnamedBy(first.is.peers)];
  const wasWhole =
    then.length === 0 || (isOneInElse(then, olds) && !isRenamed(then, now, first.is));
  return wasWhole ? (forgotten.find(({ is }) => is.hasElse) ?? first) : undefined;
}

function isOneInElse(tags: Value[], decisions: Decision[]): boolean {
  return tags.length === 1 && decisions.some(({ inElse }) => inElse.includes(tags[0]));
}

/** If one tag was lost and one gained, an else that stood for one tag still does. */
function isRenamed([old]: Value[], now: Value[], { tags }: Decision): boolean {
  return now.length === 1 && !tags.includes(old);
}

function isAccepted({ was, is }: Change): boolean {
  return was.finding.ignoredAt !== undefined && is.finding.ignoredAt !== undefined;
}
