// Follows each tag of a subject through a place that chooses by it, which gives a decision.

import type { Choice } from '../../templates/chains.mjs';
import { answer, passes } from '../../templates/conditions.mjs';
import type { Step } from '../../templates/outline.mjs';
import { meetsElse, negatedLinks, routeOf } from '../../templates/routes.mjs';
import { isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import { oneLine } from '../../templates/text.mjs';
import { memoized, once } from '../memoized.mjs';
import type { Member } from '../types/tag-set.mjs';
import type { Decision } from './decision.mjs';
import type { FoundDecision } from './find-decisions.mjs';
import type { TestFinding } from './finding.mjs';
import { takenBeside } from './siblings.mjs';
import { isListedAt, type Site } from './site.mjs';
import { Surroundings } from './surroundings.mjs';
import { TagFates, type Fate } from './tag-fates.mjs';
import type { TemplateContext } from './template-context.mjs';
import { wordingOf } from './wording.mjs';

export function decisionsIn(
  context: TemplateContext,
  all: FoundDecision[],
  findings: TestFinding[],
): Decision[] {
  const { template } = context;
  const siteOf = memoized(({ nodes, subject, isList }: FoundDecision) =>
    context.siteOf(nodes[0], subject, isList),
  );
  const peersOf = memoized<string, Decision[]>(() => []);

  return all.map((found) => {
    const { subject, whole, choices, unreadable } = found;
    const site = siteOf(found);
    const sites = all.filter((one) => one.subject.id === subject.id).map(siteOf);
    const tags = fatesAt(context, found, site, sites);

    // Lone blocks side by side are no attempt to cover every tag, if the template names the rest elsewhere.
    const links = choices.flatMap(({ testing }) => testing).length;
    const areDecorations = links === choices.length && tags.neverNamed.length < tags.left.length;

    const decision: Decision = {
      site: found.needs ? { ...site, hasBareComment: false } : site,
      unreadable: unreadable && oneLine(sourceOf(template, unreadable)),
      buildsName: found.builds !== undefined,
      markup: whole.map((node) => sourceOf(template, node).replace(/\s/g, '')).join(),
      wording: wordingOf(context, found),
      tags,
      members: membersOf(context, found, tags.all),
      named: found.named.filter(isPresent),
      hasElse: found.hasElse,
      hasNegatedBranch: found.negated !== undefined,
      isChain: links > 1 && !areDecorations,
      isWritten: found.isWritten,
      needs: found.needs,
      findings: unreadable ? [] : findingsAt(context, found, findings),
      peers: unreadable ? [] : peersOf(subject.id),
      surroundings: new Surroundings(context, found),
    };
    decision.peers.push(decision);
    return decision;
  });
}

/** `sites` are those of all the template's decisions by the same subject. */
function fatesAt(
  context: TemplateContext,
  found: FoundDecision,
  site: Site,
  sites: Site[],
): TagFates {
  const { subject, isList, path, choices, named, keptOut = [] } = found;
  const takenBySiblings = once(() => choices.flatMap((choice) => takenBeside(context, choice)));

  function fateOf(tag: Value): Fate {
    if (keptOut.includes(tag) || !context.canPass(path, subject, tag))
      return { kind: 'turned-away' };

    const hasRouteToElse = choices.some((choice) => routesToElse(choice, tag));
    if (named.includes(tag)) return { kind: 'tested', mayEndInElse: hasRouteToElse };

    const pathsToNames = context.pathsToNamesOf(subject, tag);
    const isNamedInElse = pathsToNames.some((steps) => leadsIntoElse(found, steps, tag));
    if (isListedAt(site, tag) && !found.needs)
      return {
        kind: 'accepted',
        isHandledNearby: isNamedInElse || takenBySiblings().includes(tag),
      };

    // Arms have an else, though they have no links to route a tag through.
    const mayEndInElse = choices.length > 0 ? hasRouteToElse : found.hasElse;
    return {
      kind: 'left',
      mayEndInElse,
      isHandledNearby: isNamedInElse || (!mayEndInElse && takenBySiblings().includes(tag)),
      isNamedElsewhere: pathsToNames.length > 0 || sites.some((one) => isListedAt(one, tag)),
    };
  }

  const tags = context.tagsOf(subject, isList).tags.filter(isPresent);
  return new TagFates(tags.map((tag) => [tag, fateOf(tag)]));
}

// The else after a negated test is for the tags that the test names.
function routesToElse(choice: Choice, tag: Value): boolean {
  const route = routeOf(choice, tag);
  const [negated] = negatedLinks(choice);
  return negated ? route.takers.includes(negated) : meetsElse(choice, route);
}

/** Whether a way through a template passes through a decision, as a tag that it leaves over would. */
function leadsIntoElse({ subject, choices }: FoundDecision, steps: Step[], tag: Value): boolean {
  const own = steps.filter(({ link }) => choices.some(({ links }) => link && links.includes(link)));
  const isSure = own.every((step) => !step.isBranch || answer(step, { subject, tag }) === 'yes');
  return own.length > 0 && isSure && passes(steps, { subject, tag });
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

function findingsAt(
  context: TemplateContext,
  { nodes }: FoundDecision,
  findings: TestFinding[],
): TestFinding[] {
  const places = nodes.map((node) => context.placeOf(node));
  return findings.filter((one) =>
    places.some(({ line, column }) => line === one.line && column === one.column),
  );
}
