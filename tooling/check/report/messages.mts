// The sentence for each finding.

import { commentFor, IGNORE } from '../../templates/ignore-syntax.mjs';
import type { Ignore } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import type { NewTag, UnusedIgnore } from '../judge/finding.mjs';
import type { TestedSubject } from '../judge/site.mjs';
import type { Weighed, Weight } from '../judge/weight.mjs';
import { commentInPlaceOf } from './comments.mjs';
import { listOf } from './words.mjs';

/** `entries` are all of the run's, since a comment may have to accept several. */
export function messageOf(entry: Weighed, entries: Weighed[]): string {
  const { age } = entry;
  const message = describe(entry, entries);
  return age.kind === 'unknown'
    ? `Note: ${message.replace(/^No/, 'no')} That may be new, since ${age.reason}.`
    : message;
}

function describe({ finding, weight }: Weighed, entries: Weighed[]): string {
  if (finding.verdict === 'unused-ignore') return `Note: ${describeUnused(finding, entries)}`;

  const subject = finding.subject.text;
  const list = (tags: Value[], separator?: string): string =>
    listOf(finding.subject, tags, separator);

  switch (finding.verdict) {
    case 'missing':
      return `No branch for ${list(finding.tags)} of ${subject}.`;
    case 'unknown-tag':
      return `${subject} is never ${list(finding.tags, ' or ')}. ${describeKnown(finding.subject, finding.knownTags)}`;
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
      return finding.acceptsAnyTag
        ? describeAccepted(finding, entries)
        : describeNewTag(finding, weight);
    default:
      return finding satisfies never;
  }
}

function describeKnown(subject: TestedSubject, tags: Value[]): string {
  return tags.length === 1 || tags.every((tag) => typeof tag === 'boolean')
    ? `It can only be ${listOf(subject, tags, ' or ')}.`
    : `Its tags are ${listOf(subject, tags)}.`;
}

function describeUnused({ file, comment, fault }: UnusedIgnore, entries: Weighed[]): string {
  switch (fault.kind) {
    case 'unreadable':
      return `the tags of this ${IGNORE} cannot be read, so it accepts nothing. Write them as messages do: ${commentFor(['"a"', 'Enum.B'])}.`;
    case 'covers-nothing':
      return `this ${IGNORE} accepts nothing. Remove it, or move it to the line above a problem.`;
    case 'for-glint':
      return `this ${IGNORE} accepts nothing, since Glint checks what it covers, and no comment satisfies Glint. Remove it.`;
    case 'handled-tags': {
      const it = fault.stale.length === 1 ? 'has a branch or is gone' : 'have a branch or are gone';
      return `this ${IGNORE} names ${fault.stale.join(', ')}, which ${it}. ${removalOf(fault.stale, comment)}`;
    }
    case 'placeholders':
      return `this ${IGNORE} names ${fault.stale.join(', ')}, but a placeholder needs no branch. ${removalOf(fault.stale, comment)}`;
    case 'unknown-tags': {
      const { unknown, subjects } = fault;
      const has = subjects.length === 1 ? 'has' : 'have';
      const right = commentInPlaceOf(file, comment, entries);
      const cure = right ? `Write ${right} in its place.` : 'Remove the comment.';
      return `this ${IGNORE} names ${unknown.join(', ')}, but ${subjects.join(' and ')} ${has} no such tag. ${cure}`;
    }
    default:
      return fault satisfies never;
  }
}

function removalOf(stale: string[], { tags }: Ignore): string {
  return stale.length === tags?.length ? 'Remove the comment.' : 'Remove that from its list.';
}

/** A comment with no list accepts the new tags. If it came with them, a list is most likely what was meant. */
function describeAccepted(finding: NewTag, entries: Weighed[]): string {
  const { file, subject, tags, comments, acceptedAnyTag } = finding;
  const bare = comments.find((one) => !one.tags);
  if (acceptedAnyTag || !bare)
    return `${describeNewTag(finding, 'note')} That is no problem, since the ${IGNORE} comment there names no tags, and so accepts any.`;

  return `Note: the ${IGNORE} on line ${bare.line} has no list of tags, so it accepts the new ${listOf(subject, tags)} of ${subject.text}, and will accept every later member too. Write ${commentInPlaceOf(file, bare, entries)} in its place.`;
}

function describeNewTag(finding: NewTag, weight: Weight): string {
  const { formerTags, getter, elseLine, negatedBranch, possibleHandler, line } = finding;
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

  // The sentence names a getter once: with the else or, if a line names that, with the union.
  const ofGetter = getter ? ` of ${getter}` : '';
  const theElse = elseLine ? `else on line ${elseLine}` : `else${ofGetter}`;
  const union = elseLine ? tested : subject;
  if (wasForSeveral)
    return `Note: the ${theElse} took several tags of ${union}, and now takes ${tags} too.`;
  if (formerTags.length !== 1) return `No branch for the new ${tags} of ${tested}.`;
  return `The ${theElse} stood for ${former} of ${union}, and now takes ${tags} too.`;
}
