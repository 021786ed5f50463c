// The finding for each decision that a new tag reaches.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decision.mjs';
import type { NewTag, Past, Unreadable } from './finding.mjs';
import type { Judgement } from './judge.mjs';
import { hasSameSubject, type Pairs } from './pairs.mjs';
import { blameForScatteredTests, formerTagsOf, pastOf, type Reached } from './pasts.mjs';
import { possibleHandler } from './surroundings.mjs';
import { restated } from './tag-changes.mjs';
import { isToBlame } from './weight.mjs';

/** `own` is this file as it was judged at the base. */
export function newTagsIn(
  decisions: Decision[],
  pairs: Pairs,
  own: Judgement | undefined,
): Map<Decision, NewTag | Unreadable> {
  const reached = decisions.flatMap((now) => reachedIn(now, pairs.get(now), own) ?? []);
  const findings = new Map(reached.map((one) => [one.now, findingFor(one, pastOf(one))]));

  const forgetful = reached.filter(({ now, unhandled }) => unhandled.length > 0 && !now.buildsName);
  for (const peers of new Set(forgetful.map(({ now }) => now.peers))) {
    const together = forgetful.filter(({ now }) => now.peers === peers);
    if (together.some((one) => isToBlame({ ...one, past: pastOf(one) }))) continue;

    const peersBefore = peers.flatMap((one) => pairs.get(one) ?? []);
    const blamed = blameForScatteredTests(together, peersBefore);
    if (blamed) findings.set(blamed.now, findingFor(blamed, 'complete-with-others', together));
  }

  for (const decision of repeatedUnreadables(forgetful.map(({ now }) => now)))
    findings.delete(decision);
  return findings;
}

/** `same` is what the decision was at the base, if it was there. */
function reachedIn(
  now: Decision,
  same: Decision | undefined,
  own: Judgement | undefined,
): Reached | undefined {
  // A tag is not new to a file that had it already, whatever another file has lost.
  const others = own && same?.site.file !== now.site.file ? bySameSubject(own, now) : [];
  const before = same ?? others[0];
  if (!before) return undefined;

  // A comparison of two values that may be anything says nothing of any tag.
  const namesNothing = now.named.length === 0;
  if (namesNothing && !now.unreadable && !now.buildsName) return undefined;

  const had = ({ tags, site }: Decision, tag: Value): boolean =>
    tags.has(tag) || (!now.site.subject.admits && site.subject.admits?.(tag) === true);
  const isNew = (tag: Value): boolean => ![before, ...others].some((one) => had(one, tag));
  const arriving = now.tags.arriving.filter(isNew);
  if (arriving.length === 0) return undefined;

  // A member that is put into an enum takes the number of the next, and with it any test of that number.
  const { inElse } = now.tags;
  const isDisplaced = (tag: Value): boolean =>
    before === same && before.named.includes(tag) && inElse.includes(tag);
  const isSame = before === same && before.hasElse === now.hasElse && !namesNothing;
  const unhandled = now.tags.unhandled.filter((tag) => isNew(tag) || isDisplaced(tag));
  // A name is judged by what is there today, and any other decision by what it was too.
  const hasDoubt = ({ surroundings }: Decision): boolean => surroundings.isInDoubt();
  const isInDoubt =
    unhandled.length > 0 &&
    (now.buildsName ? hasDoubt(now) : isSame && [now, before].some(hasDoubt));
  return { now, before, isSame, arriving, unhandled, isInDoubt };
}

function bySameSubject({ decisions, reads }: Judgement, now: Decision): Decision[] {
  return [...decisions, ...(now.unreadable ? reads() : [])]
    .filter((before) => now.buildsName || !before.buildsName)
    .filter((before) => before.site.subject.text === now.site.subject.text)
    .map((before) => restated(before, now))
    .filter((before) => hasSameSubject(before, now));
}

/** A condition at one of `peers` may be meant for the new tags too. */
function findingFor(reached: Reached, past: Past, peers: Reached[] = []): NewTag | Unreadable {
  const { now, before, unhandled, arriving, isInDoubt } = reached;
  const names = new Map([...before.site.subject.names, ...now.site.subject.names]);
  const site = { ...now.site, subject: { ...now.site.subject, names } };
  if (now.unreadable)
    return { ...site, verdict: 'unreadable', condition: now.unreadable, arriving, unhandled };

  // To look for a handler is slow, and matters only where there would otherwise be a problem.
  const isBlamed =
    isToBlame({ past, isInDoubt }) || now.findings.some(({ verdict }) => verdict === 'missing');
  const suspects = isBlamed && unhandled.length > 0 ? [...peers, reached] : [];
  return {
    ...site,
    ...now.wording,
    verdict: 'new-tag',
    arriving,
    unhandled,
    past,
    isInDoubt,
    formerTags: formerTagsOf(reached, past),
    wasCommentAtBase: before.site.hasBareComment,
    possibleHandler: suspects
      .map((one) => possibleHandler(one.before.surroundings, one.now.surroundings, one.unhandled))
      .find(Boolean),
    needs: now.needs,
  };
}

/** A place gets one line, however many things there could not be read. These are the rest. */
function repeatedUnreadables(decisions: Decision[]): Decision[] {
  const placeOf = ({ site }: Decision): string => `${site.line}:${site.column}`;
  const places = new Set(decisions.filter(({ unreadable }) => !unreadable).map(placeOf));

  const repeated: Decision[] = [];
  for (const decision of decisions.filter(({ unreadable }) => unreadable)) {
    if (places.has(placeOf(decision))) repeated.push(decision);
    places.add(placeOf(decision));
  }
  return repeated;
}
