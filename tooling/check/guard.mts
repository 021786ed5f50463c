// Writes a complete chain with `is-variant`, and ends it in `assert-never`.

import type { Edit } from '../chains/edits.mjs';
import { isPositive, type Chain, type TestLink } from '../chains/read-chains.mjs';
import type { Test } from '../chains/read-test.mjs';
import type { Value } from '../chains/template.mjs';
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
  pathToTag,
  replaceTest,
  tagsIn,
  toIsVariant,
  using,
  type Rewrite,
} from '../chains/write-test.mjs';
import type { Target } from './targets.mjs';
import type { TypedTemplate } from './templates.mjs';
import { hasTag, isPresent, possibleTags, type Finding } from './verdicts.mjs';

/** The ways to guard a chain with an ending on `target`, the best first. */
export function waysToGuard(finding: Finding, chain: Chain, target: Target): Rewrite[] {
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

/** `allowed` are the values that may pass every branch, and are not to be reported. */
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
  const edits = (name: string): Edit[] =>
    replaceInElse(template, chain, tagPath ?? path, `${name} ${path}${by}`, tagPath !== undefined);
  return edits('').length === 0
    ? editing()
    : using(template, test, 'tagOf', (name) => editing(...edits(name)));
}
