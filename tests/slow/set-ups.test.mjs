// Apps as they are: monorepos, references, links, and the files that a hook passes.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { runChecker } from '../support/checkers.mjs';
import { emptyFolder, writeFiles } from '../support/paths.mjs';
import { prepareToolchain } from '../support/toolchains.mjs';
import {
  CHAIN,
  commit,
  complete,
  component,
  createApp,
  FULL_TYPES,
  GUARDED,
  lacking,
  LOOSE,
  run,
  sized,
} from '../node/check/harness.mjs';

const json = JSON.stringify;
const filesIn = (findings) => findings.map(({ file }) => file);
const link = (app, from, to) => {
  fs.mkdirSync(path.dirname(path.join(app.folder, from)), { recursive: true });
  fs.symlinkSync(path.resolve(app.folder, to), path.join(app.folder, from));
};

/** An app whose config is base.json, for the configs among `files` to extend. */
function monorepo(checker, files) {
  const app = createApp(checker, 'monorepo', {});
  fs.renameSync(path.join(app.folder, 'tsconfig.json'), path.join(app.folder, 'base.json'));
  app.write(files);
  return app;
}
const PACKAGE = json({ extends: '../../base.json', include: ['.', '../../*.ts'] });

for (const checker of [LOOSE, 'Glint 2']) {
  const isLoose = checker === LOOSE;
  const [a, b] = ['packages/a/x', 'packages/b/x'].map(
    (stem) => `${stem}.${isLoose ? 'hbs' : 'gts'}`,
  );

  describe(`a monorepo on ${checker}`, () => {
    const app = monorepo(checker, {
      ...lacking('packages/a/x', isLoose),
      ...complete('packages/b/x', isLoose, GUARDED),
      'packages/a/tsconfig.json': PACKAGE,
      'packages/b/tsconfig.json': PACKAGE,
      'packages/tool/tsconfig.json': '{}',
      'packages/tool/index.ts': '',
    });

    it('checks each --project, once', async () => {
      const flags = ['a', 'b', 'a'].flatMap((name) => ['--project', `packages/${name}`]);
      assert.deepEqual(filesIn(await app.findings(...flags)), [a, b]);
    });

    it('uses the nearest config to each path, and those below a folder', async () => {
      assert.deepEqual(filesIn(await app.findings(a, b, 'packages/tool/index.ts')), [a, b]);
      assert.deepEqual(filesIn(await app.findings('packages')), [a, b]);
    });

    it('reports on one project though another is refused', async () => {
      const { status, stdout, stderr } = await app.checkToFailure(
        '-p',
        'packages/a',
        '-p',
        'packages/tool',
      );
      assert.match(stderr, /^packages\/tool\/tsconfig\.json (takes in no|does not turn)/);
      assert.deepEqual([status, stdout.startsWith(a)], [2, true]);
    });

    it('follows the references that use Glint, and takes a config of any name', async () => {
      const references = ['packages/tool', 'packages/b', 'tsconfig.app.json'].map((path) => ({
        path,
      }));
      app.write({
        'tsconfig.json': json({ files: [], references }),
        'tsconfig.app.json': json({ extends: './base.json', include: ['packages/a', '*.ts'] }),
      });
      assert.deepEqual(filesIn(await app.findings()), [a, b]);
      assert.deepEqual(filesIn(await app.findings('--project', 'tsconfig.app.json')), [a]);
    });
  });
}

