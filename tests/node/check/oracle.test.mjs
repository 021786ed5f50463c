// Holds the command to what random templates render, for every tag and every setting of the flags.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { commit, components, createApp, LOOSE } from './harness.mjs';
import { leavesOf, randomTemplates, SEED, takes } from './random-templates.mjs';

const union = (tags) => `export type Tag = ${tags.map((tag) => `'${tag}'`).join(' | ')};`;
const isAt = (block, line) => block.links.some((link) => link.line === line);
const leavesIn = ({ links }) => links.flatMap(({ condition }) => leavesOf(condition));
const isUnreadable = (leaf) => leaf.isUnreadable;

function appOf(name, tags, samples) {
  const types = "import type { Tag } from './tag';";
  const args = 's: Tag; f: boolean; g: boolean';
  const all = samples.map((sample, index) => [`t${index}`, { ...sample, types, args }]);
  return createApp(LOOSE, name, {
    'tag.ts': union(tags),
    ...components(true, Object.fromEntries(all)),
  });
}

const runsOf = (samples, findings) =>
  samples.map((sample, index) => ({
    ...sample,
    text: `${sample.template}\n${sample.members}`,
    found: (name) =>
      findings.filter(({ file, verdict }) => file === `t${index}.hbs` && verdict === name),
  }));

describe(`the judge, beside an oracle (seed ${SEED})`, async () => {
  const TAGS = ['a', 'b', 'c'];
  const samples = randomTemplates(TAGS, 600);
  const runs = runsOf(samples, await appOf('oracle', TAGS, samples).findings());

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
    for (const { visits, found, text, worldsOf } of runs) {
      if (visits.some(({ block }) => leavesIn(block).some(isUnreadable))) continue;

      for (const { tag, block } of visits.filter((visit) => !visit.link && visit.tag !== 'new')) {
        const withTests = (inGetters) =>
          block.links.filter(({ condition }) =>
            leavesOf(condition, inGetters).some((one) => one.helper),
          );
        if (block.otherwise !== undefined || withTests(false).length < 2) continue;

        // One flag twice in a condition can make it false where the judge says maybe.
        const mayTake = (link) =>
          worldsOf(tag).some((world) => takes(block, link, world)) ||
          /([fg]).*\1/.test(leavesOf(link.condition).map(({ flag }) => flag));
        if (withTests(true).some(mayTake)) continue;

        count++;
        const isReported = ({ line, tags }) => isAt(block, line) && tags.includes(tag);
        assert.ok(found('missing').some(isReported), `${tag} at ${block.links[0].line}\n${text}`);
      }
    }
    assert.ok(count > 100);
  });

  it('a block that tests through getters alone gets no finding', () => {
    const hasWritten = ({ condition }) => leavesOf(condition, false).some((one) => one.helper);
    for (const verdict of ['missing', 'unguarded', 'unreachable'])
      assertEach(verdict, ({ line }, visits) =>
        visits.every(({ block }) => !isAt(block, line) || block.links.some(hasWritten)),
      );
  });

  it('no tag of the type is called unknown', () =>
    assert.deepEqual(
      runs.flatMap(({ found }) => found('unknown-tag')),
      [],
    ));
});

describe(`--since, beside an oracle (seed ${SEED})`, async () => {
  const TAGS = ['a', 'b', 'c'];
  const samples = randomTemplates(TAGS, 400);
  const app = appOf('oracle since', TAGS, samples);
  commit(app.folder);
  app.write({ 'tag.ts': union([...TAGS, 'new']) });
  const runs = runsOf(samples, await app.findings('--since', 'main'));

  const namedBy = (blocks) =>
    blocks.flatMap(leavesIn).flatMap((leaf) => (leaf.isUnreadable ? [] : leaf.tag));

  /** For each block that the new tag reaches: the old tags that do too, and those that may end where it does. */
  const reached = runs.flatMap(({ visits, found, text }) =>
    [...new Set(visits.flatMap(({ tag, block }) => (tag === 'new' ? block : [])))].map((block) => {
      const own = visits.filter((visit) => visit.block === block);
      const ends = own.filter(({ tag }) => tag === 'new').map(({ link }) => link);
      const oldAmong = (some) => TAGS.filter((tag) => some.some((visit) => visit.tag === tag));
      return {
        block,
        visits,
        text: `line ${block.links[0].line} of\n${text}`,
        unnamed: oldAmong(own).filter((tag) => !namedBy([block]).includes(tag)),
        alike: oldAmong(own.filter(({ link }) => ends.includes(link))),
        renders: ends.some((link) => link || block.otherwise !== undefined),
        problems: found('new-tag').filter(({ line, problem }) => problem && isAt(block, line)),
      };
    }),
  );
  const hasFlag = (block) => leavesIn(block).some(({ flag }) => flag);

  it('each problem is at a block that the new tag reaches, and is given once', () => {
    assert.ok(reached.every(({ problems }) => problems.length <= 1));

    // Code that cannot be worked out may turn the tag away unseen.
    for (const { found, text } of runs.filter(({ members }) => !members.includes('startsWith'))) {
      for (const finding of found('new-tag').filter(({ problem }) => problem))
        assert.ok(
          reached.some(({ problems }) => problems.includes(finding)),
          text,
        );
    }
  });

  it('an else that is said to have stood for one tag renders the new one as it does that', () => {
    const claims = reached.filter(
      ({ block, problems }) => /stood for/.test(problems[0]?.message) && !hasFlag(block),
    );
    assert.ok(claims.length > 20);
    for (const { problems, alike, renders, text } of claims)
      assert.deepEqual([renders, alike], [true, [problems[0].message.match(/"(\w)"/)[1]]], text);
  });

  it('each block that had a branch for every tag, or for all but one, is a problem', () => {
    const forgetful = reached.filter(({ block, visits, unnamed, alike, renders }) => {
      const isPlain =
        !hasFlag(block) && !visits.some((visit) => leavesIn(visit.block).some(isUnreadable));
      const wasElse = renders && unnamed.length === 1 && String(alike) === String(unnamed);
      return isPlain && (unnamed.length === 0 || wasElse);
    });
    assert.ok(forgetful.length > 50);
    for (const { problems, text } of forgetful) assert.equal(problems.length, 1, text);
  });

  it('no block is a problem for tags that its template never named', () => {
    for (const { unnamed, problems, text } of reached) {
      const left = unnamed.filter((tag) => !new RegExp(`["']${tag}["']`).test(text));
      assert.ok(left.length < 2 || problems.length === 0, text);
    }
  });
});
