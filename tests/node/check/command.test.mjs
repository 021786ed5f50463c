// The command's output, its bad input, and the files as people save them.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { runChecker } from '../../support/checkers.mjs';
import { BIN, emptyFolder, readFiles, ROOT, writeFiles } from '../../support/paths.mjs';
import { component, createApp, REGISTRY, run } from './harness.mjs';

const LOOSE = 'Glint 1 .hbs';
const CHAIN = '{{#if (eq @size "s")}}0{{else if (eq @size "m")}}1{{/if}}';
const GUARDED =
  '{{#if (is-variant @size "s")}}0{{else if (is-variant @size "m")}}1{{else}}{{assert-never @size}}{{/if}}';
const complete = (name, isLoose, template = CHAIN) =>
  component(name, isLoose, { args: "size: 's' | 'm'", template });
const lacking = (name, isLoose, template = CHAIN) =>
  component(name, isLoose, { args: "size: 's' | 'm' | 'l'", template });

function assertRefuses({ status, stdout, stderr }, pattern) {
  assert.match(stderr, pattern);
  assert.doesNotMatch(stderr, /^\s+at /m);
  assert.deepEqual([status, stdout], [2, '']);
}

describe('the report', () => {
  const app = createApp(LOOSE, 'report', {
    ...lacking('app/a', true),
    ...complete('app/b', true, `\n  ${CHAIN}`),
    ...complete('app/c', true, '{{eq @size "x"}}'),
    ...component('app/d', true, { args: 'size: string', template: CHAIN }),
    ...complete('app/fine/e', true, GUARDED),
    ...lacking('app/fine/no-check', true, `{{! @glint-nocheck }}\n${CHAIN}`),
    'app/fine/script.js': 'export default class {}',
    'app/fine/script.hbs': CHAIN,
  });

  it('has a line for each problem, and a summary', () => {
    const { stdout, status } = app.check();
    assert.equal(status, 1);
    assert.equal(
      stdout,
      `app/a.hbs:1:7  No branch for "l" of @size.
  If that is on purpose, add {{else if (is-variant @size "l")}}
app/b.hbs:2:9  Covers every tag of @size, but would miss a new one. (--fix)
app/c.hbs:1:1  @size is never "x". Its tags are "m", "s".

3 problems, 1 fixable. 5 templates, 4 chains: 1 fine, 1 over a type whose tags cannot be listed (--verbose). 2 templates that Glint does not check (--verbose).
`,
    );
  });

  it('lists what it could not judge under --verbose', () => {
    const { stdout } = app.check('--verbose');
    assert.match(stdout, /d\.hbs:1:7 {2}The tags of @size cannot be listed/);
    assert.match(stdout, /no-check\.hbs:1:1 {2}Not checked, since it has @glint-nocheck/);
    assert.match(stdout, /script\.hbs:1:1 {2}Not checked, since it is backed by JavaScript/);
  });

  it('keeps to the paths given, from any folder', () => {
    assert.equal(app.check('app/fine').status, 0);

    const { stdout } = run(path.dirname(app.folder), [
      'check',
      '--format=json',
      '-p',
      app.folder,
      `${app.folder}/app/a.hbs`,
    ]);
    assert.deepEqual(JSON.parse(stdout), [
      {
        file: `${path.basename(app.folder)}/app/a.hbs`,
        line: 1,
        column: 7,
        subject: '@size',
        verdict: 'missing',
        tags: ['l'],
      },
    ]);
  });

  it('has colour on a terminal, unless NO_COLOR is set', () => {
    const terminal =
      'data:text/javascript,process.stdout.isTTY=true;process.stdout.getColorDepth=()=>8';
    const print = (NO_COLOR) =>
      spawnSync(process.execPath, ['--import', terminal, BIN, 'check', 'app/a.hbs'], {
        cwd: app.folder,
        encoding: 'utf8',
        env: { NO_COLOR },
      }).stdout;

    assert.ok(print(undefined).includes('\x1b[36mapp/a.hbs:1:7'));
    assert.ok(print('1').startsWith('app/a.hbs:1:7'));
  });

  it('has --help and --version', () => {
    assert.match(app.check('--help').stdout, /^Usage: ember-variants check/);
    assert.match(app.check('--version').stdout, /^\d+\.\d+\.\d+\n$/);
  });

  it('never rewrites what Glint does not check', () => {
    const { stdout } = app.check('--fix');
    assert.match(
      stdout,
      /Guarded 1 chain and rewrote 0 lone tests, in 1 file\.\n2 problems, 0 fixable/,
    );
    assert.equal(app.read('app/fine/script.hbs'), CHAIN);
    assert.ok(app.read('app/fine/no-check.hbs').endsWith(CHAIN));
  });
});

