import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import prettier from 'prettier';

import blueprint from '../../blueprints/ember-variants/index.js';
import { check } from '../support/checkers.mjs';
import { readFiles, ROOT, SCRATCH, writeFiles } from '../support/paths.mjs';

const TYPES = 'types/ember-variants-registry.d.ts';
const LOOSE_APP = {
  'package.json': '{ "devDependencies": { "@glint/environment-ember-loose": "^1.5.2" } }',
  'tsconfig.json': '\ufeff{\r\n// A comment\r\n"glint": { "environment": "ember-loose" },\r\n}',
  'app/app.ts': '',
  'app/templates/application.hbs': '',
};

/** Runs the blueprint in an app made of `files`, and gives what it printed and what it changed. */
async function install(files, { typescript = true, ...options } = {}) {
  const home = path.join(SCRATCH, 'blueprint');
  const root = path.join(home, 'app');
  fs.rmSync(home, { recursive: true, force: true });
  writeFiles(root, files);
  if (typescript) fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(home, 'node_modules'));

  await prettier.clearConfigCache();
  let printed = '';
  await blueprint.afterInstall.call(
    { project: { root }, ui: { writeLine: (text) => (printed += text) } },
    options,
  );

  const changed = Object.entries(readFiles(root)).filter(([name, text]) => files[name] !== text);
  return { printed, changed: Object.fromEntries(changed), root };
}

describe('the default blueprint', () => {
  const cannot = {
    'TypeScript is not installed': [LOOSE_APP, { typescript: false }],
    'tsconfig.json lists its files': [
      { ...LOOSE_APP, 'tsconfig.json': '{ "files": ["app/app.ts"] }' },
    ],
    'tsconfig.json does not parse': [{ ...LOOSE_APP, 'tsconfig.json': '{ "include": [' }],
    'it is a dry run': [LOOSE_APP, { dryRun: true }],
  };
  for (const [reason, [files, options]] of Object.entries(cannot)) {
    it(`prints the lines to add when ${reason}`, async () => {
      const { printed, changed, root } = await install(files, options);
      assert.match(printed, /Add these lines[^]*interface Registry extends EmberVariantsRegistry/);
      assert.deepEqual(changed, {});
      assert.ok(!fs.existsSync(path.join(root, 'types')));
    });
  }

  it('adds one file, and nothing the second time', async () => {
    const { changed } = await install(LOOSE_APP);
    assert.deepEqual(Object.keys(changed), [TYPES]);
    assert.deepEqual((await install({ ...LOOSE_APP, ...changed })).changed, {});
  });

  it("sees the app's own registration, unless that is commented out", async () => {
    const line = "import type V from 'ember-variants/template-registry';";
    assert.deepEqual((await install({ ...LOOSE_APP, 'types/global.d.ts': line })).changed, {});
    assert.ok((await install({ ...LOOSE_APP, 'types/global.d.ts': `// ${line}` })).changed[TYPES]);
  });

  it('uses app/ when its place in types/ is taken or is not included', async () => {
    for (const files of [{ [TYPES]: '// Mine' }, { 'tsconfig.json': '{ "include": ["app"] }' }]) {
      const { changed } = await install({ ...LOOSE_APP, ...files });
      assert.deepEqual(Object.keys(changed), ['app/ember-variants-registry.d.ts']);
    }
  });

  it('says that a JavaScript app or a .gts app needs no set-up', async () => {
    const { 'package.json': manifest, 'tsconfig.json': tsconfig } = LOOSE_APP;
    for (const files of [
      { 'package.json': '{}', 'app/templates/application.hbs': '' },
      { 'package.json': '{}', 'tsconfig.json': '{}', 'app/templates/application.gts': '' },
      { 'package.json': manifest, 'tsconfig.json': tsconfig, 'app/templates/application.gts': '' },
    ]) {
      const { printed, changed } = await install(files);
      assert.match(printed, /^ember-variants needs no set-up here/);
      assert.deepEqual(changed, {});
    }
  });

  it('follows extends to a Glint that is hoisted, and reads a jsconfig.json', async () => {
    const { 'tsconfig.json': config, ...rest } = { ...LOOSE_APP, 'package.json': '{}' };
    for (const files of [
      { 'tsconfig.json': '{ "extends": ["./config/base"] }', 'config/base.json': config },
      { 'jsconfig.json': config },
    ]) {
      assert.deepEqual(Object.keys((await install({ ...rest, ...files })).changed), [TYPES]);
    }
  });

  it('leaves out an override in addon/ or in a pod, and stays as Prettier would have it', async () => {
    const { changed } = await install({
      ...LOOSE_APP,
      'config/environment.js': "podModulePrefix: 'my-app/features',",
      'addon/helpers/match.ts': '',
      'app/has-key/helper.js': '',
      'app/features/components/render-variant/component.ts': '',
      'app/other/is-type/helper.js': '',
    });

    assert.match(
      changed[TYPES],
      /Registry,\s+'RenderVariant' \| 'render-variant' \| 'has-key' \| 'match'\s*>/,
    );
    assert.ok(await prettier.check(changed[TYPES], { parser: 'typescript', singleQuote: true }));
  });

  it("formats the file with the app's own Prettier", async () => {
    const settings = { singleQuote: false, useTabs: true, semi: false };
    const { changed } = await install({ ...LOOSE_APP, '.prettierrc': JSON.stringify(settings) });
    assert.ok(await prettier.check(changed[TYPES], { parser: 'typescript', ...settings }));
  });

  it("leaves an app's own `match` to the app, and Glint sees both registries", async () => {
    const own = {
      'app/helpers/match.ts': `export default function match(pattern: RegExp) { return pattern.source; }
declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry { match: typeof match }
}`,
      'app/components/uses.hbs': '{{is-variant "a" "a"}}\n{{match "a" a=1}}',
    };
    const { changed } = await install({ ...LOOSE_APP, ...own });
    const files = { ...own, 'registry.ts': changed[TYPES] };
    const { errors } = check('Glint 1 .hbs', files, { name: 'blueprint' });

    assert.deepEqual(
      errors.map(({ file, line }) => `${file}:${line}`),
      ['app/components/uses.hbs:2'],
    );
  });
});
