// What became of a new tag at a decision. Each sentence follows from the facts, whatever they weigh.

import type { NewTag, NewTagAtTests, NewTagInName } from '../judge/finding.mjs';
import { listOf, shortened } from './words.mjs';

export function describeNewTag(finding: NewTag): string {
  const { possibleHandler, hasBareComment, isInDoubt, subject, unhandled } = finding;
  if (possibleHandler)
    return `No test names the new ${listOf(subject, unhandled)} of ${subject.text}, but ${possibleHandler} cannot be worked out and may be meant for it.`;

  // The tag may have been thought of after all, and then no sentence says that it lacks anything.
  const isCertain = !hasBareComment && !isInDoubt;
  switch (finding.at) {
    case 'tests':
      if (isCertain) return describeByPast(finding);
      return finding.formerTags.length > 1 ? joinsSeveral(finding) : isNeverNamed(finding);
    case 'built-name':
      return isCertain && finding.past === 'component-for-each'
        ? hasNoComponent(finding)
        : buildsName(finding);
    default:
      return finding satisfies never;
  }
}

function describeByPast(finding: NewTagAtTests): string {
  const { past, formerTags } = finding;
  switch (past) {
    case 'complete':
    case 'all-but-one':
    case 'most':
    case 'complete-with-others':
      return formerTags.length === 1 ? joinsOne(finding) : hasNoBranch(finding);
    case 'else-for-several':
      return joinsSeveral(finding);
    case 'other':
      return isNeverNamed(finding);
    default:
      return past satisfies never;
  }
}

function hasNoBranch(finding: NewTagAtTests): string {
  const { tags, tested, branch } = wordsFor(finding);
  return branch
    ? `${branch} now renders for the new ${tags} of ${tested}.`
    : `No branch for the new ${tags} of ${tested}.`;
}

function joinsOne(finding: NewTagAtTests): string {
  const { tags, tested, branch, theElse, union } = wordsFor(finding);
  const former = listOf(finding.subject, finding.formerTags);
  return branch
    ? `${branch} stood for ${former} of ${tested}, and now renders for ${tags} too.`
    : `${theElse} stood for ${former} of ${union}, and now takes ${tags} too.`;
}

function joinsSeveral(finding: NewTagAtTests): string {
  const { tags, tested, branch, theElse, union } = wordsFor(finding);
  return branch
    ? `${branch} rendered for several tags of ${tested}, and now renders for ${tags} too.`
    : `${theElse} took several tags of ${union}, and now takes ${tags} too.`;
}

function isNeverNamed({ getter, subject, unhandled }: NewTagAtTests): string {
  return `${getter ? `${getter} tests` : 'Tests'} ${subject.text}, and never names the new ${listOf(subject, unhandled)}.`;
}

function hasNoComponent(finding: NewTagInName): string {
  const { subject, unhandled } = finding;
  const them = unhandled.length === 1 ? 'it' : 'them';
  return `There is no component ${namesOf(finding)} for the new ${listOf(subject, unhandled)} of ${subject.text}, so rendering ${them} throws.`;
}

function buildsName(finding: NewTagInName): string {
  const { subject, unhandled } = finding;
  const [name, exists] = unhandled.length === 1 ? ['name', 'it exists'] : ['names', 'they exist'];
  return `This builds the ${name} ${namesOf(finding)} from the new ${listOf(subject, unhandled)} of ${subject.text}. See that ${exists}.`;
}

function namesOf({ unhandled, nameFor }: NewTagInName): string {
  return shortened(unhandled.map((tag) => `"${nameFor(tag)}"`));
}

interface Words {
  tags: string;
  /** The subject, with the getter that tests it. */
  tested: string;
  /** The branch of a negated test, if that takes the place of an else. */
  branch: string | undefined;
  theElse: string;
  /** The subject, to follow `theElse`. */
  union: string;
}

function wordsFor(finding: NewTagAtTests): Words {
  const { subject, getter, elseLine } = finding;
  const tested = getter ? `${subject.text}, which ${getter} tests` : subject.text;

  // A sentence names a getter once: with the else or, if a line names that, with the union.
  const ofGetter = getter ? ` of ${getter}` : '';
  return {
    tags: listOf(subject, finding.unhandled),
    tested,
    branch: branchOf(finding),
    theElse: elseLine ? `The else on line ${elseLine}` : `The else${ofGetter}`,
    union: elseLine ? tested : subject.text,
  };
}

function branchOf({ negatedBranch, line }: NewTagAtTests): string | undefined {
  if (!negatedBranch) return undefined;

  const noun = negatedBranch.isBlock ? 'block' : 'branch';
  return negatedBranch.line === line ? `This ${noun}` : `The ${noun} on line ${negatedBranch.line}`;
}
