// `check --since`, where a decision has gone to another file.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import {
  CHAIN,
  commit,
  complete,
  component,
  createApp,
  ELSE,
  lacking,
  LOOSE,
  sized,
} from '../node/check/harness.mjs';

const SIZE = "export type Size = 's' | 'm';";
const GROWN = { 'size.ts': SIZE.replace(';', " | 'z';") };
const hbs = (name, template) => component(name, true, sized('./size', template));
const gts = (name, template) => component(name, false, sized('./size', template));

/** An app that had the files of `before` at main, and now has those of `after`. */
function changed(before, after, checker = LOOSE) {
  const app = createApp(checker, 'moves', { 'size.ts': SIZE, ...before });
  commit(app.folder);
  for (const file of Object.keys(before)) fs.rmSync(path.join(app.folder, file));
  app.write(after);
  return app;
}

async function problemsOf(app, ...paths) {
  const findings = await app.findings('--since', 'main', ...paths);
  return findings.flatMap(({ file, line, verdict, problem }) =>
    problem ? `${file}:${line} ${verdict}` : [],
  );
}

describe('a decision is the same', () => {
  it('in a file that went from .hbs to .gts', async () => {
    const app = changed(hbs('a', ELSE), { ...gts('a', ELSE), ...GROWN });
    assert.deepEqual(await problemsOf(app), ['a.gts:7 new-tag']);
  });

  it('in a component that was taken out of another, whichever paths are given', async () => {
    const after = { ...hbs('a', '<p></p>'), ...hbs('b', '{{if (eq @size "s") "On" "Off"}}') };
    const app = changed(hbs('a', `<p>${ELSE}</p>`), { ...after, ...GROWN });
    assert.deepEqual(await problemsOf(app), ['b.hbs:1 new-tag']);
    assert.deepEqual(await problemsOf(app, 'b.hbs'), ['b.hbs:1 new-tag']);
    assert.deepEqual(await problemsOf(app, 'a.hbs'), []);
  });

  it('with its old problem', async () => {
    const { stdout, status } = await changed(lacking('a', true), lacking('b', false)).check(
      '--since',
      'main',
    );
    assert.deepEqual(
      [stdout, status],
      ['No problems since main. 1 older problem is not shown. Plain `check` lists it.\n', 0],
    );
  });

  it('as the one over its own union, where several look alike', async () => {
    const app = changed(
      { ...complete('a', true, ELSE), ...lacking('b', true, ELSE) },
      { ...lacking('c', true, ELSE), ...complete('d', true, ELSE) },
    );
    assert.deepEqual(await app.findings('--since', 'main'), []);
  });
});

describe('a decision is new', () => {
  it('if it is a copy, and the first keeps its past', async () => {
    const app = changed(hbs('b', ELSE), { ...hbs('a', ELSE), ...hbs('b', `\n${ELSE}`), ...GROWN });
    assert.deepEqual(await problemsOf(app), ['b.hbs:2 new-tag']);
    assert.deepEqual(await problemsOf(app, 'a.hbs'), []);
  });

  it('if it repeats an old problem', async () => {
    const app = changed(
      lacking('a', true),
      lacking('a', true, `${CHAIN.replace('0', 'New')}\n${CHAIN}`),
    );
    assert.deepEqual(await problemsOf(app), ['a.hbs:1 missing']);
  });

  it('if its union only overlaps that of a deleted one', async () => {
    const other = component('b', true, {
      args: "tone: 's' | 'x' | 'y'",
      template: ELSE.replace('size', 'tone'),
    });
    assert.deepEqual(await problemsOf(changed(complete('a', true, ELSE), other)), []);
  });
});

it('a template that Glint did not check at the base is counted', async () => {
  const before = { ...hbs('a', ELSE), ...gts('b', `{{! @glint-nocheck }}${ELSE}`) };
  const app = changed(before, { ...gts('a', ELSE), ...gts('b', ELSE), ...GROWN }, 'Glint 2');
  assert.equal(
    (await app.check('--since', 'main')).stdout,
    'No problems since main. 2 templates that Glint did not check at the base (--verbose).\n',
  );
  assert.match(
    (await app.check('--since', 'main', '--verbose')).stdout,
    /^a\.gts:1:1 {2}Glint did not/,
  );
});
