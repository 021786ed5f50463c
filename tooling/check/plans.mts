// What --fix would write for a finding. Each plan has ways to do it, and the best comes first.

import { isPositive, type Chain, type Link } from '../chains/read-chains.mjs';
import type { Test } from '../chains/read-test.mjs';
import { sourceOf } from '../chains/template.mjs';
import { joinSiblings } from '../chains/write-chain.mjs';
import { ownerOf, toIsVariant, type Rewrite } from '../chains/write-test.mjs';
import { waysToGuard } from './guard.mjs';
import { tagsByMember, targetsFor } from './targets.mjs';
import type { TypedTemplate } from './templates.mjs';
import { hasTag, isPresent, type Finding } from './verdicts.mjs';

export interface Plan {
  template: TypedTemplate;
  test: Test;
  /** `undefined` for a lone test. */
  finding: Finding | undefined;
  ways: Rewrite[];
  /** Why there are none. */
  obstacle?: string;
}

export function planChain(finding: Finding, chain: Chain): Plan {
  const { template, test } = finding;
  const plan = { template, test, finding };

  const stranger = chain.links
    .flatMap((link) => link.test.helpers)
    .find(({ isTrusted }) => !isTrusted);
  if (stranger) {
    return {
      ...plan,
      ways: [],
      obstacle: `This ${stranger.local} is not known to be Ember's. If it does the same, name its module with --eq-from.`,
    };
  }

  const ways = chain.links.every((link) => isLocated(template, link, link.test))
    ? targetsFor(finding, chain).flatMap((target) => waysToGuard(finding, chain, target))
    : [];
  return ways.length > 0
    ? { ...plan, ways }
    : { ...plan, ways, obstacle: 'End it in assert-never by hand.' };
}

/** Whether sibling blocks could be one chain. Any other chain is one already. */
export function canBeOneChain(template: TypedTemplate, chain: Chain): boolean {
  if (chain.form !== 'siblings') return true;

  const tags = chain.links.flatMap(({ test }) => test.tags.map(({ value }) => value));
  const isPlain = chain.links.every(isPositive);
  return (
    isPlain && new Set(tags).size === tags.length && joinSiblings(template, chain) !== undefined
  );
}

/** A lone `eq` is rewritten if that narrows a union of objects. */
export function planLone(template: TypedTemplate, link: Link): Plan | undefined {
  const { test } = link;
  if (!test?.helpers.length || !isLocated(template, link, test) || !ownerOf(template, test.path))
    return undefined;

  const members = tagsByMember(template, test);
  const tags = test.tags.map(({ value }) => value);
  const isKnown = tags.every(
    (tag) => isPresent(tag) && members.some((own) => own.some((one) => one === tag)),
  );
  const narrows = members.some(
    (own) => !own.some((tag) => hasTag(test, tag)) || own.every((tag) => hasTag(test, tag)),
  );

  const rewrite =
    members.length > 1 && isKnown && narrows ? toIsVariant(template, test, link) : undefined;
  return rewrite && { template, test, finding: undefined, ways: [rewrite] };
}

// An edit at a wrong position could still type-check, so the parser's positions are not taken on trust.
function isLocated(template: TypedTemplate, { opener }: Link, { call, path }: Test): boolean {
  const plain = (text: string): string => text.replace(/[[\]]/g, '');
  return (
    [opener, call].every((node) => /^(\([^]*\)|\{\{[^]*\}\})$/.test(sourceOf(template, node))) &&
    plain(sourceOf(template, path)) === plain(path.original)
  );
}
