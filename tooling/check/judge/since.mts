// Compares what was found in a file with what its decisions were at the base.

import type { Value } from '../../templates/template.mjs';
import { findingsAt, hasTests, type Decision, type TestDecision } from './decision.mjs';
import {
  isAboutChain,
  tagsOf,
  type Finding,
  type NewTag,
  type TestFinding,
  type Unreadable,
  type UnusedIgnore,
} from './finding.mjs';
import type { Judgement } from './judge.mjs';
import { newTagsIn } from './new-tags.mjs';
import { pairDecisions, type Pairs } from './pairs.mjs';
import { isToBlame, mayBeProblem, type Dated } from './weight.mjs';

/** What a file of today had at the base, wherever that stood. */
export interface FileHistory {
  pairs: Pairs;
  /** What the file itself had, even if another has taken its decisions over. */
  own: Judgement | undefined;
  unusedIgnores: UnusedIgnore[];
}

/**
 * Gives each file its own decisions, and those that it took over from files that lost them. A file that
 * --fix has edited is judged anew, and its new decisions are paired with what its old ones were.
 */
export function pairFiles(
  before: ReadonlyMap<string, Judgement>,
  now: ReadonlyMap<string, Judgement>,
): { pairs: Pairs; historyOf: (file: string, judgement: Judgement) => FileHistory } {
  const allOf = (files: typeof now): Decision[] =>
    [...files.values()].flatMap((one) => one.decisions);
  const pairs = pairDecisions(allOf(before), allOf(now));

  function historyOf(file: string, judgement: Judgement): FileHistory {
    const former = (now.get(file)?.decisions ?? []).flatMap((one) => pairs.get(one) ?? []);
    const files = new Set([file, ...former.map(({ site }) => site.file)]);
    return {
      pairs: judgement === now.get(file) ? pairs : pairDecisions(former, judgement.decisions),
      own: before.get(file),
      unusedIgnores: [...files]
        .flatMap((one) => before.get(one)?.findings ?? [])
        .filter(isUnusedIgnore),
    };
  }
  return { pairs, historyOf };
}

/** A finding for each decision that a new tag reaches, and then today's findings, each with its age. */
export function compare({ pairs, own, unusedIgnores }: FileHistory, judgement: Judgement): Dated[] {
  const { decisions, findings } = judgement;
  const newTags = newTagsIn(decisions, pairs, own);
  const oldIgnores = thatWereThere(unusedIgnores, findings.filter(isUnusedIgnore));

  /** What the base found for a subject that was written alike, or at the same decision. */
  function findingsThen({ subject }: TestFinding, owners: Decision[]): TestFinding[] {
    const alike = (own?.findings ?? [])
      .filter((one) => one.verdict !== 'unused-ignore')
      .filter((one) => one.subject.text === subject.text);
    return [...alike, ...owners.flatMap((one) => pairs.get(one) ?? []).flatMap(findingsAt)];
  }

  const rest = findings.flatMap((finding) => {
    if (isUnusedIgnore(finding)) return dated(finding, oldIgnores.has(finding));

    const owners = decisions.filter(hasTests).filter((one) => one.findings.includes(finding));
    const ownNewTags = owners.flatMap((one) => newTags.get(one) ?? []);
    if (isSaidBy(ownNewTags, finding) || owners.some((one) => listsTagsOf(one, finding))) return [];

    const isOld =
      findingsThen(finding, owners).some((before) => wasHiddenBy(before, finding)) ||
      owners.some((now) => wasFoundAt(pairs.get(now), finding)) ||
      owners.some((now) => isOldGap(pairs.get(now), now, finding));
    return dated(finding, isOld);
  });
  return [...[...newTags.values()].map((finding) => dated(finding, false)), ...rest];
}

function dated(finding: Finding, isOld: boolean): Dated {
  return { finding, age: { kind: isOld ? 'old' : 'new' } };
}

function isUnusedIgnore(finding: Finding): finding is UnusedIgnore {
  return finding.verdict === 'unused-ignore';
}

/** Which of today's unused comments the base had. Several may read the same, so the surest match is first. */
function thatWereThere(before: UnusedIgnore[], now: UnusedIgnore[]): Set<UnusedIgnore> {
  const free = new Set(before);
  const old = new Set<UnusedIgnore>();

  for (const side of ['after', 'nextLine', 'before', 'own'] as const) {
    for (const finding of now.filter((one) => !old.has(one))) {
      const { texts } = finding.comment;
      const same = [...free].find(
        ({ comment }) => comment.texts.own === texts.own && comment.texts[side] === texts[side],
      );
      if (!same) continue;
      free.delete(same);
      old.add(finding);
    }
  }
  return old;
}

/** A new tag is reported once, and does not make an old problem a new one. */
function isSaidBy(newTags: (NewTag | Unreadable)[], finding: TestFinding): boolean {
  const said = newTags
    .filter((one) => one.verdict === 'new-tag' && (isToBlame(one) || one.possibleHandler))
    .flatMap(({ unhandled }) => unhandled);
  const tags = tagsOf(finding);
  return tags.length > 0 && tags.every((tag) => said.includes(tag));
}

/** A chain on `@embed.type` is over `string` to plain `check`, though its decision has the members' tags. */
function listsTagsOf({ site, isWritten }: TestDecision, finding: TestFinding): boolean {
  const isOverNoTags = finding.verdict === 'unlisted' && !finding.hasTags;
  return isOverNoTags && isWritten && site.subject.text === finding.subject.text;
}

/** Whether a decision of the base had this finding, for each of its tags that there was then. */
function wasFoundAt(before: Decision | undefined, finding: TestFinding): boolean {
  if (!hasTests(before)) return false;

  const { verdict } = finding;
  const tags = tagsOf(finding).filter((tag) => verdict === 'unknown-tag' || before.tags.has(tag));
  return before.findings.some(
    (one) =>
      one.verdict === verdict &&
      mayBeProblem(one) === mayBeProblem(finding) &&
      !one.isAccepted &&
      tags.every((tag) => tagsOf(one).includes(tag)),
  );
}

/** A chain over `string` had the same gaps, before its type came to list the tags. */
function wasHiddenBy(before: TestFinding, now: TestFinding): boolean {
  if (!isAboutChain(now) || now.subject.admits) return false;

  const { admits } = before.subject;
  return admits !== undefined && tagsOf(now).every(admits);
}

/** A test for a new tag makes a chain of a lone test. The old tags that it lacks never had a branch. */
function isOldGap(before: Decision | undefined, now: TestDecision, finding: TestFinding): boolean {
  if (finding.verdict !== 'missing' || !hasTests(before)) return false;
  if (before.site.file !== now.site.file || before.hasElse || before.site.hasBareComment)
    return false;

  const { left } = before.tags;
  const isNew = (tag: Value): boolean => !before.tags.has(tag);
  return now.named.some(isNew) && finding.tags.every((tag) => isNew(tag) || left.includes(tag));
}
