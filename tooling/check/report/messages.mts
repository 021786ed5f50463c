// The sentence for each finding.

import { commentFor, IGNORE } from '../../templates/ignore-syntax.mjs';
import type { Value } from '../../templates/template.mjs';
import type { NewTag, UnusedIgnore } from '../judge/finding.mjs';
import { printTag, type TestedSubject } from '../judge/site.mjs';
import type { Weighed, Weight } from '../judge/weight.mjs';
import { shortened } from './words.mjs';

export function messageOf(entry: Weighed): string {
  const { age } = entry;
  const message = describe(entry);
  return age.kind === 'unknown'
    ? `Note: ${message.replace(/^No/, 'no')} That may be new, since ${age.reason}.`
    : message;
}

function describe({ finding, weight }: Weighed): string {
  if (finding.verdict === 'unused-ignore') return `Note: ${describeUnused(finding)}`;

  const subject = finding.subject.text;
  const list = (tags: Value[], separator?: string): string =>
    listOf(finding.subject, tags, separator);

  switch (finding.verdict) {
    case 'missing':
      return `No branch for ${list(finding.tags)} of ${subject}.`;
    case 'unknown-tag':
      return `${subject} is never ${list(finding.tags, ' or ')}. Its tags are ${list(finding.knownTags)}.`;
    case 'unreachable':
      return `This branch never renders, since ${subject} cannot be ${list(finding.tags, ' or ')} here.`;
    case 'unguarded':
      return `Covers every tag of ${subject}, but would miss a new one.`;
    case 'last-member':
      return `The else stands for ${list(finding.tags)} of ${subject}, and would take a new tag too.`;
    case 'fallback':
      return `Leaves some tags of ${subject} to an else, or to other conditions.`;
    case 'guarded':
      return `No new tag of ${subject} can pass here in silence.`;
    case 'unlisted':
      return `The tags of ${subject} cannot be listed, since ${finding.reason}.`;
    case 'unreadable':
      return `${finding.condition} could not be worked out, and reads ${subject}, which has the new ${list(finding.tags)}.`;
    case 'new-tag':
      return finding.isAccepted
        ? `${describeNewTag(finding, weight)} That is no problem, since the ${IGNORE} comment there names no tags, and so accepts any.`
        : describeNewTag(finding, weight);
    default:
      return finding satisfies never;
  }
}

function describeUnused({ comment, staleTags }: UnusedIgnore): string {
  if (comment.tags?.length === 0)
    return `the tags of this ${IGNORE} cannot be read, so it accepts nothing. Write them as messages do: ${commentFor(['"a"', 'Enum.B'])}.`;
  if (staleTags.length === 0)
    return `this ${IGNORE} accepts nothing. Remove it, or move it to the line above a problem.`;

  const it = staleTags.length === 1 ? 'has a branch or is gone' : 'have a branch or are gone';
  const what = staleTags.length === comment.tags?.length ? 'the comment' : 'that from its list';
  return `this ${IGNORE} names ${staleTags.join(', ')}, which ${it}. Remove ${what}.`;
}

function describeNewTag(finding: NewTag, weight: Weight): string {
  const { formerTags, getter, negatedBranch, possibleHandler, line } = finding;
  const subject = finding.subject.text;
  const [tags, former] = [finding.tags, formerTags].map((some) => listOf(finding.subject, some));
  const tested = getter ? `${subject}, which ${getter} tests` : subject;
  const isMild = weight === 'note' || weight === 'quiet';
  const wasForSeveral = weight === 'note' && formerTags.length > 1;

  if (possibleHandler)
    return `Note: no test names the new ${tags} of ${subject}, but ${possibleHandler} cannot be worked out and may be meant for it.`;
  if (isMild && !wasForSeveral)
    return `Note: ${getter ? `${getter} ` : ''}tests ${subject}, and never names the new ${tags}.`;

  if (negatedBranch) {
    const noun = negatedBranch.isBlock ? 'block' : 'branch';
    const it =
      negatedBranch.line === line ? `This ${noun}` : `The ${noun} on line ${negatedBranch.line}`;
    if (wasForSeveral)
      return `Note: ${it.toLowerCase()} rendered for several tags of ${tested}, and now renders for ${tags} too.`;
    if (formerTags.length !== 1) return `${it} now renders for the new ${tags} of ${tested}.`;
    return `${it} stood for ${former} of ${tested}, and now renders for ${tags} too.`;
  }

  const theElse = getter ? `else of ${getter}` : 'else';
  if (wasForSeveral)
    return `Note: the ${theElse} took several tags of ${subject}, and now takes ${tags} too.`;
  if (formerTags.length !== 1) return `No branch for the new ${tags} of ${tested}.`;
  return `The ${theElse} stood for ${former} of ${subject}, and now takes ${tags} too.`;
}

function listOf(subject: TestedSubject, tags: Value[], separator?: string): string {
  const names = tags.map((tag) => printTag(subject, tag));
  return shortened(names, separator);
}
