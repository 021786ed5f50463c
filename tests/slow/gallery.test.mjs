import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';

import { grow } from '../dummy/gallery-sources.cjs';
import { commit, createApp, FULL_TYPES } from '../node/check/harness.mjs';
import { check, runChecker } from '../support/checkers.mjs';
import { readFiles, ROOT } from '../support/paths.mjs';

const app = readFiles(path.join(ROOT, 'tests/dummy/app'));
const NEW_MEMBERS = path.join(ROOT, 'tests/dummy/new-members.json');
const shown = JSON.parse(fs.readFileSync(NEW_MEMBERS, 'utf8'));
const GALLERY = {
  ...FULL_TYPES,
  inCheckout: true,
  compilerOptions: { experimentalDecorators: true, lib: ['es2023', 'dom', 'dom.iterable'] },
};
const TEMPLATE = 'components/latest-reaction.hbs';

function errorsWith(more) {
  const files = {
    'post-reaction.ts': app['post-reaction.ts'].replace('| Rsvp;', `| Rsvp${more};`),
    'components/latest-reaction.ts': app['components/latest-reaction.ts'],
    [TEMPLATE]: app[TEMPLATE],
  };
  return check('Glint 1 .hbs', files, { name: 'demo' }).errors;
}

it("Glint passes the demo's template, and fails it when its union grows", () => {
  assert.deepEqual(errorsWith(''), []);

  const [error, ...more] = errorsWith(" | { type: 'Poll' }");
  assert.equal(error.file, TEMPLATE);
  assert.match(app[TEMPLATE].split('\n')[error.line - 1], /assert-never/);
  assert.match(error.message, /Poll/);
  assert.deepEqual(more, []);
});

it("the gallery's errors are the ones that Glint gives (UPDATE=1 rewrites them)", () => {
  const grown = Object.entries(shown).map(([name, { edits }]) => {
    const script = `components/examples/${name}.ts`;
    return [script, grow(app[script], edits)];
  });

  const { errors } = check(
    'Glint 1 .gts',
    { ...app, ...Object.fromEntries(grown) },
    { ...GALLERY, name: 'gallery' },
  );

  const real = structuredClone(shown);
  for (const [name, example] of Object.entries(real)) {
    example.errors = errors
      .filter(({ file }) => file.endsWith(`/${name}.hbs`))
      .map(({ line, message }) => ({ line, message }));
    assert.equal(example.errors.length, 1, name);
  }
  assert.equal(errors.length, grown.length);

  if (process.env.UPDATE) fs.writeFileSync(NEW_MEMBERS, `${JSON.stringify(real, null, 2)}\n`);
  else assert.deepEqual(shown, real);
});

it('the demo silences nothing', () => {
  const silenced = Object.keys(app).filter((file) =>
    /@(glint|ts)-(ignore|expect|nocheck)/.test(app[file]),
  );
  assert.deepEqual(silenced, []);
});

it('a new member of each union in the gallery is pointed at, with no assert-never to help', async () => {
  const closed = Object.fromEntries(
    Object.entries(app).flatMap(([file, text]) => {
      const [, name] = /^components\/examples\/(.*)\.hbs$/.exec(file) ?? [];
      return name && name !== 'loose-data'
        ? [[name, text.replace(/\{\{else\}\}\s*\{\{assert-never .*\s*/, '')]]
        : [];
    }),
  );
  // That one has no union to grow.
  assert.match(app['components/examples/loose-data.ts'], /type: string;/);
  assert.doesNotMatch(Object.values(closed).join(), /assert-never/);

  const filesOf = (ending, textOf) =>
    Object.fromEntries(
      Object.keys(closed).map((name) => [`components/examples/${name}.${ending}`, textOf(name)]),
    );

  const gallery = createApp(
    'Glint 1 .gts',
    'gallery',
    { ...app, ...filesOf('hbs', (name) => closed[name]) },
    GALLERY,
  );
  commit(gallery.folder);
  assert.deepEqual(runChecker('Glint 1 .gts', gallery).errors, []);
  gallery.write(
    filesOf('ts', (name) => grow(app[`components/examples/${name}.ts`], shown[name].edits)),
  );

  const findings = await gallery.findings('--since', 'main');
  assert.deepEqual(
    findings.map(({ file, problem }) => [path.parse(file).name, problem]),
    Object.keys(closed).map((name) => [name, true]),
  );
});