describe('bad input', () => {
  const app = createApp(LOOSE, 'input', { ...complete('app/a', true), 'empty/a.ts': '' });

  for (const [args, pattern] of [
    [['check', '--fixx'], /Unknown option '--fixx'.*--help/],
    [['check', '--format', 'xml'], /no format named xml.*json/],
    [['chek'], /no command named chek/],
    [['check', 'nowhere'], /no file or folder at nowhere/],
    [['check', 'empty'], /empty has no template/],
    [['check', '--project', 'empty'], /no tsconfig.json at empty/],
  ]) {
    it(args.join(' '), () => assertRefuses(run(app.folder, args), pattern));
  }

  const fakeGlint = (index) => ({
    'tsconfig.json': '{}',
    'node_modules/@glint/ember-tsc/package.json':
      '{ "name": "@glint/ember-tsc", "version": "9.0.0" }',
    'node_modules/@glint/ember-tsc/index.js': 'exports.loadConfig = () => ({});',
    'node_modules/@glint/ember-tsc/transform.js': 'exports.rewriteModule = () => null;',
    'node_modules/typescript/index.js': index,
  });
  for (const [name, files, pattern] of [
    ['no tsconfig', {}, /no tsconfig.json in this folder.*--project/],
    ['no Glint', { 'tsconfig.json': '{}' }, /Glint is not installed.*@glint\/ember-tsc/],
    [
      'TypeScript 7 alone',
      fakeGlint("exports.version = '7.1.2';"),
      /7\.1\.2.*npm install --save-dev typescript-6@npm:typescript@6/,
    ],
    [
      'a Glint whose API has changed',
      fakeGlint(
        `module.exports = require(${JSON.stringify(path.join(ROOT, 'node_modules/typescript'))});`,
      ),
      /@glint\/ember-tsc 9\.0\.0 does not work as expected/,
    ],
  ]) {
    it(name, () => {
      const folder = emptyFolder('check-bare');
      writeFiles(folder, files);
      assertRefuses(run(folder, ['check']), pattern);
    });
  }

  for (const [name, files, pattern] of [
    ['no templates', {}, /takes in no templates/],
    [
      'a tsconfig that does not parse',
      { 'tsconfig.json': '{ "a": [' },
      /tsconfig.json does not parse/,
    ],
    ['a tsconfig with no Glint', { 'tsconfig.json': '{}' }, /does not turn Glint on/],
    [
      'no template that Glint checks',
      complete('a', true, '{{! @glint-nocheck }}'),
      /Glint checks none/,
    ],
  ]) {
    it(name, () => assertRefuses(createApp(LOOSE, 'bad', files).check(), pattern));
  }

  it('--fix, where .hbs files could not use our helpers', () => {
    const registry = REGISTRY.replace('Addon, ', '');
    const unready = createApp(LOOSE, 'bad', { ...complete('a', true), 'registry.ts': registry });
    assertRefuses(unready.check('--fix'), /ember generate ember-variants/);
    assert.equal(unready.read('a.hbs'), CHAIN);
  });

  for (const checker of [LOOSE, 'Glint 1 .gts', 'Glint 2']) {
    it(`a template that does not parse is named, and the rest checked, on ${checker}`, () => {
      const isLoose = checker === LOOSE;
      const { status, stdout, stderr } = createApp(checker, 'bad', {
        ...complete('broken', isLoose, '<p>{{#if @size}}</p>'),
        ...lacking('whole', isLoose),
        ...(isLoose ? {} : { 'script.gts': 'const = <template></template>' }),
      }).check();

      assert.match(stderr, /^broken\.\w+:\d+:\d+ {2}Does not parse/);
      assert.equal(/script\.gts/.test(stderr), !isLoose);
      assert.match(stdout, /^whole\.\w+:\d+:\d+ {2}No branch for "l"/);
      assert.equal(status, 2);
    });
  }
});

