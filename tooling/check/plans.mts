// What --fix would write for a finding. Each plan has ways to do it, and the best comes first.

import { isPositive, type Chain, type Link, type TestLink } from '../chains/read-chains.mjs';
import type { Test } from '../chains/read-test.mjs';
import { sourceOf, type Value } from '../chains/template.mjs';
import {
  addEnding,
  joinSiblings,
  nameElse,
  replaceInElse,
  type Ending,
} from '../chains/write-chain.mjs';
import {
  argumentsFor,
  combine,
  editing,
  literal,
  ownerOf,
  pathToTag,
  replaceTest,
  tagsIn,
  toIsVariant,
  using,
  type Rewrite,
} from '../chains/write-test.mjs';
import type { TypedTemplate } from './templates.mjs';
import { hasTag, isPresent, possibleTags, type Finding } from './verdicts.mjs';

export interface Plan {
  template: TypedTemplate;
  test: Test;
  /** `undefined` for a lone test. */
  finding: Finding | undefined;
  ways: Rewrite[];
  /** Why there are none. */
  obstacle?: string;
}

/** What the `assert-never` is on. */
interface Target {
  path: string;
  /** ` by="…"`, or nothing. */
  by: string;
  /** The values of it that are no tag of a member. */
  absent: Value[];
  /** The path of the tag, which cannot be read once its owner is `never`. */
  tagPath?: string;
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
    ? targetsFor(finding, chain).flatMap((target) => waysFor(finding, chain, target))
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

// The parser loses count of columns after an escaped mustache.
function isLocated(template: TypedTemplate, { opener }: Link, { call, path }: Test): boolean {
  const plain = (text: string): string => text.replace(/[[\]]/g, '');
  return (
    [opener, call].every((node) => /^(\([^]*\)|\{\{[^]*\}\})$/.test(sourceOf(template, node))) &&
    plain(sourceOf(template, path)) === plain(path.original)
  );
}

/** The tags of each object that the test's tag may be read from. */
function tagsByMember(template: TypedTemplate, test: Test): Value[][] {
  const { tagTypes } = template;
  const { type, key } = ownerIn(template, test) ?? {};
  const members = type
    ? tagTypes.membersOf(type).filter((member) => tagTypes.isObject(member))
    : [];
  const tags = members.map((member) => tagTypes.tagsOf(member, key));
  return tags.every((own) => own !== undefined) ? tags : [];
}

function ownerIn(template: TypedTemplate, test: Test) {
  const { path, key } = test;
  if (typeof key === 'string' && template.types?.mayBeObject(path))
    return { path: sourceOf(template, path), key, type: template.typeAt(path) };

  const split = ownerOf(template, path);
  return split && { path: split.owner, key: split.key, type: template.ownerTypeAt(path) };
}

/** A union of objects is used up by its tests. Of one object type, only the tag is. */
function targetsFor({ template, test, subject, all }: Finding, { links }: Chain): Target[] {
  const owner = ownerIn(template, test);
  const absent = all.filter((tag) => !isPresent(tag));
  const onTag = { path: subject, by: '', absent };
  if (!owner?.type) return [onTag];

  const members = tagsByMember(template, test);
  const ownAbsent = template.tagTypes
    .tagsOf(owner.type, owner.key)
    ?.filter((tag) => !isPresent(tag))
    .sort();
  const by = owner.key === 'type' ? '' : ` by=${literal(template, test, owner.key)}`;
  const onOwner = { path: owner.path, by, absent: ownAbsent ?? absent, tagPath: subject };

  const isSplit = (own: Value[]): boolean =>
    links.filter((link) => own.some((tag) => hasTag(link.test, tag))).length > 1;
  const isUnion = members.length > 1 || (test.by && !pathToTag(template, test));
  return isUnion && !members.some(isSplit) ? [onOwner, onTag] : [onTag, onOwner];
}

function waysFor(finding: Finding, chain: Chain, target: Target): Rewrite[] {
  const { template, test, all } = finding;
  const [{ facts }] = chain.links;
  const possible = possibleTags(all, test, facts);
  const isUntested = (tag: Value): boolean => !chain.links.some((link) => hasTag(link.test, tag));

  // Tags that an enclosing `eq` ruled out are still in the type, unless that is rewritten too.
  const ruledOut = all.filter(
    (tag) => isPresent(tag) && !possible.includes(tag) && isUntested(tag),
  );
  const enclosing = facts.filter((fact) => fact.test.subject === test.subject);
  const narrowed = enclosing.map((fact) =>
    fact.link ? toIsVariant(template, fact.test, fact.link) : undefined,
  );
  const absent = target.absent.filter((tag) => isUntested(tag) || target.tagPath);

  // A missing value may have a branch already: the last member's, or one that tests its tag.
  const lists =
    absent.length === 0 ? [[]] : finding.verdict === 'last-member' ? [[], absent] : [absent, []];
  const ways = lists.flatMap((allowed) =>
    ruledOut.length === 0
      ? guard(finding, chain, target, allowed)
      : [
          combine([...narrowed, guard(finding, chain, target, allowed)]),
          guard(finding, chain, target, [...ruledOut, ...allowed]),
        ],
  );
  return ways.filter((way) => way !== undefined);
}

function guard(
  finding: Finding,
  chain: Chain,
  target: Target,
  allowed: Value[],
): Rewrite | undefined {
  const { template, test, verdict, tags, all } = finding;
  const spell = (values: Value[]): string[] =>
    values.map((value) => literal(template, test, value));
  const isLastMember = verdict === 'last-member';

  // The branch that stood for the last tag goes on taking a missing value.
  const lastTags = (link?: TestLink): Value[] => [
    ...tags,
    ...all.filter(
      (tag) =>
        !isPresent(tag) && !(link ? [link] : chain.links).some((one) => hasTag(one.test, tag)),
    ),
  ];
  const negated = chain.links.find((link) => !isPositive(link));
  if (
    chain.links.some((link) => link.keyword === 'unless' || (!isPositive(link) && link !== negated))
  )
    return undefined;

  // Only a test of the tag itself narrows the tag. It cannot tell an owner that is `null`.
  const pathFor = (one: Test): string | undefined =>
    !target.tagPath && template.types?.mayBeObject(one.path) && !hasTag(one, null)
      ? pathToTag(template, one)
      : undefined;

  const tests = chain.links.map((link) => {
    const path = pathFor(link.test);
    if (link === negated) return replaceTest(template, link.test, spell(lastTags(link)), path);
    return path
      ? replaceTest(template, link.test, tagsIn(template, link.test), path)
      : toIsVariant(template, link.test, link);
  });

  const ending = using(template, test, 'isVariant', (isVariant) =>
    using(template, test, 'assertNever', (assertNever) => {
      const end: Ending = {
        allowed:
          allowed.length > 0
            ? `${isVariant} ${target.path} ${spell(allowed).join(' ')}${target.by}`
            : undefined,
        assertion: `${assertNever} ${target.path}${target.by}`,
      };
      if (isLastMember && !negated)
        return editing(
          ...nameElse(
            template,
            chain,
            `${isVariant} ${argumentsFor(template, test, spell(lastTags()), pathFor(test))}`,
            end,
          ),
        );

      const joints = chain.form === 'siblings' ? joinSiblings(template, chain) : [];
      return (
        joints &&
        combine([
          editing(...joints, ...addEnding(template, chain, end)),
          keepTagReadable(template, test, chain, target),
        ])
      );
    }),
  );
  return combine([...tests, ending]);
}

// Glint will not print a value that is `never`, nor read a property of one.
function keepTagReadable(
  template: TypedTemplate,
  test: Test,
  chain: Chain,
  { path, by, tagPath }: Target,
): Rewrite | undefined {
  const edits = (name: string) =>
    replaceInElse(template, chain, tagPath ?? path, `${name} ${path}${by}`, tagPath !== undefined);
  return edits('').length === 0
    ? editing()
    : using(template, test, 'tagOf', (name) => editing(...edits(name)));
}
