// What --fix would write. Each plan has ways to do it, and the best comes first.

import { isSafe, type Rewrite } from '../../rewrites/rewrite.mjs';
import { ownerOf } from '../../rewrites/spelling.mjs';
import { hasMutOfSubject, toIsVariant } from '../../rewrites/to-is-variant.mjs';
import { extentOf } from '../../rewrites/white-space.mjs';
import { chainsIn, nodeOf, type Chain } from '../../templates/chains.mjs';
import { hasTag, RUN_TIME, type Test } from '../../templates/comparisons.mjs';
import { testsIn } from '../../templates/conditions.mjs';
import { outlineOf, type Link } from '../../templates/outline.mjs';
import { isPresent, sourceOf, type AST, type Value } from '../../templates/template.mjs';
import { contains, Lines, type Range } from '../../templates/text.mjs';
import { holderOf } from '../../templates/tree.mjs';
import type { TestFinding } from '../judge/finding.mjs';
import type { Weighed } from '../judge/weight.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import { adviceFor, describeClashes } from './by-hand.mjs';
import { narrows, waysToGuard } from './guard.mjs';
import { asMatch, needsMatch } from './inline.mjs';
import { tagsByMember, targetsFor, type OpenChain } from './targets.mjs';

export interface Plan {
  template: TypedTemplate;
  /** The problem that it solves. A lone test is none. */
  finding: TestFinding | undefined;
  /** The chain or the block whose types it changes. */
  extent: Range;
  /** The same, with the attribute or the mustache that holds it. */
  surroundings: Range;
  /** Each way by its rank, worked out only when it is asked for. */
  way: (rank: number) => Rewrite | undefined;
  /** Why there is none, where that can be said. */
  obstacle?: string | undefined;
  /** What to write in its place. A lone test needs nothing. */
  advice?: () => string;
}

/** The problems that a guard would solve. */
export function fixableAmong(all: Weighed[]): TestFinding[] {
  return all.flatMap(({ finding, weight }) => {
    const needsGuard = finding.verdict === 'unguarded' || finding.verdict === 'last-member';
    return weight === 'problem' && needsGuard ? finding : [];
  });
}

/** A plan for each problem that is about one of a template's chains. */
export function planChains(template: TypedTemplate, problems: TestFinding[]): Plan[] {
  const lines = new Lines(template.text);
  const unplanned = new Set(problems);
  const outline = outlineOf(template);

  return chainsIn(outline).flatMap((chain) => {
    const { test, testing } = chain;
    const [start] = template.rangeOf(nodeOf(template, test, testing[0]));
    const finding = [...unplanned].find((one) => lines.offsetOf(one) === start);
    if (!finding) return [];
    unplanned.delete(finding);

    const type = template.types.tagsOf(test.subject);
    const tests = testing.flatMap((link) => link.test ?? []);
    const extents = extentsOf(template, extentOf(template, chain), chain.end.node);
    const open = { template, outline, chain, finding, type, tests };
    return { template, finding, ...extents, ...waysFor(open), advice: () => adviceFor(open) };
  });
}

/** A lone `eq` that would narrow a union of objects. It is rewritten only if that mends an error. */
export function planLoneTests(template: TypedTemplate): Plan[] {
  const outline = outlineOf(template);
  const chained = new Set(
    chainsIn(outline).flatMap((chain) => (chain.isSiblings ? [] : chain.testing)),
  );

  return outline.tests.flatMap(({ test, link }) => {
    if (link?.test !== test || chained.has(link) || !couldNarrow(template, link, test)) return [];

    const way = toIsVariant(template, test, link);
    const extents = extentsOf(template, template.rangeOf(link.opener), link.node);
    return isSafe(way)
      ? { template, finding: undefined, ...extents, way: byRank([way].values()) }
      : [];
  });
}

export function refuse(obstacle?: string): Pick<Plan, 'way' | 'obstacle'> {
  return { way: () => undefined, obstacle };
}

/** The tests round a chain that a way rewrites as well. */
export function enclosingTests({ template, extent }: Plan, { replaced }: Rewrite): Test[] {
  return replaced.filter(({ call }) => !contains(extent, template.rangeOf(call)));
}

