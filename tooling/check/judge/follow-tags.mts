// Follows each tag of a subject through a place that chooses by it, and gives the tag's fate there.

import type { Choice } from '../../templates/chains.mjs';
import { answer, passes } from '../../templates/conditions.mjs';
import type { Step } from '../../templates/outline.mjs';
import { meetsElse, negatedLinks, routeOf } from '../../templates/routes.mjs';
import type { Value } from '../../templates/template.mjs';
import { once } from '../memoized.mjs';
import type { FoundDecision, FoundTests } from './find-decisions.mjs';
import { takenBeside } from './siblings.mjs';
import { isListedAt, type Site } from './site.mjs';
import type { Fate } from './tag-fates.mjs';
import type { TemplateContext } from './template-context.mjs';

type FateOf = (tag: Value) => Fate;

/** `sites` are those of all the template's decisions by the same subject. */
export function followTags(
  context: TemplateContext,
  found: FoundDecision,
  site: Site,
  sites: Site[],
): FateOf {
  const { subject, path } = found;
  const fateInside = followInside(context, found, site, sites);
  return (tag) => (context.canPass(path, subject, tag) ? fateInside(tag) : { kind: 'turned-away' });
}

function followInside(
  context: TemplateContext,
  found: FoundDecision,
  site: Site,
  sites: Site[],
): FateOf {
  const withNoBranch: FateOf = (tag) =>
    isListedAt(site, tag)
      ? { kind: 'accepted', isHandledNearby: false }
      : { kind: 'left', mayEndInElse: false, isHandledNearby: false, isNamedElsewhere: false };

  switch (found.kind) {
    case 'tests':
      return followThroughTests(context, found, site, sites);
    case 'unreadable':
      return (tag) => (found.settled.includes(tag) ? { kind: 'settled' } : withNoBranch(tag));
    case 'built-name':
      return (tag) => {
        if (found.keptOut.includes(tag)) return { kind: 'turned-away' };
        return found.withComponent.includes(tag) ? { kind: 'settled' } : withNoBranch(tag);
      };
    default:
      return found satisfies never;
  }
}

function followThroughTests(
  context: TemplateContext,
  found: FoundTests,
  site: Site,
  sites: Site[],
): FateOf {
  const { subject, choices, named } = found;
  const takenBySiblings = once(() => choices.flatMap((choice) => takenBeside(context, choice)));

  return (tag) => {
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
  };
}

// The else after a negated test is for the tags that the test names.
function routesToElse(choice: Choice, tag: Value): boolean {
  const route = routeOf(choice, tag);
  const [negated] = negatedLinks(choice);
  return negated ? route.takers.includes(negated) : meetsElse(choice, route);
}

/** Whether a way through a template passes through a decision, as a tag that it leaves over would. */
function leadsIntoElse({ subject, choices }: FoundTests, steps: Step[], tag: Value): boolean {
  const own = steps.filter(({ link }) => choices.some(({ links }) => link && links.includes(link)));
  const isSure = own.every((step) => !step.isBranch || answer(step, { subject, tag }) === 'yes');
  return own.length > 0 && isSure && passes(steps, { subject, tag });
}