describe('real files', () => {
  for (const checker of [LOOSE, 'Glint 1 .gts', 'Glint 2']) {
    it(`a byte-order mark, CRLF, emoji and the mode stay, on ${checker}`, () => {
      const saved = (template) => {
        const files = complete('my app/a', checker === LOOSE, `é 👩‍👩‍👧\n😀 ${template}\n`);
        return Object.fromEntries(
          Object.entries(files).map(([name, text]) => [
            name,
            `\ufeff${text.replaceAll('\n', '\r\n')}`,
          ]),
        );
      };
      const app = createApp(checker, 'saved', saved(CHAIN));
      const file = Object.keys(saved('')).at(-1);
      fs.chmodSync(path.join(app.folder, file), 0o664);

      assert.equal(app.findings()[0].column, 10);
      assert.equal(app.check('--fix').status, 0);
      assert.equal(
        app.read(file).replace('isVariant, assertNever', 'assertNever, isVariant'),
        saved(GUARDED)[file],
      );
      assert.equal(fs.statSync(path.join(app.folder, file)).mode & 0o777, 0o664);
    });
  }

  it('a template that Glint 1 skips is counted, and not taken for a clean one', () => {
    const files = { ...lacking('a', false, `\`x\` ${CHAIN}`), ...complete('b', false, GUARDED) };
    assert.match(
      createApp('Glint 1 .gts', 'saved', files).check().stdout,
      /1 template that Glint does not check/,
    );
  });

  it('a file that is not UTF-8 is reported on, and left alone', () => {
    const bytes = Buffer.from(`café ${CHAIN}`, 'latin1');
    const app = createApp(LOOSE, 'saved', { ...complete('a', true), 'a.hbs': bytes });

    assert.match(app.check('--fix').stdout, /Covers every tag.*\n.*not UTF-8/);
    assert.deepEqual(fs.readFileSync(path.join(app.folder, 'a.hbs')), bytes);
  });

  it('a route template, and inline hbs, in a monorepo', () => {
    const app = createApp(LOOSE, 'monorepo', {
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
    });
    const inApp = (...args) => run(path.join(app.folder, 'apps/my app'), ['check', ...args]);

    assert.deepEqual(
      JSON.parse(inApp('--format', 'json').stdout).map(({ file, verdict }) => `${file} ${verdict}`),
      ['app/templates/shop.hbs missing', 'tests/a-test.ts unguarded'],
    );
    inApp('--fix');
    assert.ok(app.read('apps/my app/tests/a-test.ts').includes(GUARDED.replaceAll('@', 'this.')));
  });

  for (const checker of ['Glint 1 .gts', 'Glint 2']) {
    it(`types that come from another .gts file, and a checked .gjs file, on ${checker}`, () => {
      const uses = (from) =>
        component(`uses${from.length}`, false, {
          types: `import type { Size } from '${from}';`,
          args: 'size: Size',
          template: CHAIN,
        });
      const script = `import { eq } from 'ember-truth-helpers';
/** @type {import('@ember/component/template-only').TOC<{ Args: { size: 's' | 'm' | 'l' } }>} */
export const A = <template>${CHAIN}</template>;`;
      const files = {
        'size.gts': "export type Size = 's' | 'm' | 'l';\n<template></template>",
        ...uses('./size'),
        ...uses('./size.gts'),
        'checked.gjs': `// @ts-check\n${script}`,
        'plain.gjs': script,
      };
      const app = createApp(checker, 'imports', files, {
        compilerOptions: { allowJs: true, allowImportingTsExtensions: true },
      });

      assert.deepEqual(
        app.findings().map(({ file, tags }) => `${file} ${tags}`),
        ['checked.gjs l', 'uses10.gts l', 'uses6.gts l'],
      );
    });
  }
});