describe('paths', () => {
  const app = createApp(
    LOOSE,
    'paths',
    {
      ...lacking('app/a', true),
      ...lacking('elsewhere/b', true),
      'app/controllers/shop.ts': `import Controller from '@ember/controller';
export default class extends Controller { declare size: 's' | 'm' | 'l'; }`,
      'app/templates/shop.hbs': CHAIN.replaceAll('@', 'this.'),
      'app/util.ts': 'export {};',
      'blueprints/c.hbs': CHAIN,
      'notes.md': '',
    },
    { ...FULL_TYPES, config: { include: ['app', '*.ts'] } },
  );
  link(app, 'app/linked', 'elsewhere');
  link(app, 'shortcut', 'app/templates');

  it('may be scripts that back templates, and files that have none', async () => {
    const given = ['app/a.ts', 'app/controllers/shop.ts', 'app/util.ts', 'notes.md'];
    assert.deepEqual(filesIn(await app.findings(...given)), [
      'app/a.hbs',
      'app/templates/shop.hbs',
    ]);
    assert.equal((await app.check('app/util.ts', 'notes.md')).status, 0);
  });

  it('may be symbolic links, or lie behind one', async () => {
    assert.deepEqual(filesIn(await app.findings('app/linked', 'shortcut')), [
      'app/linked/b.hbs',
      'app/templates/shop.hbs',
    ]);
    assert.deepEqual(filesIn(await app.findings('elsewhere')), ['app/linked/b.hbs']);
  });

  it('may not be a template that no config takes in', async () => {
    const { status, stdout, stderr } = await app.checkToFailure('blueprints/c.hbs', 'app/a.hbs');
    assert.match(stderr, /^blueprints\/c\.hbs has no template that a tsconfig\.json takes in/);
    assert.deepEqual([status, stdout.startsWith('app/a.hbs')], [2, true]);
  });
});

