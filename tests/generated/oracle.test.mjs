// Holds the command to what random templates render, for every tag and every setting of the flags.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { commit, components, createApp, FULL_TYPES, LOOSE } from '../node/check/harness.mjs';
import { leavesOf, randomTemplates, SEED, takes } from './random-templates.mjs';
import { EMBER, UNIONS } from './unions.mjs';

const isAt = (block, line) => block.links.some((link) => link.line === line);
const leavesIn = ({ links }) => links.flatMap(({ condition }) => leavesOf(condition));
const isUnreadable = (leaf) => leaf.isUnreadable;

const TAGS = ['a', 'b', 'c'];

/** A module for each place that a new member may have: the start, the middle and the end. */
const modulesOf = (union, added = []) =>
  Object.fromEntries(
    [0, 1, TAGS.length].map((place, index) => [
      `tag${index}.ts`,
      union.declare(TAGS.toSpliced(place, 0, ...added)),
    ]),
  );

function appOf(name, union, samples) {
  const args = 's: T.Tag; f: boolean; g: boolean';
  const all = samples.map((sample, index) => {
    const types = `${EMBER.imports}\nimport * as T from './tag${index % 3}';`;
    return [`t${index}`, { ...sample, types, args }];
  });
  return createApp(
    LOOSE,
    name,
    { ...modulesOf(union), ...components(true, Object.fromEntries(all)) },
    { ...FULL_TYPES, compilerOptions: { experimentalDecorators: true } },
  );
}

const runsOf = (samples, findings) =>
  samples.map((sample, index) => ({
    ...sample,
    text: `${sample.template}\n${sample.members}`,
    found: (name) =>
      findings.filter(({ file, verdict }) => file === `t${index}.hbs` && verdict === name),
  }));

await describe(`the judge, beside an oracle (seed ${SEED})`, async () => {
  const samples = randomTemplates(UNIONS.literals, TAGS, 600);
  const runs = runsOf(samples, await appOf('oracle', UNIONS.literals, samples).findings());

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

for (const [kind, union] of Object.entries(UNIONS))
  await describe(`--since over ${kind}, beside an oracle (seed ${SEED})`, async () => {
    const samples = randomTemplates(union, TAGS, 400);
    const app = appOf('oracle since', union, samples);
    commit(app.folder);
    app.write(modulesOf(union, ['new']));
    const runs = runsOf(samples, await app.findings('--since', 'main'));

    const namedBy = (blocks) =>
      blocks.flatMap(leavesIn).flatMap((leaf) => (leaf.isUnreadable ? [] : leaf.tag));

    /** For each block that the new tag reaches: the old tags that do too, and those that may end where it does. */
    const reached = runs.flatMap(({ visits, found, text, tags }) =>
      [...new Set(visits.flatMap(({ tag, block }) => (tag === 'new' ? block : [])))].map(
        (block) => {
          const own = visits.filter((visit) => visit.block === block);
          const ends = own.filter(({ tag }) => tag === 'new').map(({ link }) => link);
          const oldAmong = (some) => TAGS.filter((tag) => some.some((visit) => visit.tag === tag));
          return {
            block,
            visits,
            tags,
            // A guard of ours names a member only where the tests before it have left that in the type.
            isLive:
              kind !== 'guards' ||
              block.links.every(({ condition }, index) =>
                leavesOf(condition).every(({ tag }) =>
                  own.some(
                    (one) => one.tag === tag && !block.links.slice(0, index).includes(one.link),
                  ),
                ),
              ),
            enters: ends.every(Boolean),
            text: `line ${block.links[0].line} of\n${text}`,
            unnamed: oldAmong(own).filter((tag) => !namedBy([block]).includes(tag)),
            alike: oldAmong(own.filter(({ link }) => ends.includes(link))),
            renders: ends.some((link) => link || block.otherwise !== undefined),
            lines: found('unlisted').map(({ line }) => line),
            problems: found('new-tag').filter(({ line, problem }) => problem && isAt(block, line)),
          };
        },
      ),
    );
    const hasFlag = (block) => leavesIn(block).some(({ flag }) => flag);

    it('each problem is at a block that the new tag reaches, and is given once', () => {
      assert.ok(reached.every(({ problems }) => problems.length <= 1));

      // Code that cannot be worked out may turn the tag away unseen.
      for (const { found, text } of runs.filter(({ members }) => !members.includes('.every('))) {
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
        assert.deepEqual(
          [renders, alike],
          [true, [problems[0].message.match(/stood for \S*?([abc])\b/)[1]]],
          text,
        );
    });

    it('each block that had a branch for every tag, or for all but one, is a problem', () => {
      const forgetful = reached.filter(({ block, visits, unnamed, alike, renders, isLive }) => {
        const isPlain =
          !hasFlag(block) && !visits.some((visit) => leavesIn(visit.block).some(isUnreadable));
        const wasElse = renders && unnamed.length === 1 && String(alike) === String(unnamed);
        return isPlain && isLive && (unnamed.length === 0 || wasElse);
      });
      assert.ok(forgetful.length > 20);
      for (const { problems, text } of forgetful) assert.equal(problems.length, 1, text);
    });

    it('only a block whose own branch the new tag enters is said to render for it', () => {
      const plain = reached.filter(({ block, problems }) => problems.length > 0 && !hasFlag(block));
      assert.ok(plain.filter(({ enters }) => enters).length > 10);
      for (const { problems, enters, text } of plain)
        assert.equal(/renders for/.test(problems[0].message), enters, text);
    });

    it('each chain that left one tag of three with nothing is a problem', () => {
      const withGap = reached.filter(({ block, visits, unnamed, renders, isLive }) => {
        const isReadable = !visits.some((visit) => leavesIn(visit.block).some(isUnreadable));
        const isForAll = TAGS.every((tag) =>
          visits.some((one) => one.block === block && one.tag === tag),
        );
        const isChain = block.links.length > 1 && !hasFlag(block);
        return isReadable && isLive && isForAll && isChain && !renders && unnamed.length === 1;
      });
      assert.ok(withGap.length > 2);
      for (const { problems, text } of withGap) assert.equal(problems.length, 1, text);
    });

    it('each block whose getter cannot be read gets a line', () => {
      const unread = reached.filter(({ block }) => leavesIn(block).every(isUnreadable));
      for (const { block, text, lines } of unread)
        assert.ok(
          lines.some((line) => isAt(block, line)),
          text,
        );
      assert.ok(unread.length > 0);
    });

    it('no block is a problem for tags that its template never named', () => {
      for (const { unnamed, problems, text, tags } of reached) {
        const left = unnamed.filter((tag) => !tags.includes(tag));
        assert.ok(left.length < 2 || problems.length === 0, text);
      }
    });
  });
