// What --fix does beside writing a guard: imports, saving, refusing and counting.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { runChecker } from '../support/checkers.mjs';
import { readFiles, ROOT, SCRATCH, writeFiles } from '../support/paths.mjs';
import {
  assertRefuses,
  CHAIN,
  complete,
  component,
  components,
  createApp,
  FULL_TYPES,
  GUARDED,
  LOOSE,
  REGISTRY,
  strict,
} from '../node/check/harness.mjs';

const json = JSON.stringify;
const ENDED = GUARDED.replaceAll('is-variant', 'eq');

describe('files as people save them', () => {
  for (const checker of [LOOSE, 'Glint 1 .gts', 'Glint 2']) {
    it(`a byte-order mark, line ends, emoji, the mode and the owner stay, on ${checker}`, async () => {
      const saved = (template) =>
        Object.fromEntries(
          Object.entries({ crlf: '\r\n', cr: '\r' }).flatMap(([stem, end]) =>
            Object.entries(
              complete(`my app/${stem}`, checker === LOOSE, `é 👩‍👩‍👧\n😀 ${template}\n`),
            ).map(([name, text]) => [name, `\ufeff${text.replaceAll('\n', end)}`]),
          ),
        );
      const app = createApp(checker, 'saved', saved(CHAIN));
      const file = path.join(app.folder, Object.keys(saved('')).at(-1));
      fs.chmodSync(file, 0o664);
      if (process.getuid?.() === 0) fs.chownSync(file, 1234, 1234);
      const { mode, uid, gid } = fs.statSync(file);

      const places = (await app.findings()).map(({ column, subject }) => `${column} ${subject}`);
      assert.deepEqual(places, ['10 @size', '10 @size']);
      assert.equal((await app.check('--fix')).status, 0);
      for (const [name, text] of Object.entries(saved(checker === 'Glint 2' ? ENDED : GUARDED)))
        assert.equal(app.read(name), text);

      const after = fs.statSync(file);
      assert.deepEqual([after.mode, after.uid, after.gid], [mode, uid, gid]);
    });
  }

  it('one that is not UTF-8, or is read-only, is left alone and is not counted', async () => {
    const bytes = Buffer.from(`café ${CHAIN}`, 'latin1');
    const files = {
      ...complete('a', true),
      'a.hbs': bytes,
      ...complete('b', true),
      ...complete('c', true),
    };
    const app = createApp(LOOSE, 'saved', files);
    fs.chmodSync(path.join(app.folder, 'b.hbs'), 0o444);
    const { stdout, stderr, status } = await app.checkToFailure('--fix');

    assert.match(stdout, /^a\.hbs.*Covers every tag.*\n.*not UTF-8[^]*b\.hbs.*Covers every tag/);
    assert.match(stdout, /Guarded 1 chain and rewrote 0 lone tests, in 1 file\.\n2 problems/);
    assert.deepEqual([stderr, status], ['b.hbs was not fixed: it is read-only.\n', 2]);
    assert.deepEqual(
      [fs.readFileSync(path.join(app.folder, 'a.hbs')), app.read('b.hbs')],
      [bytes, CHAIN],
    );
  });

  it("one that passed the app's Prettier still does, unless that ignores it", async () => {
    const inline = '{{if (eq @size "s") "a long word" (if (eq @size "m") "another long word")}}';
    const app = createApp(LOOSE, 'prettier', {
      ...complete('a', true, inline),
      ...complete('vendor/b', true, inline),
      '.prettierrc': '{}',
      '.prettierignore': 'vendor',
    });
    fs.mkdirSync(path.join(app.folder, 'node_modules'));
    fs.symlinkSync(
      path.join(ROOT, 'node_modules/prettier'),
      path.join(app.folder, 'node_modules/prettier'),
    );

    await app.check('--fix');
    assert.match(app.read('a.hbs'), /^\{\{if\n[^]*assert-never/);
    assert.match(app.read('vendor/b.hbs'), /^\{\{if .*assert-never.*$/);
  });
});

it('our import goes among the packages, in order', async () => {
  const OURS = "import { assertNever } from 'ember-variants';";
  const [glimmer, truth] = [
    "import Component from '@glimmer/component';",
    "import { eq } from 'ember-truth-helpers';",
  ];
  const types = "import type { TOC } from '@ember/component/template-only';";
  const HEADS = {
    groups: [
      glimmer,
      truth,
      OURS,
      '',
      "import type {} from 'a';",
      types,
      '',
      "import { a } from './a';",
    ],
    middle: [
      glimmer,
      truth,
      OURS,
      "import { P } from 'ts-pattern';",
      "import { a } from './a';",
      types,
    ],
    'own-name': [glimmer, truth, OURS, '', "import { a } from 'app/a';"],
    'own-scope': [glimmer, truth, OURS, '', "import { b } from '@app/b';"],
    'own-scope-close': [glimmer, truth, OURS, "import { b } from '@app/b';"],
    'only-scopes': [glimmer, OURS, '', "import { b } from '@app/b';"],
    first: [
      '/** Licence */',
      '',
      OURS,
      '// Why',
      "import { P } from 'ts-pattern';",
      "import { Component } from './a';",
    ],
  };
  const fileWith = (lines, template) =>
    `${lines.join('\n')}\nexport default class extends Component<{ Args: { size: 's' | 'm' } }> {<template>${template}</template>}`;
  const files = Object.entries(HEADS).map(([name, lines]) => [
    `${name}.gts`,
    fileWith(
      lines.filter((line) => line !== OURS),
      CHAIN,
    ),
  ]);
  const app = createApp('Glint 2', 'order', {
    ...Object.fromEntries(files),
    'a.ts': "export const a = 1;\nexport { default as Component } from '@glimmer/component';",
    'package.json': json({ name: 'app' }),
  });

  await app.check('--fix');
  for (const [name, lines] of Object.entries(HEADS))
    assert.equal(app.read(`${name}.gts`), fileWith(lines, strict(ENDED)));
});

describe('a chain that --fix cannot guard', () => {
  const ELSE = CHAIN.replace('{{/', '{{else}}2{{/');
  const INLINE = '{{if (eq @size "s") 0 (if (eq @size "m") 1)}}';
  const RETEST = 'make each test an is-variant of @size, and';

  // Each is a template, what its hint says to do by hand, and the template once that is done.
  const CASES = {
    block: [CHAIN, `${RETEST} end it in {{else}}{{assert-never @size}}.`, GUARDED],
    fallback: [
      ELSE,
      `${RETEST} start its else with {{assert-never @size report=false}}.`,
      GUARDED.replace('@size}}', '@size report=false}}2'),
    ],
    inline: [
      INLINE,
      `${RETEST} end it in (assert-never @size).`,
      '{{if (is-variant @size "s") 0 (if (is-variant @size "m") 1 (assert-never @size))}}',
    ],
    'inline-fallback': [
      INLINE.replace('1', '1 2'),
      `${RETEST} put its else in (unless (assert-never @size report=false) …).`,
      '{{if (is-variant @size "s") 0 (if (is-variant @size "m") 1 (unless (assert-never @size report=false) 2))}}',
    ],
    classes: [
      `<p class=${INLINE.replace('1', '1 2')}></p>`,
      'write it with match or match-value, and give its else as unforeseen=.',
      '<p class={{match @size s=0 m=1 unforeseen=2}}></p>',
    ],
    mixed: [
      CHAIN.replace('(eq @size "s")', '(or (has-block) (eq @size "s"))'),
      `give each test of @size a condition to itself, ${RETEST} end it in {{else}}{{assert-never @size}}.`,
      GUARDED.replace('{{#if', '{{#if (has-block)}}0{{else if'),
    ],
    siblings: [
      CHAIN.replace('{{else ', '{{/if}}{{#'),
      `join its blocks with {{else if}}, ${RETEST} end it in {{else}}{{assert-never @size}}.`,
      GUARDED,
    ],
  };
  const filesWith = (column) =>
    Object.assign(
      { 'app/helpers/eq.ts': 'export default (a: unknown, b: unknown) => a == b;' },
      ...Object.entries(CASES).map(([name, row]) => complete(`app/${name}`, true, row[column])),
    );

  it('gets the ending to write by hand, which Glint and the command accept', async () => {
    const app = createApp(LOOSE, 'by hand', filesWith(0), FULL_TYPES);
    const { stdout } = await app.check();
    const hints = [
      ...stdout.matchAll(/^app\/([\w-]+).*(?:\n {2}.*)?\n {2}To guard it by hand, (.*)/gm),
    ];

    assert.deepEqual(
      Object.fromEntries(hints.map(([, name, hint]) => [name, hint])),
      Object.fromEntries(Object.entries(CASES).map(([name, [, hint]]) => [name, hint])),
    );
    assert.doesNotMatch(stdout, /ember-variants-ignore/);

    app.write(filesWith(2));
    assert.equal((await app.check()).status, 0);
    assert.deepEqual(runChecker(LOOSE, app).errors, []);
  });
});

describe("an app's own eq", () => {
  const EQ = 'export default function eq(a: unknown, b: unknown) { return a == b; }';
  const withImport = (name, line, more = '') =>
    component(name, false, { types: line, args: "size: 's' | 'm'", template: CHAIN + more })[
      `${name}.gts`
    ].replace(/import { eq } from 'ember-t.*\n/, '');
  const FILES = {
    'helpers/eq.ts': `${EQ}\nexport { eq };\nexport const other = 1;`,
    'a.gts': withImport('a', "import eq from './helpers/eq';"),
    'b.gts': withImport('b', "import { eq, other } from './helpers/eq';", '{{other}}'),
    'c.gts': withImport('c', "import { eq } from './helpers/eq';", '{{eq 1 1}}'),
  };

  it('is replaced in .gts only under --eq-from, and its import goes with its last use', async () => {
    const app = createApp('Glint 1 .gts', 'own', FILES);
    const before = readFiles(app.folder);
    const imports = (file) => app.read(file).match(/^import .*helpers.*/m)?.[0];

    assert.match((await app.check('--fix')).stdout, /a\.gts.*Covers every tag.*\n.*--eq-from/);
    assert.deepEqual(readFiles(app.folder), before);

    assert.equal((await app.check('--fix', '--eq-from', './helpers/')).status, 0);
    assert.deepEqual(['a.gts', 'b.gts', 'c.gts'].map(imports), [
      undefined,
      "import { other } from './helpers/eq';",
      "import { eq } from './helpers/eq';",
    ]);
    assert.deepEqual(runChecker('Glint 1 .gts', app).errors, []);
  });

  it('stays, and needs no --eq-from, where it narrows', async () => {
    const app = createApp('Glint 2', 'own', FILES);
    assert.equal((await app.check('--fix')).status, 0);
    assert.equal(app.templateOf('a'), strict(ENDED));
  });

  it("is ember-truth-helpers' if the app has only written its types, or re-exports it", async () => {
    const app = createApp(LOOSE, 'own', {
      ...complete('app/a', true, CHAIN.replace('(eq @size "s")', '(or (eq @size "s"))')),
      'registry.ts': REGISTRY.replace(
        'Addon, Truth {}',
        "Addon { eq: typeof import('./types/eq').default; or: Truth['or'] }",
      ),
      'types/eq.d.ts': 'export default function eq(a: unknown, b: unknown): boolean;',
      'app/helpers/or.js': "export {\n  or as default,\n} from 'ember-truth-helpers';",
    });
    await app.check('--fix');
    assert.equal(app.read('app/a.hbs'), GUARDED);
  });

  it('is replaced in .hbs only under --eq-from', async () => {
    const app = createApp(LOOSE, 'own', { 'app/helpers/eq.ts': EQ, ...complete('app/a', true) });

    assert.match((await app.check('--fix')).stdout, /--eq-from/);
    assert.equal(app.read('app/a.hbs'), CHAIN);
    await app.check('--fix', '--eq-from', 'my-app/helpers/eq');
    assert.equal(app.read('app/a.hbs'), GUARDED);
  });
});

describe('an app that is not ready', () => {
  it('has .hbs files that could not use our helpers', async () => {
    const registry = REGISTRY.replace('Addon, ', '');
    const app = createApp(LOOSE, 'unready', { ...complete('a', true), 'registry.ts': registry });
    assertRefuses(await app.checkToFailure('--fix'), /ember generate ember-variants/);
    assert.equal(app.read('a.hbs'), CHAIN);
  });

  it('has a match of its own', async () => {
    const template = '<p class={{if (eq @size "s") "a" (if (eq @size "m") "b")}}></p>';
    const app = createApp(LOOSE, 'unready', {
      ...complete('a', true, template),
      'registry.ts': REGISTRY.replace(
        'Addon, Truth {}',
        "Omit<Addon, 'match'>, Truth { match: (...all: unknown[]) => string }",
      ),
    });
    assert.match((await app.check('--fix')).stdout, /by hand/);
    assert.equal(app.read('a.hbs'), template);
  });

  it('has strictNullChecks off', async () => {
    const compilerOptions = { strictNullChecks: false };
    const app = createApp(LOOSE, 'unready', complete('a', true), { compilerOptions });
    const { stdout, stderr, status } = await app.checkToFailure('--fix');

    assert.match(stderr, /^Nothing was fixed.*strictNullChecks/);
    assert.match(stdout, /Covers every tag[^]*1 problem, 0 fixable/);
    assert.deepEqual([status, app.read('a.hbs')], [2, CHAIN]);
  });

  it('takes in a file of a package that lacks the addon', async () => {
    const sibling = path.join(SCRATCH, 'sibling');
    const app = createApp('Glint 2', 'unready', {}, { config: { include: ['.', sibling] } });
    fs.rmSync(sibling, { recursive: true, force: true });
    writeFiles(sibling, { 'package.json': json({ name: 'kit' }), ...complete('a', false) });
    fs.mkdirSync(path.join(sibling, 'node_modules'));
    for (const name of ['@glimmer', '@glint', 'ember-truth-helpers'])
      fs.symlinkSync(
        path.join(app.folder, '../node_modules', name),
        path.join(sibling, 'node_modules', name),
      );

    assert.match(
      (await app.check('--fix')).stdout,
      /Install ember-variants in kit \(.*sibling\/package\.json\)/,
    );
  });

  it('is a published addon whose users would lack ours', async () => {
    const fixWith = (kind) => {
      const manifest = {
        name: 'kit',
        keywords: ['ember-addon'],
        [kind]: { 'ember-variants': '*' },
      };
      return createApp('Glint 2', 'unready', {
        ...complete('src/a', false),
        'package.json': json(manifest),
      }).check('--fix');
    };
    const { stderr, status } = await fixWith('devDependencies');
    assert.match(
      stderr,
      /^Warning: kit is a published addon.*"dependencies".*--since <ref> --allow unguarded/,
    );
    assert.deepEqual([status, (await fixWith('dependencies')).stderr], [0, '']);
  });
});

it('a chain whose branch gives its subject to mut is left, until that has moved above it', async () => {
  const chain = (set) =>
    `{{#if (eq @post.status "draft")}}{{@run (fn ${set} "live")}}{{else if (eq @post.status "live")}}{{/if}}`;
  const filesWith = (template) =>
    component('a', true, {
      args: "post: { status: 'draft' | 'live' }; run: (action: () => void) => ''",
      template,
    });
  const app = createApp(LOOSE, 'mut', filesWith(chain('(mut @post.status)')), FULL_TYPES);

  const { stdout } = await app.check('--fix');
  assert.match(stdout, /uses mut on @post\.status[^]*1 problem, 0 fixable/);

  app.write(filesWith(`{{#let (mut @post.status) as |set|}}${chain('set')}{{/let}}`));
  assert.match((await app.check('--fix')).stdout, /^Guarded 1 chain/);
  assert.deepEqual(runChecker(LOOSE, app).errors, []);
});

it('each edit is announced and counted', async () => {
  const app = createApp(
    LOOSE,
    'counted',
    components(true, {
      a: {
        args: "size: 's' | 'm' | 'l'",
        template: `{{#if (not-eq @size "l")}}\n<p>${CHAIN}</p><p>${CHAIN}</p>{{/if}}`,
      },
      b: {
        args: "item: { type: 'a'; a: 1 } | { type: 'b' }",
        template:
          '{{#if (eq @item.type "a")}}{{@item.a}}{{/if}}\n{{#if (eq @item.type "a")}}\n{{! @glint-expect-error }}\n{{@item.a}}{{/if}}',
      },
    }),
  );
  assert.match(
    (await app.check()).stdout,
    /\(--fix\)\n.*\n {2}The fix also rewrites the test on line 1,/,
  );
  assert.match(
    (await app.check('--fix')).stdout,
    /^Guarded 2 chains and rewrote 3 lone tests, in 2 files\. Removed 1 unused @glint-expect-error comment\./,
  );
});

it('a fix that would add a Glint error is dropped, among many that are kept', async () => {
  const failing =
    '{{#if (eq @item.type "a")}}{{else if (eq @item.type "b")}}{{else}}{{@item.id}}{{/if}}';
  const among = (chain) => [...Array(20).fill(chain), failing, ...Array(19).fill(chain)].join('');
  const args = "item: { type: 'a'; id: 1 } | { type: 'b'; id: 2 }; size: 's' | 'm'";
  const app = createApp(LOOSE, 'dropped', component('a', true, { args, template: among(CHAIN) }));
  const { stdout, status } = await app.check('--fix');

  assert.match(
    stdout,
    /A fix was dropped, since Glint would say: Property 'id' does not exist on type 'never'\. Change .*\n.*by hand.*\{\{assert-never @item report=false\}\}/,
  );
  assert.deepEqual([status, app.read('a.hbs')], [1, among(GUARDED)]);
});
