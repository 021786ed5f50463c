// Ends a complete chain in `assert-never`, and rewrites only those tests that do not narrow.

import { addEnding, nameElse, type Ending } from '../../rewrites/endings.mjs';
import { combine, editing, NO_CHANGE, using, type Rewrite } from '../../rewrites/rewrite.mjs';
import { argumentsFor, literal, ownerOf, pathToTag, tagsIn } from '../../rewrites/spelling.mjs';
import { readTagInElse } from '../../rewrites/tag-in-else.mjs';
import { replaceTest, toIsVariant } from '../../rewrites/to-is-variant.mjs';
import { isPositive } from '../../templates/chains.mjs';
import { hasTag, type Test } from '../../templates/comparisons.mjs';
import type { Link } from '../../templates/outline.mjs';
import { routeOf } from '../../templates/routes.mjs';
import { isCall, isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import { tagsOf } from '../judge/finding.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import { fallbackOf } from './fallback.mjs';
import type { OpenChain, Target } from './targets.mjs';

interface EndingOptions {
  /** The tags that get past every test in the types, though not at run time. */
  allowed: Value[];
  isOptional: boolean;
}

/** The ways to guard a chain with an ending on `target`, the best first. */
export function* waysToGuard(open: OpenChain, target: Target): Generator<Rewrite | undefined> {
  const { template, chain, finding, type, tests } = open;
  const isUntested = (tag: Value): boolean => !tests.some((test) => hasTag(test, tag));

  // A tag that only a larger condition takes, such as an `or` with a flag, stays in the type.
  const left = type.tags.filter(
    (tag) => isPresent(tag) && isUntested(tag) && !tagsOf(finding).includes(tag),
  );
  if (left.some((tag) => routeOf(chain, tag).takers.length > 0)) return;

  // The others were ruled out above the chain, by a test that Glint may not narrow by.
  const enclosing = chain.links[0].path
    .flatMap(({ link }) => (link?.test?.subject.id === chain.test.subject.id ? link : []))
    .map((link) => narrowed(template, link));
  const rewritesAbove = combine(enclosing);

  const isLikely = isLikelyOptional(open, target);
  const optionals = target.absent.length > 0 ? [isLikely, !isLikely] : [false];

  for (const isOptional of optionals) {
    if (left.length > 0 && rewritesAbove?.edits.length)
      yield combine([rewritesAbove, guard(open, target, { allowed: [], isOptional })]);
    yield guard(open, target, { allowed: left, isOptional });
  }

  // `optional` cannot see into a type parameter, nor take an object whose tag is missing.
  if (isLikely)
    yield guard(open, target, { allowed: [...left, ...target.absent], isOptional: false });
}

/** A missing value may have a branch already: the last member's, or one that tests for it. */
export function isLikelyOptional({ finding, tests }: OpenChain, { absent }: Target): boolean {
  const isUntested = (tag: Value): boolean => !tests.some((test) => hasTag(test, tag));
  return finding.verdict === 'unguarded' && absent.some(isUntested);
}

/** Such as `job by="status" optional=true report=false`. */
export function argumentsOfAssertion(open: OpenChain, target: Target, isOptional: boolean): string {
  const optional = isOptional ? ' optional=true' : '';
  const report = fallbackOf(open) ? ' report=false' : '';
  return target.path + target.by + optional + report;
}

export function narrows({ types }: TypedTemplate, test: Test): boolean {
  return test.helpers.length === 0 || (!test.usesGet && types.narrows(test.call));
}

/** The last tag, and the missing values that went to its branch and are to go on doing so. */
export function lastTags({ finding, type }: OpenChain, tests: Test[]): Value[] {
  const absent = type.tags.filter(
    (tag) => !isPresent(tag) && !tests.some((one) => hasTag(one, tag)),
  );
  return [...tagsOf(finding), ...absent];
}

function narrowed(template: TypedTemplate, link: Link): Rewrite | undefined {
  const { test } = link;
  return !test || narrows(template, test) ? NO_CHANGE : toIsVariant(template, test, link);
}

function guard(
  open: OpenChain,
  target: Target,
  { allowed, isOptional }: EndingOptions,
): Rewrite | undefined {
  const { template, chain, finding, tests } = open;
  const links = chain.testing.filter(({ test }) => test && tests.includes(test));
  const [negated, ...more] = links.filter((link) => !isPositive(link, chain.test.subject));
  if (more.length > 0 || links.some(({ keyword }) => keyword === 'unless')) return undefined;

  // Only a test of the tag itself narrows the tag. It cannot tell an owner that is `null`.
  const pathFor = (test: Test): string | undefined =>
    !target.tagPath && template.types.mayBeObject(test.subject.path) && !hasTag(test, null)
      ? pathToTag(template, test)
      : undefined;

  const rewrittenTests = links.map((link) => {
    const { test = chain.test } = link;
    const path = pathFor(test);
    if (link !== negated && !path) return narrowed(template, link);

    const soFar = tests.slice(0, tests.indexOf(test) + 1);
    const tags = link === negated ? spell(open, lastTags(open, soFar)) : tagsIn(template, test);
    return tags && replaceTest(template, test, tags, path);
  });

  function write(assertNever: string, allowedTest?: string): Rewrite | undefined {
    const assertion = `${assertNever} ${argumentsOfAssertion(open, target, isOptional)}`;
    const ending: Ending = { allowed: allowedTest, assertion, isOptional };
    if (finding.verdict === 'last-member' && !negated)
      return withTestOfLast(open, pathFor(chain.test), (test) =>
        editing(nameElse(template, chain, test, ending)),
      );

    const { path, by, tagPath } = target;
    const reading = { path: tagPath ?? path, args: path + by, everywhere: !!tagPath };
    const added = editing(addEnding(template, chain, ending));
    return combine([added, readTagInElse(template, chain, reading)]);
  }

  const ending = using(template, chain.test, 'assertNever', (assertNever) => {
    if (allowed.length === 0) return write(assertNever);

    const tags = spell(open, allowed);
    if (!tags) return undefined;
    const args = `${target.path} ${tags.join(' ')}${target.by}`;
    return using(template, chain.test, 'isVariant', (isVariant) =>
      write(assertNever, `${isVariant} ${args}`),
    );
  });
  return combine([...rewrittenTests, ending]);
}

/** Calls `write` with a test for the last tag, which is an `eq` beside others that stay. */
function withTestOfLast(
  open: OpenChain,
  path: string | undefined,
  write: (test: string) => Rewrite | undefined,
): Rewrite | undefined {
  const { template, chain, tests } = open;
  const tags = spell(open, lastTags(open, tests));
  if (!tags) return undefined;

  const model = tests.find(({ helpers }) => helpers.length === 1 && helpers[0]?.name === 'eq');
  if (model && isCall(model.call) && tags.length === 1 && narrows(template, model))
    return write(`${sourceOf(template, model.call.path)} ${argumentsFor(template, model, tags)}`);

  return using(template, chain.test, 'isVariant', (isVariant) =>
    write(`${isVariant} ${argumentsFor(template, chain.test, tags, path)}`),
  );
}

/** Tags, spelt as their neighbours in the chain are, or `undefined` if one cannot be. */
function spell({ template, chain, tests }: OpenChain, tags: Value[]): string[] | undefined {
  const paths = tests
    .flatMap((test) => test.tags.map(({ node }) => node))
    .filter((node) => node.type === 'PathExpression');

  const spelt = tags.map((tag) => {
    if (paths.length === 0 || !isPresent(tag)) return literal(template, chain.test, tag);

    const beside = paths.map((path) => {
      const name = template.types.nameBeside(path, tag);
      return name && `${ownerOf(template, path)?.owner ?? 'this'}.${name}`;
    });
    return beside.find(Boolean);
  });
  return spelt.every((one) => one !== undefined) ? spelt : undefined;
}
