// From the places that choose by a subject, to plain decisions that can be compared across commits.

import { isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import { oneLine } from '../../templates/text.mjs';
import { memoized } from '../memoized.mjs';
import type { Member } from '../types/tag-set.mjs';
import type { AnyDecision, Decision, TestDecision } from './decision.mjs';
import type { FoundDecision, FoundTests } from './find-decisions.mjs';
import type { TestFinding } from './finding.mjs';
import { followTags } from './follow-tags.mjs';
import { surroundingsOf } from './surroundings.mjs';
import { TagFates } from './tag-fates.mjs';
import type { TemplateContext } from './template-context.mjs';
import { wordingOf } from './wording.mjs';

export function decisionsIn(
  context: TemplateContext,
  all: FoundDecision[],
  findings: TestFinding[],
): Decision[] {
  const { template } = context;
  const siteOf = memoized(({ node, subject, isList }: FoundDecision) =>
    context.siteOf(node, subject, isList),
  );
  const peersOf = memoized<string, TestDecision[]>(() => []);

  return all.map((found) => {
    const { subject, isList, whole } = found;
    const site = siteOf(found);
    const sites = all.filter((one) => one.subject.id === subject.id).map(siteOf);
    const fateOf = followTags(context, found, site, sites);
    const fatesOf = (some: Value[]): TagFates =>
      new TagFates(some.map((tag) => [tag, fateOf(tag)]));
    const type = context.tagsOf(subject, isList);
    const tags = type.tags.filter(isPresent);
    const common: AnyDecision = {
      site,
      markup: whole.map((node) => sourceOf(template, node).replace(/\s/g, '')).join(),
      tags: fatesOf(tags),
      patterns: fatesOf(type.patterns),
      members: membersOf(context, found, tags),
      surroundings: surroundingsOf(context, found),
    };

    switch (found.kind) {
      case 'tests': {
        const peers = peersOf(subject.id);
        const decision = { ...withTests(context, found, common, findings), peers };
        peers.push(decision);
        return decision;
      }
      case 'unreadable': {
        const { kind, part, isGivenSubject } = found;
        return { ...common, kind, condition: oneLine(sourceOf(template, part)), isGivenSubject };
      }
      case 'built-name': {
        const { kind, name, withComponent } = found;
        return { ...common, kind, nameFor: name.nameFor, fixedText: name.fixedText, withComponent };
      }
      default:
        return found satisfies never;
    }
  });
}

function withTests(
  context: TemplateContext,
  found: FoundTests,
  common: AnyDecision,
  findings: TestFinding[],
): Omit<TestDecision, 'peers'> {
  const { site, tags } = common;
  const { kind, choices, hasElse, isWritten, needs } = found;
  const places = [found.node, ...found.laterNodes].map((node) => context.placeOf(node));

  // Lone blocks side by side are no attempt to cover every tag, if the template names the rest elsewhere.
  const links = choices.flatMap(({ testing }) => testing).length;
  const areDecorations = links === choices.length && tags.neverNamed.length < tags.left.length;

  return {
    ...common,
    kind,
    site: needs ? { ...site, hasBareComment: false } : site,
    named: found.named.filter(isPresent),
    hasElse,
    hasNegatedBranch: found.negated !== undefined,
    isChain: links > 1 && !areDecorations,
    isWritten,
    needs,
    wording: wordingOf(context, found),
    findings: findings.filter((one) =>
      places.some(({ line, column }) => line === one.line && column === one.column),
    ),
  };
}

function membersOf(
  context: TemplateContext,
  { subject, isList }: FoundDecision,
  tags: Value[],
): ReadonlyMap<Value, Member> {
  const { members } = context.tagsOf(subject, isList);
  if (members) return members;

  const table = context.tableFor(subject, tags) ?? [];
  return new Map([...table].map(([tag, name]) => [tag, { name, keys: [] }]));
}
