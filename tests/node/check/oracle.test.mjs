// Random templates, run for every tag and every setting of the flags by code that shares nothing
// with the judge. A template is a tree here, which is both printed and run.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import fc from 'fast-check';

import { components, createApp, LOOSE } from './harness.mjs';

const SEED = Number(process.env.SEED ?? 1);
const TAGS = ['a', 'b', 'c', 'd'];
const SETTINGS = [0, 1, 2, 3].map((bits) => ({ f: Boolean(bits & 1), g: Boolean(bits & 2) }));

const { body } = fc.letrec((tie) => ({
  test: fc.record({
    helper: fc.constantFrom('eq', 'eq', 'eq', 'not-eq', 'is-variant'),
    tag: fc.constantFrom(...TAGS),
  }),
  condition: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: tie('test') },
    { weight: 2, arbitrary: fc.record({ flag: fc.constantFrom('f', 'g') }) },
    {
      weight: 1,
      arbitrary: fc.record({ operator: fc.constant('not'), parts: fc.tuple(tie('condition')) }),
    },
    {
      weight: 2,
      arbitrary: fc.record({
        operator: fc.constantFrom('and', 'or'),
        parts: fc.tuple(tie('condition'), tie('condition')),
      }),
    },
  ),
  branch: fc.oneof({ maxDepth: 2 }, { weight: 4, arbitrary: fc.constant(null) }, tie('body')),
  body: fc.record({
    alias: fc.constantFrom('', '', '', 'subject', 'condition'),
    isUnless: fc.constantFrom(false, false, false, false, true),
    links: fc.array(fc.record({ condition: tie('condition'), branch: tie('branch') }), {
      minLength: 1,
      maxLength: 4,
    }),
    otherwise: fc.oneof(fc.constant(undefined), fc.constant(undefined), tie('branch')),
  }),
}));

function printCondition({ helper, tag, flag, operator, parts }, subject) {
  if (flag) return `@${flag}`;
  if (helper) return `(${helper} ${subject} "${tag}")`;
  return `(${operator} ${parts.map((part) => printCondition(part, subject)).join(' ')})`;
}

/** Prints each tag on a line of its own, and notes the line in each link. */
function print(block, subject, lines) {
  const { alias, isUnless, links, otherwise } = block;
  const name = `v${lines.length}`;
  const own = alias === 'subject' ? name : subject;
  if (alias) {
    const value = alias === 'subject' ? subject : printCondition(links[0].condition, subject);
    lines.push(`{{#let ${value} as |${name}|}}`);
  }

  const printBranch = (branch) => {
    lines.push('<p>');
    if (branch) print(branch, own, lines);
    lines.push('</p>');
  };
  for (const [index, link] of links.entries()) {
    const isAliased = alias === 'condition' && index === 0;
    const opening = index > 0 ? 'else if' : `#${isUnless ? 'unless' : 'if'}`;
    link.line = lines.push(
      `{{${opening} ${isAliased ? name : printCondition(link.condition, own)}}}`,
    );
    printBranch(link.branch);
  }
  if (otherwise !== undefined) {
    lines.push('{{else}}');
    printBranch(otherwise);
  }
  lines.push(`{{/${isUnless ? 'unless' : 'if'}}}`, ...(alias ? ['{{/let}}'] : []));
  return lines;
}

function isTrue({ helper, tag, flag, operator, parts }, world) {
  if (flag) return world[flag];
  if (helper) return (world.tag === tag) !== (helper === 'not-eq');
  if (operator === 'not') return !isTrue(parts[0], world);
  return parts[operator === 'and' ? 'every' : 'some']((part) => isTrue(part, world));
}

const takes = (block, link, world) =>
  isTrue(link.condition, world) !== (block.isUnless && link === block.links[0]);

