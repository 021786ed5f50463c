// `check --since`, on real git repositories.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import { readFiles } from '../../support/paths.mjs';
import {
  CHAIN,
  commit,
  component,
  components,
  createApp,
  git,
  GUARDED,
  LOOSE,
  run,
  assertRefuses,
} from './harness.mjs';

const TWO = "'s' | 'm'";
const IGNORE = '{{! ember-variants-ignore: why }}\n';
const ELSE = '{{#if (eq @size "s")}}0{{else}}1{{/if}}';
const BY_TYPE = CHAIN.replaceAll('@size', '@size.type');
const MEMBERS = "{ type: 's' } | { type: 'm' }";
const NO_BRANCH = 'No branch for the new "z" of @size.';
const ELSE_TAKES = 'The else stood for "m" of @size, and now takes "z" too.';
const NOTE = 'Note: tests @size, and never names the new "z".';

/** A module that exports `Size`, before and after, with a template and the messages that it gets. */
const grows = (type, added, template, ...messages) => ({
  before: `export type Size = ${type};`,
  after: `export type Size = ${type} | ${added};`,
  template,
  messages,
});
const edits = (before, from, to, template, ...messages) => ({
  before,
  after: before.replace(from, to),
  template,
  messages,
});
const gainsZ = (...rest) => grows(TWO, "'z'", ...rest);

const CASES = {
  complete: gainsZ(CHAIN, NO_BRANCH),
  guarded: gainsZ(GUARDED, NO_BRANCH),
  else: gainsZ(ELSE, ELSE_TAKES),
  negated: gainsZ('{{#unless (eq @size "s")}}1{{/unless}}', ELSE_TAKES),
  scattered: gainsZ('<p hidden={{eq @size "s"}} title={{if (eq @size "m") "m"}}></p>', NO_BRANCH),
  match: gainsZ('{{match @size s=1 else=2}}', ELSE_TAKES),
  'no-else': gainsZ('{{#if (eq @size "s")}}0{{/if}}', NOTE),
  'one-of-many': grows(`${TWO} | 'l'`, "'z'", ELSE, NOTE),
  'was-missing': grows(`${TWO} | 'l'`, "'z'", CHAIN, NOTE),
  optional: grows(`${TWO} | undefined`, "'z'", ELSE, ELSE_TAKES),
  'only-null': grows(TWO, 'null', ELSE),
  untested: gainsZ('{{@size}} {{eq @size @size}}'),
  'was-ignored': gainsZ(IGNORE + CHAIN, NOTE),
  'now-ignored': { ...gainsZ(ELSE), now: IGNORE + ELSE },
  handled: { ...gainsZ(ELSE), now: ELSE.replace('{{else}}', '{{else if (eq @size "z")}}{{else}}') },
  'named-but-forgotten': {
    ...gainsZ(CHAIN, 'No branch for "z" of @size.'),
    now: `${CHAIN}<p>{{eq @size "z"}}</p>`,
  },
  respelt: {
    ...gainsZ(ELSE, ELSE_TAKES.replace('@size', 'k')),
    now: `{{#let @size as |k|}}${ELSE.replace('@size', 'k')}{{/let}}`,
  },
  'old-problem-moved': {
    ...edits(`export type Size = ${TWO} | 'l';`, '', '', CHAIN),
    now: `\n\n${CHAIN}`,
  },
  removed: edits(
    `export type Size = ${TWO};`,
    "'s'",
    "'m'",
    '{{eq @size "s"}}',
    '@size is never "s". Its tags are "m".',
  ),
  'did-not-parse': { ...gainsZ('{{#if', 'No branch for "z" of @size.'), now: CHAIN },
  enum: edits(
    "export enum Size { S = 's', M = 'm' }",
    ' }',
    ", Z = 'z' }",
    ELSE,
    'The else stood for Size.M of @size, and now takes Size.Z too.',
  ),
  keys: edits(
    'const ALL = { s: 1, m: 2 };\nexport type Size = keyof typeof ALL;',
    ' }',
    ', z: 3 }',
    CHAIN,
    NO_BRANCH,
  ),
  array: edits(
    "const ALL = ['s', 'm'] as const;\nexport type Size = (typeof ALL)[number];",
    "'m'",
    "'m', 'z'",
    CHAIN,
    NO_BRANCH,
  ),
  classes: edits(
    "class S { readonly type = 's' }\nclass M { readonly type = 'm' }\nexport type Size = S | M;",
    'M;',
    "M | Z;\nclass Z { readonly type = 'z' }",
    BY_TYPE,
    NO_BRANCH.replace('@size', '@size.type'),
  ),
  filtered: edits(
    `export type Size = (${MEMBERS})[];`,
    ')',
    " | { type: 'z' })",
    '{{#each (filter-variant @size "s")}}0{{/each}}{{#each (filter-variant @size "m")}}1{{/each}}',
    NO_BRANCH.replace('@size', 'the items of @size'),
  ),
  rendered: grows(
    MEMBERS,
    "{ type: 'z' }",
    '<RenderVariant @value={{@size}} @components={{hash s=@size else=@size}} />',
    ELSE_TAKES.replace('@size', '@size.type'),
  ),
};

