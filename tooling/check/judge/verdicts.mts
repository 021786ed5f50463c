// The verdict on a chain, from the route of each of its subject's tags and of a future tag.

import {
  endsInAssertion,
  isPositive,
  nodeOf,
  seamsOf,
  type Chain,
} from '../../templates/chains.mjs';
import { RUN_TIME } from '../../templates/comparisons.mjs';
import { FUTURE_TAG, not } from '../../templates/conditions.mjs';
import { fallsThrough, meetsElse, routeOf, type Route } from '../../templates/routes.mjs';
import { isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import { oneLine } from '../../templates/text.mjs';
import { hasOpenPart, isBoolean, type TagSet } from '../types/tag-set.mjs';
import type { ChainVerdict, Layout, RawFinding } from './finding.mjs';
import { takenBeside } from './siblings.mjs';
import type { TemplateContext } from './template-context.mjs';
import { isInDoubt } from './unreadable-conditions.mjs';

export function judgeChain(context: TemplateContext, chain: Chain): RawFinding {
  const { template, outline } = context;
  const { test, testing, isSiblings } = chain;
  const site = context.siteOf(nodeOf(template, test, testing[0]), test.subject);
  if (endsInAssertion(outline, chain)) return { ...site, verdict: 'guarded' };

  const reason = whyUnlisted(context, chain);
  const type = context.tagsOf(test.subject);
  const hasTags = type.tags.some(isPresent);
  if (reason) return { ...site, verdict: 'unlisted', reason, form: 'chain', hasTags };

  const verdict = verdictOf(context.throughGetters, throughGetters(context, chain), type);
  if (verdict !== 'complete') return { ...site, ...verdict };

  // Glint narrows by no getter, so a chain that is complete only through one cannot be guarded.
  if (routesOf(chain, type).some((route) => isUnsure(chain, route)))
    return { ...site, verdict: 'fallback' };

  const canBeGuarded = !isSiblings || seamsOf(template, chain) !== undefined;
  return { ...site, verdict: 'unguarded', canBeGuarded };
}

/** The same chain, with the tests that its getters hold. It keeps its first written test. */
function throughGetters(context: TemplateContext, written: Chain): Chain {
  for (const chain of context.throughGetters.chains) {
    const link = chain.testing.find(({ node }) => written.testing.some((one) => one.node === node));
    const test = chain.tests.find(({ call }) => call === written.test.call);
    if (link && test && chain.isSiblings === written.isSiblings) return { ...chain, test };
  }
  return written;
}

/** A chain is `complete` if each tag has a branch, and a future tag would pass them all. */
function verdictOf(
  context: TemplateContext,
  chain: Chain,
  type: TagSet,
): ChainVerdict | 'complete' {
  const routes = routesOf(chain, type);
  const future = routeOf(chain, FUTURE_TAG);

  const left = chain.end.otherwise ? [] : routes.filter(fallsThrough).map(({ tag }) => tag);
  const missing = left.length > 0 ? forgotten(context, chain, left, routes.length) : [];
  if (missing.length > 0) return { verdict: 'missing', tags: missing, layout: layoutOf(chain) };
  if (left.length > 0) return { verdict: 'fallback' };

  if (!future.arrives || isBoolean(type)) return { verdict: 'guarded' };
  if (hasOpenPart(type)) return { verdict: 'fallback' };

  const [last, ...more] = routes.filter((route) => isUnsure(chain, route));
  if (!last) return future.stop ? { verdict: 'fallback' } : 'complete';

  const isElseAlone = last.takers.every((link) => link === last.stop) && meetsElse(chain, last);
  return isElseAlone && !chain.isSiblings && more.length === 0
    ? { verdict: 'last-member', tags: [last.tag] }
    : { verdict: 'fallback' };
}

function layoutOf({ isSiblings, end }: Chain): Layout {
  if (isSiblings) return 'siblings';
  return end.node.type === 'BlockStatement' ? 'blocks' : 'inline';
}

/** The route of each tag that reaches a chain. */
function routesOf(chain: Chain, { tags }: TagSet): (Route & { tag: Value })[] {
  return tags
    .filter(isPresent)
    .map((tag) => ({ tag, ...routeOf(chain, tag) }))
    .filter(({ arrives }) => arrives);
}

/** Whether a tag may miss every branch that is meant for it. */
function isUnsure(chain: Chain, route: Route): boolean {
  return !route.stop || meetsElse(chain, route);
}

function whyUnlisted(context: TemplateContext, { test, tests }: Chain): string | undefined {
  const { template } = context;
  const { subject } = test;
  if (subject.key === RUN_TIME) return 'its key is known only at run time';

  const type = context.tagsOf(subject);
  if (!type.tags.some(isPresent)) return `its type is ${type.print()}`;

  const unknown = tests.flatMap(({ tags }) => tags).find(({ value }) => value === RUN_TIME);
  if (!unknown) return undefined;

  const its = template.types.tagsAt(unknown.node).print();
  return `${oneLine(sourceOf(template, unknown.node))} is ${its}, and not one constant`;
}

/** Which of the tags that fall through a chain were forgotten. `arriving` counts all that reach it. */
function forgotten(
  context: TemplateContext,
  chain: Chain,
  left: Value[],
  arriving: number,
): Value[] {
  const { links, test, isSiblings } = chain;
  const { subject } = test;
  if (isInDoubt(context, chain)) return [];

  const conditions = [...links[0].path, ...links.map(({ condition }) => not(condition))];
  const possible = left.filter((tag) => context.canPass(conditions, subject, tag));
  if (!isSiblings) {
    const helped = takenBeside(context, chain);
    return possible.filter((tag) => !helped.includes(tag));
  }

  // Blocks side by side are often decorations for a few tags, and no attempt to cover them all.
  const isAttempt = links.every((link) => isPositive(link, subject)) && left.length < arriving / 2;
  const isNamed = (tag: Value): boolean => context.pathsToNamesOf(subject, tag).length > 0;
  return isAttempt && !left.some(isNamed) ? possible : [];
}