describe('types come', () => {
  const uses = (name, from) => component(name, false, sized(from, CHAIN));
  const SIZE = "export type Size = 's' | 'm' | 'l';\n";
  const compilerOptions = { allowJs: true, allowImportingTsExtensions: true };
  const missing = async (app) => (await app.findings()).map(({ file, tags }) => `${file} ${tags}`);

  for (const checker of ['Glint 1 .gts', 'Glint 2']) {
    it(`from another .gts file, and a checked .gjs file, on ${checker}`, async () => {
      const script = `import { eq } from 'ember-truth-helpers';
/** @type {import('@ember/component/template-only').TOC<{ Args: { size: 's' | 'm' | 'l' } }>} */
export const A = <template>${CHAIN}</template>;`;
      const files = {
        'size.gts': `const é = <template>é {{yield}}</template>;\n${SIZE}<template></template>`,
        ...uses('bare', './size'),
        ...uses('full', './size.gts'),
        'box.gts': `import Component from '@glimmer/component';
export default class Box extends Component { s = 1; <template></template> m = 2; l = 3; }
export type Size = Exclude<keyof Box, keyof Component>;`,
        ...uses('class', './box'),
        'checked.gjs': `// @ts-check\n${script}`,
        'plain.gjs': script,
      };
      const app = createApp(checker, 'imports', files, { ...FULL_TYPES, compilerOptions });
      assert.deepEqual(await missing(app), [
        'bare.gts l',
        'checked.gjs l',
        'class.gts l',
        'full.gts l',
      ]);
    });
  }

  it('from x.gjs.d.ts, and from a .gts file in a pnpm store, as for ember-tsc', async () => {
    const store = 'node_modules/.pnpm/kit@1/node_modules';
    const files = {
      'x.gjs': '<template></template>',
      'x.gjs.d.ts': SIZE,
      [`${store}/kit/package.json`]: json({
        name: 'kit',
        version: '1.0.0',
        exports: { './*': './*.gts' },
      }),
      [`${store}/kit/box.gts`]: "export type { Size } from 'sizes';\n<template></template>",
      [`${store}/sizes/index.d.ts`]: SIZE,
      ...uses('declared', './x.gjs'),
      ...uses('stored', 'kit/box'),
    };
    const app = createApp('Glint 2', 'imports', files, { compilerOptions });
    link(app, 'node_modules/kit', `${store}/kit`);

    assert.deepEqual(runChecker('Glint 2', app).errors, []);
    assert.deepEqual(await missing(app), ['declared.gts l', 'stored.gts l']);
  });

  it('from a declaration that only a module with no template leads to', async () => {
    const app = createApp('Glint 2', 'imports', {
      'boot.ts': "import './setup';\nexport {};",
      'setup.ts': "import 'plugin';\nexport {};",
      'node_modules/plugin/index.d.ts': "import './sizes';\nexport {};",
      'node_modules/plugin/sizes.d.ts': 'export {};\ndeclare global { interface Sizes { l: 1 } }',
      'sizes.d.ts': 'interface Sizes { s: 1; m: 1 }',
      ...component('a', false, { args: 'size: keyof Sizes', template: CHAIN }),
    });
    assert.deepEqual(await missing(app), ['a.gts l']);
  });

  for (const checker of ['Glint 1 .gts', 'Glint 2']) {
    it(`from each kind of global declaration, however it is written, on ${checker}`, async () => {
      const augments = (name) =>
        `export {};\ndeclare /* all */ global { interface ${name} { l: 1 } }`;
      const names = ['Commented', 'Starred', 'Documented', 'Tagged'];
      const files = {
        'generated.d.ts': `declare namespace App {\n${SIZE}}`,
        'sizes.d.ts': names.map((name) => `interface ${name} { s: 1; m: 1 }`).join('\n'),
        'script.ts': '/*\nimport this nowhere\n*/\ninterface Commented { l: 1 }',
        'star.ts': "export * as all from 'starred';",
        'doc.js': "/** @import { A } from 'documented' */\nexport {};",
        'tag.gts': `import C from '@glimmer/component';\nexport class A extends C { <template></template> }\n${augments('Tagged')}`,
        'node_modules/starred/index.d.ts': augments('Starred'),
        'node_modules/documented/index.d.ts': augments('Documented'),
        ...component('App', false, { args: 'size: App.Size', template: CHAIN }),
      };
      for (const name of names)
        Object.assign(
          files,
          component(name, false, { args: `size: keyof ${name}`, template: CHAIN }),
        );

      const app = createApp(checker, 'imports', files, { compilerOptions });
      assert.deepEqual(runChecker(checker, app).errors, []);
      assert.deepEqual(
        await missing(app),
        ['App', ...names].sort().map((name) => `${name}.gts l`),
      );
    });

    it(`from a referred library, by its own paths, on ${checker}`, async () => {
      const paths = (folder) => ({ '#/*': [`./${folder}/*`] });
      const library = (more) =>
        json({
          extends: '../tsconfig.json',
          include: ['src'],
          compilerOptions: { composite: true, paths: paths('src') },
          ...more,
        });
      const files = {
        'lib/tsconfig.json': library({ references: [{ path: '../core' }] }),
        'lib/src/index.ts': "export type { Size } from '#/size';",
        'lib/src/size.ts': "export type { Size } from '../../core/src';",
        'core/tsconfig.json': library(),
        'core/src/index.ts': "export type { Size } from '#/only-here';",
        'core/src/only-here.ts': SIZE,
        'app/size.ts': "export type Size = 's' | 'm' | 'xl';",
        ...uses('app/a', '../lib/src'),
        ...uses('app/b', '#/size'),
      };
      const app = createApp(checker, 'imports', files, {
        compilerOptions: { paths: paths('app') },
        config: { include: ['app', '*.ts'], references: [{ path: 'lib' }, { path: 'gone' }] },
      });
      assert.deepEqual(await missing(app), ['app/a.gts l', 'app/b.gts xl']);
    });
  }
});

it('a template that only an import leads to is checked', async () => {
  const files = { ...lacking('lib/a', false), 'index.ts': "export { default } from './lib/a';" };
  const app = createApp('Glint 2', 'imported', files, { config: { include: ['*.ts'] } });
  assert.deepEqual(filesIn(await app.findings()), ['lib/a.gts']);
  assert.deepEqual(filesIn(await app.findings('lib/a.gts')), ['lib/a.gts']);
});