const sized = (from, template) => ({
  types: `import type { Size } from '${from}';`,
  args: 'size: Size',
  template,
});

for (const checker of inThisRun(
  LOOSE,
  'Glint 2',
  'Glint 1.1 .hbs',
  'Glint 2 at 1.0',
  'TypeScript 7',
)) {
  await describe(`--since on ${checker}`, async () => {
    const isLoose = checker.endsWith('.hbs');
    const IMPORTS =
      "\nimport { hash } from '@ember/helper';\nimport { RenderVariant } from 'ember-variants';";
    const filesAt = (when, templateOf) =>
      Object.assign(
        {},
        ...Object.entries(CASES).map(([name, one]) => {
          const parts = sized(`./${name}-type`, templateOf(one));
          if (name === 'rendered') parts.types += IMPORTS;
          return { [`${name}-type.ts`]: one[when], ...component(name, isLoose, parts) };
        }),
      );

    const app = createApp(
      checker,
      'since',
      filesAt('before', ({ template }) => template),
    );
    commit(app.folder);
    const unchanged = await app.check('--since', 'main', '--format', 'json');
    app.write(filesAt('after', ({ template, now }) => now ?? template));
    const findings = await app.findings('--since', 'main');

    it('lists nothing while nothing has changed', () => assert.equal(unchanged.stdout, '[]\n'));

    for (const [name, { messages }] of Object.entries(CASES)) {
      it(name, () =>
        assert.deepEqual(
          findings
            .filter(({ file }) => file.startsWith(`${name}.`))
            .map(({ message, problem }) => [message, problem]),
          messages.map((message) => [message, message !== NOTE]),
        ),
      );
    }
  });
}

