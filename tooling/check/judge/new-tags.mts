// The finding for each decision that a new tag reaches.

import type { Value } from '../../templates/template.mjs';
import { hasTests, type Decision, type NameDecision, type TestDecision } from './decision.mjs';
import type {
  Finding,
  NewTag,
  NewTagAtTests,
  NewTagInName,
  PastOfTests,
  Unreadable,
} from './finding.mjs';
import type { Judgement } from './judge.mjs';
import type { Pairs } from './pairs.mjs';
import { blameForScatteredTests, formerTagsOf, pastOfName, pastOfTests } from './pasts.mjs';
import { isAtTests, reachedIn, type Reached } from './reached.mjs';
import type { Site } from './site.mjs';
import { possibleHandler } from './surroundings.mjs';
import { isQuiet, isToBlame } from './weight.mjs';

/** `own` is this file as it was judged at the base. */
export function newTagsIn(
  decisions: Decision[],
  pairs: Pairs,
  own: Judgement | undefined,
): Map<Decision, NewTag | Unreadable> {
  const reached = decisions.flatMap((now) => reachedIn(now, pairs.get(now), own) ?? []);
  const findings = new Map(reached.map((one) => [one.now, findingFor(one)]));

  const forgetful = reached.filter(({ unhandled }) => unhandled.length > 0);
  const atTests = forgetful.filter(isAtTests);
  for (const peers of new Set(atTests.map(({ now }) => now.peers))) {
    const together = atTests.filter(({ now }) => now.peers === peers);
    if (together.some((one) => isToBlame({ ...one, past: pastOfTests(one) }))) continue;

    const peersBefore = peers.map((one) => pairs.get(one)).filter(hasTests);
    const blamed = blameForScatteredTests(together, peersBefore);
    if (blamed) findings.set(blamed.now, findingAtTests(blamed, 'complete-with-others', together));
  }

  for (const decision of repeatedUnreadables(
    forgetful.map(({ now }) => now),
    findings,
  ))
    findings.delete(decision);
  return findings;
}

function findingFor(reached: Reached): NewTag | Unreadable {
  const { now } = reached;
  switch (now.kind) {
    case 'tests':
      return findingAtTests({ ...reached, now }, pastOfTests({ ...reached, now }));
    case 'unreadable': {
      const { condition, isGivenSubject } = now;
      return { ...tagsAndSiteOf(reached), verdict: 'unreadable', condition, isGivenSubject };
    }
    case 'built-name':
      return findingInName({ ...reached, now });
    default:
      return now satisfies never;
  }
}

/** A condition at one of `peers` may be meant for the new tags too. */
function findingAtTests(
  reached: Reached<TestDecision>,
  past: PastOfTests,
  peers: Reached[] = [],
): NewTagAtTests {
  const { now, isInDoubt } = reached;
  const isBlamed =
    isToBlame({ past, isInDoubt }) || now.findings.some(({ verdict }) => verdict === 'missing');
  return {
    ...factsOf(reached, isBlamed ? [...peers, reached] : []),
    ...now.wording,
    at: 'tests',
    past,
    formerTags: formerTagsOf(reached, past),
    needs: now.needs,
  };
}

function findingInName(reached: Reached<NameDecision>): NewTagInName {
  const { now, isInDoubt } = reached;
  const past = pastOfName(reached);
  const suspects = isToBlame({ past, isInDoubt }) ? [reached] : [];
  return { ...factsOf(reached, suspects), at: 'built-name', past, nameFor: now.nameFor };
}

/** To look for a handler is slow, so there are `suspects` only where there would otherwise be a problem. */
function factsOf(reached: Reached, suspects: Reached[]): Omit<NewTag, 'at' | 'past'> {
  const handlerAt = ({ before, now, unhandled }: Reached): string | undefined =>
    possibleHandler(before.surroundings, now.surroundings, unhandled);
  return {
    ...tagsAndSiteOf(reached),
    verdict: 'new-tag',
    isPattern: reached.unhandled.some((tag) => reached.now.patterns.has(tag)),
    isInDoubt: reached.isInDoubt,
    wasCommentAtBase: reached.before.site.hasBareComment,
    possibleHandler:
      reached.unhandled.length > 0 ? suspects.map(handlerAt).find(Boolean) : undefined,
  };
}

/** Its site can print the tags that are gone too. */
function tagsAndSiteOf(reached: Reached): Site & { arriving: Value[]; unhandled: Value[] } {
  const { now, before, arriving, unhandled } = reached;
  const names = new Map([...before.site.subject.names, ...now.site.subject.names]);
  return { ...now.site, subject: { ...now.site.subject, names }, arriving, unhandled };
}

/** A place gets one line, however many things there could not be read. These are the rest. */
function repeatedUnreadables(decisions: Decision[], findings: Map<Decision, Finding>): Decision[] {
  const isListed = (decision: Decision): boolean => {
    const finding = findings.get(decision);
    return finding !== undefined && !isQuiet(finding);
  };
  const placeOf = ({ site }: Decision): string => `${site.line}:${site.column}`;

  // A test has the line, unless it would only be counted where a condition beside it would be listed.
  const tests = decisions.filter(hasTests);
  const unreadables = decisions.filter(({ kind }) => kind === 'unreadable');
  const all = [...tests, ...unreadables];
  const byClaim = [...all.filter(isListed), ...all.filter((one) => !isListed(one))];
  return unreadables.filter(
    (one) => one !== byClaim.find((first) => placeOf(first) === placeOf(one)),
  );
}