describe("an app's own eq", () => {
  const EQ = 'export default function eq(a: unknown, b: unknown) { return a == b; }';

  it('is replaced in .gts only under --eq-from, and its import goes with its last use', () => {
    const withImport = (name, line, more = '') =>
      component(name, false, { types: line, args: "size: 's' | 'm'", template: CHAIN + more })[
        `${name}.gts`
      ].replace(/import { eq } from 'ember-t.*\n/, '');
    const app = createApp('Glint 2', 'own', {
      'helpers/eq.ts': `${EQ}\nexport { eq };\nexport const other = 1;`,
      'a.gts': withImport('a', "import eq from './helpers/eq';"),
      'b.gts': withImport('b', "import { eq, other } from './helpers/eq';", '{{other}}'),
      'c.gts': withImport('c', "import { eq } from './helpers/eq';", '{{eq 1 1}}'),
    });
    const before = readFiles(app.folder);
    const imports = (file) => app.read(file).match(/^import .*helpers.*/m)?.[0];

    assert.match(app.check('--fix').stdout, /a\.gts.*Covers every tag.*\n.*--eq-from/);
    assert.deepEqual(readFiles(app.folder), before);

    assert.equal(app.check('--fix', '--eq-from', 'helpers/eq').status, 0);
    assert.deepEqual(['a.gts', 'b.gts', 'c.gts'].map(imports), [
      undefined,
      "import { other } from './helpers/eq';",
      "import { eq } from './helpers/eq';",
    ]);
    assert.deepEqual(runChecker('Glint 2', app).errors, []);
  });

  it("is ember-truth-helpers' if the app has written only its types", () => {
    const app = createApp(LOOSE, 'own', {
      ...complete('app/a', true),
      'registry.ts': REGISTRY.replace(
        'Addon, Truth {}',
        "Addon { eq: typeof import('./types/eq').default }",
      ),
      'types/eq.d.ts': 'export default function eq(a: unknown, b: unknown): boolean;',
    });
    app.check('--fix');
    assert.equal(app.read('app/a.hbs'), GUARDED);
  });

  it('is replaced in .hbs only under --eq-from', () => {
    const app = createApp(LOOSE, 'own', { 'app/helpers/eq.ts': EQ, ...complete('app/a', true) });

    assert.match(app.check('--fix').stdout, /--eq-from/);
    assert.equal(app.read('app/a.hbs'), CHAIN);
    app.check('--fix', '--eq-from', 'my-app/helpers/eq');
    assert.equal(app.read('app/a.hbs'), GUARDED);
  });
});

it('a fix that would add a Glint error is dropped, and reported', () => {
  const template =
    '{{#if (eq @item.type "a")}}{{else if (eq @item.type "b")}}{{else}}{{@item.id}}{{/if}}';
  const app = createApp(
    LOOSE,
    'dropped',
    component('a', true, { args: "item: { type: 'a'; id: 1 } | { type: 'b'; id: 2 }", template }),
  );
  const { stdout, status } = app.check('--fix');

  assert.match(
    stdout,
    /A fix was dropped, since Glint would say: Property 'id' does not exist on type 'never'/,
  );
  assert.deepEqual([status, app.read('a.hbs')], [1, template]);
});