/** Calls `note` with each block that is reached, and the link that it takes. */
function render(block, world, note) {
  const link = block.links.find((one) => takes(block, one, world));
  note(block, link);
  const branch = link ? link.branch : block.otherwise;
  if (branch) render(branch, world, note);
}

const hasTest = ({ helper, parts = [] }) => Boolean(helper) || parts.some(hasTest);
const hasFlag = ({ flag, parts = [] }) => Boolean(flag) || parts.some(hasFlag);

describe(`the judge, beside an oracle (seed ${SEED})`, async () => {
  const trees = fc.sample(body, { seed: SEED, numRuns: 600 }).map((tree) => structuredClone(tree));
  const texts = trees.map((tree) => print(tree, '@s', []).join('\n'));
  const args = `s: ${TAGS.map((tag) => `'${tag}'`).join(' | ')}; f: boolean; g: boolean`;
  const all = Object.fromEntries(texts.map((template, index) => [`t${index}`, { args, template }]));
  const findings = await createApp(LOOSE, 'oracle', components(true, all)).findings();

  const runs = trees.map((tree, index) => {
    const visits = [];
    for (const tag of [...TAGS, 'new']) {
      for (const flags of SETTINGS)
        render(tree, { tag, ...flags }, (block, link) => visits.push({ tag, block, link }));
    }
    const found = (name) =>
      findings.filter(({ file, verdict }) => file === `t${index}.hbs` && verdict === name);
    return { visits, found, text: texts[index] };
  });
  const isAt = (block, line) => block.links.some((link) => link.line === line);

  function assertEach(verdict, holds) {
    const cases = runs.flatMap((run) => run.found(verdict).map((finding) => ({ ...run, finding })));
    assert.ok(cases.length >= 3, `only ${cases.length} are ${verdict}`);
    for (const { finding, visits, text } of cases)
      assert.ok(holds(finding, visits), `${JSON.stringify(finding)}\n${text}`);
  }

  it('a missing tag falls through', () =>
    assertEach('missing', ({ line, tags }, visits) =>
      tags.every((tag) =>
        visits.some(
          (visit) =>
            visit.tag === tag &&
            isAt(visit.block, line) &&
            !visit.link &&
            visit.block.otherwise === undefined,
        ),
      ),
    ));

  it('an unreachable branch never renders', () =>
    assertEach(
      'unreachable',
      ({ line }, visits) => !visits.some(({ link }) => link?.line === line),
    ));

  it('no known tag gets to the end of an unguarded chain', () =>
    assertEach('unguarded', ({ line }, visits) =>
      visits.every(({ tag, block, link }) => link || tag === 'new' || !isAt(block, line)),
    ));

  it('no new tag gets to a guarded chain', () =>
    assertEach('guarded', ({ line }, visits) =>
      visits.every(({ tag, block }) => tag !== 'new' || !isAt(block, line)),
    ));

  it('each tag that falls through every test of a chain is reported', () => {
    let count = 0;
    for (const { visits, found, text } of runs) {
      for (const { tag, block } of visits.filter((visit) => !visit.link && visit.tag !== 'new')) {
        const tests = block.links.filter(({ condition }) => hasTest(condition));
        if (block.otherwise !== undefined || tests.length < 2) continue;

        // One flag twice in a condition can make it false where the judge says maybe.
        const mayTake = (link) =>
          SETTINGS.some((flags) => takes(block, link, { tag, ...flags })) ||
          (hasFlag(link.condition) && /(@[fg]).*\1/.test(printCondition(link.condition, '')));
        if (tests.some(mayTake)) continue;

        count++;
        const isReported = ({ line, tags }) => isAt(block, line) && tags.includes(tag);
        assert.ok(found('missing').some(isReported), `${tag} at ${tests[0].line}\n${text}`);
      }
    }
    assert.ok(count > 100);
  });

  it('no tag of the type is called unknown', () =>
    assert.deepEqual(
      runs.flatMap(({ found }) => found('unknown-tag')),
      [],
    ));
});