it('a root with references needs no TypeScript of its own', async () => {
  const app = createApp('Glint 2', 'referred', lacking('a', false));
  const root = emptyFolder('bare root');
  writeFiles(root, {
    'tsconfig.json': json({ files: [], references: [{ path: 'app' }, { path: 'old' }] }),
    'old/tsconfig.json': '{}',
    'old/a.hbs': CHAIN,
  });
  fs.cpSync(app.folder, path.join(root, 'app'), { recursive: true });
  fs.symlinkSync(path.join(app.folder, '../node_modules'), path.join(root, 'app/node_modules'));

  const { stdout } = await run(root, ['check']);
  assert.match(stdout, /^app\/a\.gts.*No branch/);
});

it('the modules of ember-truth-helpers 3 are read as eq and not-eq', async () => {
  const imports = `import eq from 'ember-truth-helpers/helpers/equal';
import differs from 'ember-truth-helpers/helpers/not-equal';`;
  const template = `{{#if (differs @size "x")}}${CHAIN}{{/if}}`.replaceAll('(eq', '( eq');
  const files = component('a', false, { types: imports, args: "size: 's' | 'm' | 'l'", template });
  const findings = await createApp('Glint 1 .gts', 'modules', files).findings();
  assert.deepEqual(
    findings.map(({ verdict }) => verdict),
    ['unknown-tag', 'missing'],
  );
});

it('a Glint 2 app may still list the loose environment, with Glint 1 within reach', async () => {
  const config = { glint: { environment: ['ember-loose'] } };
  const devDependencies = { '@glint/ember-tsc': '*', '@glint/environment-ember-loose': '*' };
  const files = { ...lacking('a', false), 'package.json': json({ devDependencies }) };
  const app = createApp('Glint 2', 'both', files, { config });
  link(
    app,
    'node_modules/@glint/core',
    `${prepareToolchain('glint1').root}/node_modules/@glint/core`,
  );
  assert.deepEqual(filesIn(await app.findings()), ['a.gts']);

  const both = { ...devDependencies, '@glint/core': '*' };
  app.write({ 'package.json': json({ devDependencies: both, scripts: { types: 'ember-tsc' } }) });
  assert.deepEqual(filesIn(await app.findings()), ['a.gts']);
});

it('what is counted as unchecked is what Glint does not check, for the reason given', async () => {
  const headed = (name, head, tail = '') => {
    const files = lacking(name, true, `${CHAIN}{{@wrong}}`.padStart(100 + name.length));
    return { ...files, [`${name}.ts`]: head + files[`${name}.ts`] + tail };
  };
  const glint = {
    environment: ['ember-loose', 'ember-template-imports'],
    checkStandaloneTemplates: false,
  };
  const app = createApp(
    LOOSE,
    'unchecked',
    {
      ...headed('off', '/* Licence */\n// @ts-nocheck\n'),
      ...headed('block', '/* @ts-nocheck */\n'),
      ...headed('down', '', '// @ts-nocheck\n'),
      ...complete('empty', true, ''),
      ...complete('text', true, 'Only eq text'),
      'alone.hbs': CHAIN,
      ...lacking('tick', false, `${CHAIN} \`x\``),
    },
    { config: { glint } },
  );
  const { stdout } = await app.check('--verbose');

  assert.deepEqual(stdout.match(/^\w+(?=\.hbs.*No branch)/gm), ['block', 'down']);
  assert.match(stdout, /^alone.*since it has no script, and checkStandaloneTemplates is off/m);
  assert.match(stdout, /^off.*since its script has @ts-nocheck/m);
  assert.match(stdout, /^tick.*at a backtick/m);
  assert.match(stdout, / 4 templates, .* 3 templates that Glint does not check/);

  fs.rmSync(path.join(app.folder, 'tick.gts'));
  const failing = runChecker(LOOSE, app).errors.map(({ file }) => file);
  assert.deepEqual(failing.sort(), ['block.hbs', 'down.hbs']);
});

