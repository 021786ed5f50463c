import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';

import { check } from '../support/checkers.mjs';
import { readFiles, ROOT } from '../support/paths.mjs';

const app = readFiles(path.join(ROOT, 'tests/dummy/app'));
const TEMPLATE = 'components/latest-reaction.hbs';

function errorsWith(union) {
  const files = {
    'post-reaction.ts': app['post-reaction.ts'].replace('= Reaction;', `= ${union};`),
    'components/latest-reaction.ts': app['components/latest-reaction.ts'],
    [TEMPLATE]: app[TEMPLATE],
  };
  return check('Glint 1 .hbs', files, { name: 'demo' }).errors;
}

it("Glint passes the demo's template, and fails it when its union grows", () => {
  assert.deepEqual(errorsWith('Reaction'), []);

  const [error, ...more] = errorsWith("Reaction | { type: 'Poll' }");
  assert.equal(error.file, TEMPLATE);
  assert.match(app[TEMPLATE].split('\n')[error.line - 1], /assert-never/);
  assert.match(error.message, /Poll/);
  assert.deepEqual(more, []);
});

it('the demo silences nothing', () => {
  const silenced = Object.keys(app).filter((file) =>
    /@(glint|ts)-(ignore|expect|nocheck)/.test(app[file]),
  );
  assert.deepEqual(silenced, []);
});