function waysFor(open: OpenChain): Pick<Plan, 'way' | 'obstacle'> {
  const { template, outline, chain, finding, type, tests } = open;
  if (!isLocated(template, chain)) return refuse();

  const isKnown = ({ value }: Test['tags'][number]): boolean =>
    value !== RUN_TIME && (!isPresent(value) || type.admits(value));
  if (!chain.tests.every(({ tags }) => tags.every(isKnown)))
    return refuse('Mend the test of a tag that the type lacks, and --fix can guard it.');

  const above = chain.links[0].path.flatMap((step) => testsIn(step, chain.test.subject));
  const foreign = [...above, ...chain.tests]
    .map((test) => foreignTagIn(template, test, type.names))
    .find(Boolean);
  if (foreign)
    return refuse(
      `${sourceOf(template, foreign)} is of another enum. Mend that, and --fix can guard it.`,
    );

  const isMatch = needsMatch(open);
  const wouldBreakMut = (link: Link): boolean =>
    link.test !== undefined &&
    !narrows(template, link.test) &&
    hasMutOfSubject(outline, link, link.test);
  if (!isMatch && chain.testing.some(wouldBreakMut))
    return refuse(
      `A branch uses mut on ${finding.subject.text}, which Glint would refuse once that is narrowed. Move the mut into a {{#let}} above the chain, and --fix can guard it.`,
    );

  function* ways(): Generator<Rewrite | undefined> {
    for (const target of isMatch ? [] : targetsFor(open)) yield* waysToGuard(open, target);
    yield asMatch(open);
  }
  const way = byRank(ways());
  if (way(0)) return { way };

  const clashes = [...ways()].find(Boolean)?.clashes;
  if (clashes) return refuse(describeClashes(open, clashes));

  const untrusted = tests
    .filter((test) => isMatch || !narrows(template, test))
    .flatMap(({ helpers }) => helpers)
    .find(({ isTrusted }) => !isTrusted());
  return refuse(
    untrusted &&
      `This ${untrusted.local} is not known to be Ember's. If it does the same, name its module with --eq-from.`,
  );
}

function byRank(ways: Iterator<Rewrite | undefined>): Plan['way'] {
  const known: Rewrite[] = [];
  return (rank) => {
    while (known.length <= rank) {
      const { done, value } = ways.next();
      if (done) break;
      if (isSafe(value)) known.push(value);
    }
    return known[rank];
  };
}

function couldNarrow(template: TypedTemplate, link: Link, test: Test): boolean {
  const { path } = test.subject;
  if (!ownerOf(template, path) || narrows(template, test)) return false;

  const members = tagsByMember(template, test);
  const isKnown = test.tags.every(
    ({ value }) => isPresent(value) && members.some((own) => own.some((tag) => tag === value)),
  );
  const tellsApart = members.some(
    (own) => !own.some((tag) => hasTag(test, tag)) || own.every((tag) => hasTag(test, tag)),
  );
  return (
    members.length > 1 &&
    isKnown &&
    tellsApart &&
    isAt(template, link) &&
    !foreignTagIn(template, test, template.types.tagsAt(path).names)
  );
}

/** `===` refuses a member of another enum. `is-variant` goes by its value, and would hide the error. */
function foreignTagIn(
  { types }: TypedTemplate,
  { tags }: Test,
  names: ReadonlyMap<Value, string>,
): AST.Node | undefined {
  return tags
    .map(({ node }) => node)
    .find((node) => {
      const { value, name } = (node.type === 'PathExpression' && types.constantAt(node)) || {};
      return name !== undefined && names.has(value) && names.get(value) !== name;
    });
}

function extentsOf(
  template: TypedTemplate,
  extent: Range,
  node: AST.Node,
): Pick<Plan, 'extent' | 'surroundings'> {
  const isInline = node.type !== 'BlockStatement';
  return { extent, surroundings: isInline ? template.rangeOf(holderOf(template, node)) : extent };
}

function isLocated(template: TypedTemplate, { links }: Chain): boolean {
  return links.every((link) => isAt(template, link));
}

// An edit at a wrong position could still type-check, so the parser's positions are not taken on trust.
function isAt(template: TypedTemplate, { opener, test }: Link): boolean {
  const plain = (text: string): string => text.replace(/[[\]]/g, '');
  const isCall = (node: AST.Node): boolean =>
    /^(\([^]*\)|\{\{[^]*\}\})$/.test(sourceOf(template, node));
  if (!test) return isCall(opener);

  const { path } = test.subject;
  return (
    isCall(opener) && isCall(test.call) && plain(sourceOf(template, path)) === plain(path.original)
  );
}