if (inThisRun(LOOSE).length > 0) {
  const SIZE = `export type Size = ${TWO};\n`;
  const GROWN = SIZE.replace(';', " | 'z';");
  const listed = ({ stdout }) =>
    JSON.parse(stdout).map(({ file, verdict }) => `${file} ${verdict}`);
  const since = (cwd, ref = 'main') => run(cwd, ['check', '--since', ref, '--format', 'json']);

  function repository(templates, more) {
    const all = Object.entries(templates).map(([name, template]) => [
      name,
      sized('size', template),
    ]);
    const compilerOptions = { paths: { size: ['./size.ts'] } };
    const app = createApp(
      LOOSE,
      'git',
      { 'size.ts': SIZE, ...components(true, Object.fromEntries(all)), ...more },
      { compilerOptions },
    );
    commit(app.folder);
    return { ...app, at: (file) => path.join(app.folder, file) };
  }

  describe('--since and git', () => {
    it('follows files that were moved, added and deleted, from any folder, and writes nothing', async () => {
      const app = repository({
        'in/a': `A\n${ELSE}`,
        'in/b': `B\n${ELSE}`,
        'in/größe 😀': ELSE,
        'in/gone': CHAIN,
      });
      git(app.folder, 'mv', 'in/a.hbs', 'in/staged.hbs');
      git(app.folder, 'mv', 'in/a.ts', 'in/staged.ts');
      for (const end of ['ts', 'hbs']) {
        fs.renameSync(app.at(`in/b.${end}`), app.at(`in/moved.${end}`));
        fs.rmSync(app.at(`in/gone.${end}`));
      }
      app.write({
        'size.ts': GROWN,
        ...component('in/new', true, sized('size', `New\n${CHAIN} `.replace('0', '2'))),
      });
      fs.utimesSync(app.at('environment.ts'), 1, 1);
      const before = readFiles(app.folder);

      assert.deepEqual(listed(await since(app.at('in'))), [
        'größe 😀.hbs new-tag',
        'moved.hbs new-tag',
        'new.hbs missing',
        'staged.hbs new-tag',
      ]);
      assert.deepEqual(readFiles(app.folder), before);
    });

    it('reads a folder that is gone, and the config that led to it', async () => {
      const app = repository(
        { a: ELSE },
        { 'size.ts': "export * from './old/size';", 'old/size.ts': SIZE },
      );
      const config = app.read('tsconfig.json').replace('./size.ts', './new/size.ts');
      app.write({ 'tsconfig.json': config, 'new/size.ts': GROWN });
      git(app.folder, 'rm', '-r', 'old', 'size.ts');
      assert.deepEqual(listed(await since(app.folder)), ['a.hbs new-tag']);
    });

    it('compares with the merge base, in a worktree with CRLF', async () => {
      const app = repository({ a: `\n${ELSE}\n`, b: `\n${CHAIN}\n` });
      const tree = `${app.folder} worktree`;
      fs.rmSync(tree, { recursive: true, force: true });
      git(app.folder, 'config', 'core.autocrlf', 'true');
      git(app.folder, 'worktree', 'add', '-b', 'work', tree);
      app.write({ 'size.ts': GROWN });
      commit(app.folder);

      assert.match(fs.readFileSync(path.join(tree, 'a.hbs'), 'utf8'), /\r\n/);
      const { stdout } = await run(tree, ['check', '--since', 'main']);
      assert.equal(stdout, 'No problems since main. 1 older problem is not shown.\n');

      fs.writeFileSync(path.join(tree, 'size.ts'), GROWN);
      git(tree, 'commit', '--all', '--no-gpg-sign', '--message=Grow');
      assert.deepEqual(listed(await since(tree)), ['a.hbs new-tag', 'b.hbs new-tag']);
    });

    it("sees another workspace package's source, and warns if it reads only its build", async () => {
      const manifest = (types) => JSON.stringify({ name: 'kit', types });
      const app = repository(
        {},
        {
          '.gitignore': 'node_modules\nbuilt',
          'kit/package.json': manifest('index.ts'),
          'kit/index.ts': SIZE,
          'kit/built/index.d.ts': GROWN,
          'app/tsconfig.json': '{ "extends": "../tsconfig.json", "include": [".", "../*.ts"] }',
          ...component('app/a', true, sized('kit', ELSE)),
        },
      );
      fs.mkdirSync(app.at('node_modules'));
      fs.symlinkSync('../kit', app.at('node_modules/kit'));
      app.write({ 'kit/index.ts': GROWN });
      const fromSource = await since(app.at('app'));
      assert.deepEqual([listed(fromSource), fromSource.stderr], [['a.hbs new-tag'], '']);

      app.write({ 'kit/package.json': manifest('built/index.d.ts'), 'kit/index.ts': SIZE });
      commit(app.folder);
      app.write({ 'kit/index.ts': GROWN });
      assert.match(
        (await since(app.at('app'))).stderr,
        /^Warning: \.\.\/kit has changed, but .* built declarations/,
      );
    });

    it('fixes only what it lists, and lets a note pass', async () => {
      const app = repository({ old: CHAIN, edited: '' });
      app.write({ 'edited.hbs': CHAIN });
      assert.equal((await app.check('--since', 'main', '--fix')).status, 0);
      assert.deepEqual([app.read('old.hbs'), app.read('edited.hbs')], [CHAIN, GUARDED]);

      app.write({ 'old.hbs': '{{eq @size "s"}}', 'edited.hbs': '' });
      commit(app.folder);
      app.write({ 'size.ts': GROWN });
      const { stdout, status } = await app.check('--since', 'main');
      assert.deepEqual(
        [stdout, status],
        [`old.hbs:1:1  ${NOTE}\n\nNo problems since main, and 1 note.\n`, 0],
      );
    });

    it('refuses, with the cure, when it has no history to go by', async () => {
      const app = repository({ a: CHAIN });
      assertRefuses(await since(app.folder, 'nowhere'), /no commit named nowhere.*fetch-depth: 0/);
      assertRefuses(await run(app.folder, ['check', '--since=--all']), /no commit named --all/);

      git(app.folder, 'branch', 'base');
      app.write({ 'size.ts': GROWN });
      commit(app.folder);
      const clone = `${app.folder} clone`;
      fs.rmSync(clone, { recursive: true, force: true });
      git(app.folder, 'clone', '--depth=1', '--no-single-branch', `file://${app.folder}`, clone);
      assertRefuses(await since(clone, 'origin/base'), /shallow.*fetch-depth: 0/);

      const { PATH } = process.env;
      process.env.PATH = '';
      const withNoGit = await since(app.folder);
      process.env.PATH = PATH;
      assertRefuses(withNoGit, /--since needs git.*Install it/);

      fs.rmSync(app.at('.git'), { recursive: true });
      assertRefuses(await since(app.folder), /needs a git repository.*fetch-depth: 0/);
    });
  });
}
