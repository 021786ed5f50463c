import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';

import { grow } from '../dummy/gallery-sources.cjs';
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

it("the gallery's errors are the ones that Glint gives (UPDATE=1 rewrites them)", () => {
  const file = path.join(ROOT, 'tests/dummy/new-members.json');
  const shown = JSON.parse(fs.readFileSync(file, 'utf8'));
  const grown = Object.entries(shown).map(([name, { edits }]) => {
    const script = `components/examples/${name}.ts`;
    return [script, grow(app[script], edits)];
  });

  const compilerOptions = { experimentalDecorators: true, lib: ['es2023', 'dom', 'dom.iterable'] };
  const { errors } = check(
    'Glint 1 .gts',
    { ...app, ...Object.fromEntries(grown) },
    { name: 'gallery', inCheckout: true, compilerOptions },
  );

  const real = structuredClone(shown);
  for (const [name, example] of Object.entries(real)) {
    example.errors = errors
      .filter(({ file }) => file.endsWith(`/${name}.hbs`))
      .map(({ line, message }) => ({ line, message }));
    assert.equal(example.errors.length, 1, name);
  }
  assert.equal(errors.length, grown.length);

  if (process.env.UPDATE) fs.writeFileSync(file, `${JSON.stringify(real, null, 2)}\n`);
  else assert.deepEqual(shown, real);
});

it('the demo silences nothing', () => {
  const silenced = Object.keys(app).filter((file) =>
    /@(glint|ts)-(ignore|expect|nocheck)/.test(app[file]),
  );
  assert.deepEqual(silenced, []);
});
