// The sentence for each finding.

import { commentFor, IGNORE } from '../../templates/ignore-syntax.mjs';
import type { Ignore } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Finding, NewTag, UnusedIgnore } from '../judge/finding.mjs';
import type { TestedSubject } from '../judge/site.mjs';
import type { Weighed } from '../judge/weight.mjs';
import { commentInPlaceOf } from './comments.mjs';
import { describeNewTag } from './new-tag-messages.mjs';
import { listOf } from './words.mjs';

// A sentence may also open with code, such as `Status` or `item.type`, which keeps its case.
const OPENING_WORD = /^(Covers|No|Tests|The|There|This) /;

/** `entries` are all of the run's, since a comment may have to accept several. */
export function messageOf({ finding, age, weight }: Weighed, entries: Weighed[]): string {
  const doubt = age.kind === 'unknown' ? ` That may be new, since ${age.reason}.` : '';
  const sentence = describe(finding, entries) + doubt;

  // That a condition could not be worked out is said of the command, unless it is listed as a note.
  const isNote = weight === 'note' || (weight === 'quiet' && finding.verdict !== 'unreadable');
  return isNote
    ? `Note: ${sentence.replace(OPENING_WORD, (word) => word.toLowerCase())}`
    : sentence;
}

function describe(finding: Finding, entries: Weighed[]): string {
  if (finding.verdict === 'unused-ignore') return describeUnused(finding, entries);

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
      return `${finding.condition} could not be worked out, and reads ${subject}, which has the new ${list(finding.unhandled)}.`;
    case 'new-tag':
      return finding.hasBareComment ? describeAccepted(finding, entries) : describeNewTag(finding);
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
      return `The tags of this ${IGNORE} cannot be read, so it accepts nothing. Write them as messages do: ${commentFor(['"a"', 'Enum.B'])}.`;
    case 'covers-nothing':
      return `This ${IGNORE} accepts nothing. Remove it, or move it to the line above a problem.`;
    case 'for-glint':
      return `This ${IGNORE} accepts nothing, since Glint checks what it covers, and no comment satisfies Glint. Remove it.`;
    case 'handled-tags': {
      const it = fault.stale.length === 1 ? 'has a branch or is gone' : 'have a branch or are gone';
      return `This ${IGNORE} names ${fault.stale.join(', ')}, which ${it}. ${removalOf(fault.stale, comment)}`;
    }
    case 'placeholders':
      return `This ${IGNORE} names ${fault.stale.join(', ')}, but a placeholder needs no branch. ${removalOf(fault.stale, comment)}`;
    case 'unknown-tags': {
      const { unknown, subjects } = fault;
      const has = subjects.length === 1 ? 'has' : 'have';
      const right = commentInPlaceOf(file, comment, entries);
      const cure = right ? `Write ${right} in its place.` : 'Remove the comment.';
      return `This ${IGNORE} names ${unknown.join(', ')}, but ${subjects.join(' and ')} ${has} no such tag. ${cure}`;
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
  const { file, subject, unhandled, comments, wasCommentAtBase } = finding;
  const bare = comments.find((one) => !one.tags);
  if (wasCommentAtBase || !bare)
    return `${describeNewTag(finding)} That is no problem, since the ${IGNORE} comment there names no tags, and so accepts any.`;

  return `The ${IGNORE} on line ${bare.line} has no list of tags, so it accepts the new ${listOf(subject, unhandled)} of ${subject.text}, and will accept every later member too. Write ${commentInPlaceOf(file, bare, entries)} in its place.`;
}
