// An inline chain as one `match`. An ending would make a class list too long to read, and would
// make a handler one that may be `undefined`.

import type { Rewrite } from '../../rewrites/rewrite.mjs';
import { toMatch, type Arm } from '../../rewrites/to-match.mjs';
import { isPositive } from '../../templates/chains.mjs';
import { constantsIn } from '../../templates/comparisons.mjs';
import { isPresent } from '../../templates/template.mjs';
import { holderOf } from '../../templates/tree.mjs';
import { fallbackOf } from './fallback.mjs';
import { lastTags } from './guard.mjs';
import type { OpenChain } from './targets.mjs';

/** Whether a chain is to be a `match` or else be left. */
export function needsMatch(open: OpenChain): boolean {
  const { template, chain } = open;
  if (chain.end.node.type === 'BlockStatement') return false;

  const holder = holderOf(template, chain.end.node);
  const isClassList =
    holder.type === 'AttrNode' &&
    (holder.name === 'class' || holder.value.type === 'ConcatStatement');
  const values = [...chain.links.map(({ node }) => node.params[1]), chain.end.otherwise];
  return (
    isClassList || values.some((value) => value && template.types.kindAt(value) === 'function')
  );
}

/** Gives `undefined` unless every value would render as it did. */
export function asMatch(open: OpenChain): Rewrite | undefined {
  const { template, chain, type, tests } = open;
  const { links, end, test } = chain;
  const isInline = links.every(({ node }) => node.type !== 'BlockStatement');
  const isPlain = links.every((link) => link.keyword === 'if' && isPositive(link, test.subject));
  // An arm is named by a tag's value, which says less than a constant's name did.
  const isLiteral = tests.every(({ tags }) =>
    tags.every(({ node }) => node.type.endsWith('Literal')),
  );
  if (!isInline || !isPlain || !isLiteral || tests.length < links.length) return undefined;

  const arms: Arm[] = [
    ...links.flatMap(({ node, test: own }) =>
      (own ? constantsIn(own) : []).map((tag) => ({ tag, value: node.params[1] })),
    ),
    ...lastTags(open, tests).map((tag) => ({ tag, value: end.otherwise })),
  ];
  if (type.tags.some((tag) => isPresent(tag) && !arms.some((arm) => arm.tag === tag)))
    return undefined;

  // `match` would call a function.
  const fallback = fallbackOf(open);
  const values = [...arms.map(({ value }) => value), fallback];
  const isData = values.every((value) => !value || template.types.kindAt(value) === 'primitive');
  return toMatch(template, chain, arms, isData ? 'match' : 'matchValue', fallback);
}