it('a route template, and inline hbs, in a monorepo', async () => {
  const app = createApp(
    LOOSE,
    'routes',
    {
      'apps/my app/tsconfig.json':
        '{ "extends": "../../tsconfig.json", "include": [".", "../../*.ts", "../../types"] }',
      'types/hbs.d.ts': `declare module 'ember-cli-htmlbars' {
  export interface TemplateFactory {}
  export function hbs(text: TemplateStringsArray): TemplateFactory;
}
declare module '@ember/test-helpers' {}`,
      'apps/my app/app/controllers/shop.ts': `import Controller from '@ember/controller';
export default class extends Controller { declare size: 's' | 'm' | 'l'; }`,
      'apps/my app/app/templates/shop.hbs': CHAIN.replaceAll('@', 'this.'),
      'apps/my app/tests/a-test.ts': `import { render } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
void render<{ size: 's' | 'm' }>(hbs\`${CHAIN.replaceAll('@', 'this.')}\`);`,
    },
    FULL_TYPES,
  );
  const inApp = (...args) => run(path.join(app.folder, 'apps/my app'), ['check', ...args]);

  assert.deepEqual(
    JSON.parse((await inApp('--format', 'json')).stdout).map(
      ({ file, verdict }) => `${file} ${verdict}`,
    ),
    ['app/templates/shop.hbs missing', 'tests/a-test.ts unguarded'],
  );
  await inApp('--fix');
  assert.ok(app.read('apps/my app/tests/a-test.ts').includes(GUARDED.replaceAll('@', 'this.')));
});

it("Node's resolution, which leaves Glint 2's block parameters untyped, gets one warning", async () => {
  const template = `{{#each @all as |size|}}${CHAIN.replaceAll('@', '')}{{/each}}`;
  const parts = { args: "all: ('s' | 'm' | 'l')[]", template };
  const files = { ...component('a', false, parts), ...component('b', false, parts) };
  const check = (checker, module, moduleResolution) =>
    createApp(checker, 'nodenext', files, {
      ...FULL_TYPES,
      compilerOptions: { module, moduleResolution },
    }).check();

  const blind = await check('Glint 2', 'nodenext', 'nodenext');
  assert.match(
    blind.stderr,
    /^Warning: .*"nodenext".*\{\{#each\}\} is any.*"bundler".*may then find errors.*\n$/,
  );
  assert.match(blind.stdout, /2 over a type whose tags cannot be listed.* See the 1 warning/);

  for (const seeing of [
    await check('Glint 2', 'esnext', 'bundler'),
    await check('Glint 1 .gts', 'nodenext', 'nodenext'),
  ])
    assert.deepEqual([seeing.stderr, seeing.status], ['', 1]);
});

it("to leave Node's resolution makes no old gap new, and hides no new member", async () => {
  const type = (more) => ({ 'size.ts': `export type Size = 's' | 'm' | 'l'${more};` });
  const parts = {
    types: "import type { Size } from './size.js';",
    args: 'all: Size[]',
    template: `{{#each @all as |size|}}${CHAIN.replaceAll('@', '')}{{/each}}`,
  };
  const app = createApp(
    'Glint 2',
    'nodenext',
    { ...type(''), ...component('a', false, parts) },
    { ...FULL_TYPES, compilerOptions: { module: 'nodenext', moduleResolution: 'nodenext' } },
  );
  commit(app.folder);

  const config = app.read('tsconfig.json').replace('nodenext', 'esnext');
  app.write({ 'tsconfig.json': config.replace('nodenext', 'bundler') });
  assert.match(
    (await app.check('--since', 'main')).stdout,
    /^No problems since main\. 1 older problem/,
  );

  app.write(type(" | 'z'"));
  assert.match((await app.check('--since', 'main')).stdout, /No branch for the new "z" of size/);
});
