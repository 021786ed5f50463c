// What the command refuses, and what it names while it checks the rest.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { runChecker } from '../support/checkers.mjs';
import { emptyFolder, ROOT, writeFiles } from '../support/paths.mjs';
import {
  assertRefuses,
  complete,
  createApp,
  lacking,
  LOOSE,
  runToFailure,
} from '../node/check/harness.mjs';

describe('bad arguments', () => {
  const app = createApp(LOOSE, 'input', { ...complete('app/a', true), 'empty/a.ts': '' });

  for (const [args, pattern] of [
    [['check', '--fixx'], /Unknown option '--fixx'.*--help/],
    [['check', '--format', 'xml'], /no format named xml.*json/],
    [['check', '--allow', 'mising'], /no verdict named mising.*missing/],
    [['check', '--since='], /--since needs a branch/],
    [['chek'], /no command named chek/],
    [['check', 'app', 'nowhere'], /no file or folder at nowhere/],
    [['check', 'empty'], /empty has no template/],
    [['check', '--project', 'empty'], /no tsconfig.json at empty/],
  ]) {
    it(args.join(' '), async () => assertRefuses(await runToFailure(app.folder, args), pattern));
  }
});

describe('tools that cannot be used', () => {
  const typescript = `module.exports = require(${JSON.stringify(path.join(ROOT, 'node_modules/typescript'))});`;
  const installed = (name, version, compiler = typescript) => ({
    'tsconfig.json': '{ "glint": { "environment": "ember-loose" } }',
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
    [`node_modules/${name}/index.js`]: '',
    [`node_modules/${name}/config/index.js`]: 'exports.loadConfig = () => ({});',
    [`node_modules/${name}/transform/index.js`]: 'exports.rewriteModule = () => null;',
    'node_modules/typescript/index.js': compiler,
  });

  for (const [name, files, pattern] of [
    ['no tsconfig', {}, /no tsconfig.json in this folder.*--project/],
    ['no Glint', { 'tsconfig.json': '{}' }, /Glint is not installed.*@glint\/ember-tsc/],
    [
      'a Glint that is listed but not installed',
      { 'tsconfig.json': '{}', 'package.json': '{ "devDependencies": { "@glint/core": "1" } }' },
      /@glint\/core is listed .* but is not installed/,
    ],
    [
      'TypeScript 7 alone',
      installed('@glint/ember-tsc', '1.14.3', "exports.version = '7.1.2';"),
      /7\.1\.2.*npm install --save-dev typescript-6@npm:typescript@6 && npm rebuild typescript/,
    ],
    [
      'TypeScript 5.3',
      installed('@glint/core', '1.5.2', "exports.version = '5.3.3';"),
      /TypeScript 5\.3\.3 is too old.*5\.4/,
    ],
    [
      'TypeScript 5.3 and Glint 1.0',
      installed('@glint/core', '1.0.2', "exports.version = '5.3.3';"),
      /^TypeScript 5\.3\.3 is too old.*\n@glint\/core 1\.0\.2 is too old/,
    ],
    ['Glint 1.0', installed('@glint/core', '1.0.2'), /core 1\.0\.2 is too old.*1\.1 or later/],
    [
      'a Glint whose API has changed',
      installed('@glint/ember-tsc', '9.0.0'),
      /ember-tsc 9\.0\.0 does not work as expected \(its transform has no mapping\D*$/,
    ],
  ]) {
    it(name, async () => {
      const folder = emptyFolder(`check-bare/${name}`);
      writeFiles(folder, files);
      assertRefuses(await runToFailure(folder, ['check']), pattern);
    });
  }
});

describe('a tsconfig.json that cannot be used', () => {
  for (const [name, files, pattern] of [
    ['no templates', {}, /takes in no templates/],
    ['does not parse', { 'tsconfig.json': '{ "a": [' }, /tsconfig.json does not parse/],
    ['no Glint', { 'tsconfig.json': '{}' }, /does not turn Glint on/],
    ['no base', { 'tsconfig.json': '{ "extends": "./gone.json" }' }, /gone\.json/],
    ['its own base', { 'tsconfig.json': '{ "extends": "./tsconfig.json" }' }, /Circularity/],
    [
      'no such environment',
      { 'tsconfig.json': '{ "glint": { "environment": "x" } }' },
      /environment 'x'/,
    ],
    ['nothing checked', complete('a', true, '{{! @glint-nocheck }}'), /Glint checks none/],
  ]) {
    it(name, async () =>
      assertRefuses(await createApp(LOOSE, 'bad', files).checkToFailure(), pattern),
    );
  }

  for (const [compilerOptions, pattern] of [
    [{ strikt: true }, /Unknown compiler option 'strikt'/],
    [{ moduleResolution: 'bundlr' }, /--moduleResolution/],
    [{ types: ['gone'] }, /type definition file for 'gone'/],
    [{ module: 'nodenext' }, /Option 'bundler' can only/],
  ]) {
    it(JSON.stringify(compilerOptions), async () => {
      const app = createApp('Glint 2', 'bad', complete('a', false), { compilerOptions });
      assertRefuses(await app.checkToFailure(), pattern);
    });
  }

  it('names a file that is not there', async () => {
    const app = createApp('Glint 2', 'bad', complete('a', false), {
      config: { files: ['a.gts', 'gone.ts'] },
    });
    assertRefuses(await app.checkToFailure(), /gone\.ts' not found/);
  });

  it('but not one that Glint 1 lets pass', async () => {
    const app = createApp(LOOSE, 'bad', lacking('a', true), { compilerOptions: { strikt: true } });
    assert.deepEqual(runChecker(LOOSE, app).errors, []);
    assert.equal((await app.check()).status, 1);
  });
});

for (const checker of [LOOSE, 'Glint 1 .gts', 'Glint 2']) {
  it(`each template that cannot be read is named, and the rest checked, on ${checker}`, async () => {
    const isLoose = checker === LOOSE;
    const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth);
    const app = createApp(checker, 'bad', {
      ...complete('broken', isLoose, '<p>{{#if @size}}</p>'),
      ...complete('deep-blocks', isLoose, nested('{{#if (eq @size "s")}}', '{{/if}}', 10_000)),
      ...complete('deep-calls', isLoose, `{{if ${nested('(not ', ')', 1000)} 1}}`),
      ...complete('deep-and-open', isLoose, '{{#if @size}}'.repeat(10_000)),
      ...complete('deep-elements', isLoose, nested('<b>', '</b>', 1000)),
      ...complete('deep-links', isLoose, `{{#if @a}}${'{{else if @a}}'.repeat(1000)}{{/if}}`),
      ...lacking(
        'long',
        isLoose,
        '<br><b>{{#if (eq @size "s")}}{{else if @size}}{{/if}}</b>'.repeat(310),
      ),
      ...lacking(
        'tall',
        isLoose,
        nested('{{#let @size as |s|}}', '{{/let}}', 290).replace('{{/', '{{eq s "x"}}{{/'),
      ),
      ...lacking('whole', isLoose),
      ...(isLoose ? {} : { 'script.gts': 'const = <template></template>' }),
    });
    const { status, stdout, stderr } = await app.checkToFailure();

    assert.deepEqual(
      stderr.match(/^[\w-]+(?=\.\w+:\d+:\d+ {2}Does not parse)/gm),
      isLoose ? ['broken'] : ['broken', 'script'],
    );
    assert.equal(stderr.match(/^deep-.*nested more than 300 deep/gm).length, 5);
    assert.match(
      stdout,
      /^tall\.\w+:\d+:\d+ {2}s is never "x".*\n.*\n.*\nwhole\.\w+:\d+:\d+ {2}No branch for "l"/,
    );
    assert.equal(status, 2);

    for (const file of fs.readdirSync(app.folder).filter((name) => /^(whole|tall|long)/.test(name)))
      fs.rmSync(path.join(app.folder, file));
    const rest = await app.checkToFailure();
    assert.match(rest.stdout, /^The check is incomplete\. .* See the [67] errors above\.\n$/);
    assert.equal(rest.status, 2);
  });
}

for (const checker of ['Glint 1 .gts', 'Glint 2']) {
  it(`a parse error has only the file's line numbers, on ${checker}`, async () => {
    // Each fault is on the file's line 8, which is the third of its template.
    const FAULTS = ['{{eq @size', '<p></b>', '{{#if @size}}{{/each}}', '{{!-- open', '<p =></p>'];
    const files = FAULTS.map((fault, n) => complete(`a${n}`, false, `{{eq @size "s"}}\n${fault}`));
    const app = createApp(checker, 'bad', Object.assign({}, ...files));
    assert.equal(app.read('a1.gts').split('\n')[7], FAULTS[1]);

    const { stderr } = await app.checkToFailure();
    const lines = stderr.match(/(?<=Does not parse: .*(line|-) )\d+/g);
    assert.deepEqual(lines, Array(FAULTS.length).fill('8'), stderr);
  });
}

it('a file that cannot be read is not taken for an empty one', async (t) => {
  const app = createApp(LOOSE, 'bad', lacking('a', true));
  assert.equal((await app.check()).status, 1);

  // No mode keeps root from a file, but Node reads none of 2 GiB. This one takes no room on the disk.
  const file = path.join(app.folder, 'a.hbs');
  t.after(() => fs.rmSync(file));
  fs.truncateSync(file, 2 ** 31);
  assertRefuses(await app.checkToFailure(), /^a\.hbs could not be read \(File size/);
});
