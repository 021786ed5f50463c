// `check --since --base-checkout`. Each case has a base, a change, and the ignored files of each tree.
// tests/apps/pull-request.test.mjs does the same with real installs.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import {
  assertRefuses,
  CHAIN,
  commit,
  complete,
  component,
  createApp,
  ELSE,
  git,
  GUARDED,
  LOOSE,
  run,
  sized,
} from '../node/check/harness.mjs';
import { writeProject } from '../support/checkers.mjs';
import { readFiles, writeFiles } from '../support/paths.mjs';

const json = JSON.stringify;
const SIZE = "export type Size = 's' | 'm';";
const GROWN = SIZE.replace(';', " | 'z';");
const STOOD_FOR = 'a.hbs:1:7  The else stood for "m" of @size, and now takes "z" too.';
const SILENT = { stdout: 'No problems since main.\n', stderr: '', status: 0 };
const SINCE = ['--since', 'main', '--base-checkout'];
const FLAGS = [...SINCE, '../checkout base'];

const reading = (module, template = ELSE) => component('a', true, sized(module, template));
const usingGlobal = (name) => component('a', true, { args: `size: ${name}`, template: ELSE });
const asGlobal = (text) => ({ 'generated/size.d.ts': text.replace('export ', '') });
const listing = (...names) => ({
  'package.json': json({ dependencies: Object.fromEntries(names.map((name) => [name, '1'])) }),
});
const listingAt = (name, version) => ({
  'package.json': json({ dependencies: { [name]: version } }),
});
const installed = (name, text, folder = 'node_modules') => ({
  [`${folder}/${name}/package.json`]: json({ name }),
  [`${folder}/${name}/index.d.ts`]: text,
});

/** Commits `files`, checks them out beside the app, and writes `there` and `here` in the two trees. */
function createTrees(files, there, here, checker = LOOSE) {
  const app = createApp(checker, 'checkout', {
    '.gitignore': 'node_modules\nbuilt\ngenerated',
    ...files,
  });
  commit(app.folder);

  const base = path.join(app.folder, '../checkout base');
  fs.rmSync(base, { recursive: true, force: true });
  git(app.folder, 'worktree', 'add', '--detach', base);
  writeFiles(base, there);
  app.write(here);

  return {
    ...app,
    base,
    since: (...more) => app.check(...FLAGS, ...more),
    refusal: () => app.checkToFailure(...FLAGS),
  };
}

function link(folder, name, target) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.symlinkSync(target, path.join(folder, name));
}

function assertSeen({ stdout, stderr, status }) {
  assert.equal(stdout.split('\n')[0], STOOD_FOR);
  assert.match(stdout, /\n1 problem since main\. New: "z", which reaches 1 decision\.\n$/);
  assert.deepEqual([stderr, status], ['', 1]);
}

// Each has the files that git has, and gives the ignored ones for a text of the union.
const SOURCES = {
  'a package': [{ ...reading('sdk'), ...listing('sdk') }, (text) => installed('sdk', text)],
  "a package's own dependency": [
    reading('sdk'),
    (text) => ({
      ...installed('sdk', "import { Size as Inner } from 'inner'; export type Size = Inner;"),
      ...installed('inner', text, 'node_modules/sdk/node_modules'),
    }),
  ],
  'generated code': [reading('./generated/size'), (text) => ({ 'generated/size.ts': text })],
  'generated code behind a barrel': [
    { ...reading('./types'), 'types.ts': "export * from './generated/size';" },
    (text) => ({ 'generated/size.ts': text }),
  ],
  'a module that generated code declares': [
    reading('api'),
    (text) => ({ 'generated/api.d.ts': `declare module 'api' { ${text} }` }),
  ],
  'generated types that stand in for a wildcard': [
    {
      ...component('a', true, {
        types: "import size from './generated/size.graphql';",
        args: 'size: typeof size',
        template: ELSE,
      }),
      'graphql.d.ts': "declare module '*.graphql' { const value: any; export default value; }",
    },
    (text) => ({
      'generated/size.graphql.d.ts': `${text} declare const value: Size; export default value;`,
    }),
  ],
  'code that is generated into node_modules': [
    reading('client'),
    (text) => ({
      ...installed('client', "export * from '.client/size';"),
      'node_modules/.client/size.d.ts': text,
    }),
  ],
};

describe('a member is new if it comes from', () => {
  for (const [name, [files, ignored]] of Object.entries(SOURCES))
    it(name, async () =>
      assertSeen(await createTrees(files, ignored(SIZE), ignored(GROWN)).since()),
    );

  it('a build, which is refused until it is made', async () => {
    const kit = {
      'kit/package.json': json({ name: 'kit', types: 'built/index.d.ts' }),
      'kit/src/index.ts': SIZE,
    };
    const grown = { 'kit/src/index.ts': GROWN, 'kit/built/index.d.ts': GROWN };
    const app = createTrees({ ...reading('kit'), ...kit }, {}, grown);
    for (const tree of [app.folder, app.base]) link(tree, 'node_modules/kit', '../kit');
    assertRefuses(await app.refusal(), /is not installed, generated or built: .* imports "kit"/);

    writeFiles(app.base, { 'kit/built/index.d.ts': SIZE });
    assertSeen(await app.since());
  });

  it('a global type, which is refused until it is generated', async () => {
    const app = createTrees(usingGlobal('Size'), {}, asGlobal(GROWN));
    assertRefuses(await app.refusal(), /or built: @size has no .* lacks generated\/size\.d\.ts\./);

    writeFiles(app.base, asGlobal(SIZE));
    assertSeen(await app.since());
  });

  it('an open union behind a getter, which is refused until it is generated', async () => {
    const files = component('a', true, {
      ...sized('./generated/size', ELSE.replace('@size', 'this.type')),
      members: 'get type(): string { return this.args.size.type; }',
    });
    const open = (text) => ({
      'generated/size.ts': text
        .replace(/'\w'/g, '{ type: $& }')
        .replace(';', ' | { type: string };'),
    });
    const app = createTrees(files, {}, open(GROWN));
    assertRefuses(await app.refusal(), /is not installed, generated or built: this\.type has no/);
    assert.match((await app.check('--since', 'main')).stdout, /size\.ts cannot be seen/);

    writeFiles(app.base, open(SIZE));
    assert.match((await app.since()).stdout, /The else stood for "m" of this\.type/);
  });

  it('a submodule, which is refused until it is at its commit', async () => {
    const { folder: origin, write } = createApp(LOOSE, 'submodule', { 'size.ts': SIZE });
    for (const file of ['environment.ts', 'registry.ts']) fs.rmSync(path.join(origin, file));
    commit(origin);

    const submodule = (tree, ...args) =>
      git(tree, '-c', 'protocol.file.allow=always', 'submodule', ...args);
    const app = createTrees(reading('./sub/size'), {}, {});
    submodule(app.folder, 'add', origin, 'sub');
    commit(app.folder);
    git(app.base, 'checkout', '--detach', 'main');
    write({ 'size.ts': GROWN });
    commit(origin);
    submodule(app.folder, 'update', '--remote');
    assertRefuses(await app.refusal(), /is not installed, .* with its submodules/);

    submodule(app.base, 'update', '--init', '--remote');
    assertRefuses(await app.refusal(), /has its submodule sub at another commit than \w{40}/);

    submodule(app.base, 'update');
    assertSeen(await app.since());
  });

  it('git, even where the checkout has been edited to have it too', async () => {
    const grown = { 'size.ts': GROWN };
    assertSeen(await createTrees({ ...reading('./size'), 'size.ts': SIZE }, grown, grown).since());
  });
});

describe('a base that lacks what git ignores is refused, for', () => {
  const UNPREPARED =
    /^The base checkout \.\.\/checkout base is not installed, generated or built: \S+ has no type there, since \S+ imports ".*Prepare it/;

  for (const [name, [files, ignored]] of Object.entries(SOURCES)) {
    it(name, async () => {
      const isOuter = ([, text]) => !text.includes(SIZE);
      const there = Object.fromEntries(Object.entries(ignored(SIZE)).filter(isOuter));
      assertRefuses(await createTrees(files, there, ignored(GROWN)).refusal(), UNPREPARED);
    });
  }

  it("a generator's stub in node_modules", async () => {
    const trees = ['export {};', GROWN].map((text) => installed('client', text));
    assertRefuses(await createTrees(reading('client'), ...trees).refusal(), UNPREPARED);
  });

  it('a package that has another name today', async () => {
    const here = { ...reading('new'), ...listing('new'), ...installed('new', GROWN) };
    const app = createTrees({ ...reading('old'), ...listing('old') }, {}, here);
    assertRefuses(await app.refusal(), UNPREPARED);
  });

  for (const [name, template] of Object.entries({
    'a built name': '<p class="a-{{@size}}"></p>',
    'a guard of its own': '{{if (this.isSmall @size) 0 1}}',
  })) {
    it(name, async () => {
      const files = component('a', true, {
        types: "import { isSmall, type Size } from './generated/size';",
        args: 'size: Size',
        members: 'isSmall = isSmall;',
        template,
      });
      const guard = "export declare function isSmall(size: Size): size is 's';";
      const app = createTrees(files, {}, { 'generated/size.ts': GROWN + guard });
      assertRefuses(await app.refusal(), UNPREPARED);
    });
  }

  it('any project, if it has no packages where today has Glint', async () => {
    const here = { 'node_modules/@glint/.keep': '' };
    const app = createTrees({ ...reading('./size'), 'size.ts': SIZE }, {}, here);
    assertRefuses(await app.refusal(), /is not installed, .* no node_modules for tsconfig\.json/);
  });

  it('but not for a wildcard that answers in both trees', async () => {
    const [files] = SOURCES['generated types that stand in for a wildcard'];
    const { stdout, stderr, status } = await createTrees(files, {}, {}).since();
    assert.match(stdout, /^No problems since main\./);
    assert.deepEqual([stderr, status], ['', 0]);
  });

  it('but not for a package that neither tree has', async () => {
    const files = { ...reading('sdk', '<p class="a-{{@size}}"></p>'), ...listing('sdk') };
    const app = createTrees({ ...files, ...complete('b', true, ELSE) }, {}, {});
    app.write({ 'a.hbs': '<p class="b-{{@size}}"></p>' });
    const { stdout, stderr, status } = await app.since();
    assert.match(stdout, /^No problems since main\. .*1 built name over a type whose tags/);
    assert.deepEqual([stderr, status], ['', 0]);
  });

  it('but not for what no subject needs', async () => {
    const files = { ...reading('./size'), 'size.ts': `${SIZE} export * from './generated/more';` };
    const app = createTrees(files, {}, { 'generated/more.ts': 'export const more = 1;' });
    assert.deepEqual(await app.since(), SILENT);
  });
});

describe('a base with production packages only', () => {
  const EACH = `{{#each @all as |size|}}${ELSE.replace('@', '')}{{/each}}`;
  const manifest = { devDependencies: { ember: '6' }, peerDependencies: { peer: '1' } };

  // The toolchain's own ember-source is above both trees, so today's tree has it under another name.
  function createProductionTrees(template, size = SIZE) {
    const app = createTrees(
      {
        ...component('a', true, { ...sized('./size', template), args: 'all: Size[]; size: Size' }),
        'size.ts': size,
        'package.json': json(manifest),
        'ember.ts': "import 'ember/types';",
      },
      installed('other', ''),
      { 'size.ts': GROWN, ...installed('peer', '') },
    );
    const ember = path.join(app.folder, '../node_modules/ember-source');
    link(app.folder, 'node_modules/ember', ember);
    return { ...app, install: () => link(app.base, 'node_modules/ember', ember) };
  }

  it('is refused where a subject loses its type', async () => {
    const app = createProductionTrees(EACH);
    assertRefuses(
      await app.refusal(),
      /or built: size has no type there, and it lacks ember, which its package\.json lists\./,
    );

    app.install();
    assert.match((await app.since()).stdout, /The else stood for "m" of size/);
  });

  it('will do where none does', async () => assertSeen(await createProductionTrees(ELSE).since()));

  it('is not what a whole base is taken for, where the change types a field', async () => {
    const app = createProductionTrees(EACH, 'export type Size = any;');
    app.install();
    assert.deepEqual(await app.since(), {
      ...SILENT,
      stdout:
        'No problems since main. 1 decision over a subject that was any at the base (--verbose).\n',
    });
  });
});

describe("a base that was restored from today's cache", () => {
  const sdk = (version, text) => ({
    ...installed('sdk', text),
    'node_modules/sdk/package.json': json({ name: 'sdk', version }),
  });
  const [OLD, NEW] = [sdk('1.0.0', SIZE), sdk('1.1.0', GROWN)];

  // Each gives the lock file for the version of the app, and for that of another project.
  const LOCKS = {
    'package-lock.json': (own, other) =>
      json({
        packages: {
          'node_modules/sdk': { version: own },
          'other/node_modules/sdk': { version: other },
        },
      }),
    'pnpm-lock.yaml': (own, other, range = '^1.0.0') =>
      `importers:\n${Object.entries({ '.': own, other })
        .map(
          ([at, one]) => `  ${at}:\n    sdk:\n      specifier: ${range}\n      version: ${one}\n`,
        )
        .join('')}`,
  };

  for (const [file, lock] of Object.entries(LOCKS)) {
    const since = (before, now, there, here) =>
      createTrees(
        { ...reading('sdk'), ...listingAt('sdk', '^1.0.0'), [file]: lock(...before) },
        there,
        { ...here, ...listingAt('sdk', now[2] ?? '^1.0.0'), [file]: lock(...now) },
      ).since();
    const warningOf = (version) => ({
      stdout: 'No problems since main. See the 1 warning above.\n',
      stderr: `Warning: New members of sdk cannot be seen, since both trees have sdk ${version}, though ${file} changes its version. Install each tree from its own lock file, and not from the other's cache.\n`,
      status: 0,
    });

    it(`has its package named, by ${file}`, async () => {
      const upgrade = [
        ['1.0.0', '0.9.0'],
        ['1.1.0', '0.9.0'],
      ];
      assert.deepEqual(await since(...upgrade, NEW, NEW), warningOf('1.1.0'));
      assert.deepEqual(await since(...upgrade, OLD, OLD), warningOf('1.0.0'));
      assertSeen(await since(...upgrade, OLD, NEW));
    });

    it(`and where another project had the new version already, by ${file}`, async () => {
      const result = await since(['1.0.0', '1.1.0'], ['1.1.0', '1.1.0', '^1.1.0'], NEW, NEW);
      assert.deepEqual(result, warningOf('1.1.0'));
    });

    it(`is not blamed for a range, or for another project's upgrade, by ${file}`, async () => {
      const before = ['1.1.0', '1.0.0'];
      assert.deepEqual(await since(before, ['1.1.0', '1.1.0'], NEW, NEW), SILENT);
      assert.deepEqual(await since(before, [...before, '1.1.0'], NEW, NEW), SILENT);
    });
  }
});

describe('a folder that is not the base is refused', () => {
  const createSdkTrees = () => createTrees(reading('sdk'), {}, installed('sdk', GROWN));

  it('by its place', async () => {
    const app = createSdkTrees();
    const wanted = git(app.folder, 'rev-parse', 'main').trim();
    fs.mkdirSync(path.join(app.base, 'below'));
    git(app.folder, 'worktree', 'add', '--detach', 'inside');

    for (const [folder, cause] of [
      ['../nowhere', 'is not there'],
      ['../checkout base/below', 'is not the top of a git checkout'],
      ['../checkout base/a.hbs', 'is not the top of a git checkout'],
      ['.', "is today's tree"],
      ['inside', "is inside today's tree"],
      ['..', "has today's tree inside it"],
    ]) {
      const result = await app.checkToFailure(...SINCE, folder);
      assertRefuses(result, new RegExp(`git worktree add --detach \\S+ ${wanted}`));
      assert.ok(result.stderr.startsWith(`The base checkout ${folder} ${cause}.`), result.stderr);
    }
  });

  it('at the tip of the ref, where that has gone on', async () => {
    const app = createSdkTrees();
    const wanted = git(app.folder, 'rev-parse', 'main').trim();
    git(app.folder, 'checkout', '-b', 'feature');
    git(app.base, 'checkout', 'main');
    git(app.base, 'commit', '--allow-empty', '--no-gpg-sign', '--message=Later');
    assertRefuses(
      await app.refusal(),
      new RegExp(`is at \\w{40}, but HEAD and main part at ${wanted}. Run .*--detach ${wanted}`),
    );
  });

  it('where it is sparse, and lacks a template or the config', async () => {
    const app = createSdkTrees();
    git(app.base, 'sparse-checkout', 'init', '--no-cone');
    for (const file of ['a.hbs', 'tsconfig.json']) {
      git(app.base, 'sparse-checkout', 'set', '/*', `!/${file}`);
      assertRefuses(await app.refusal(), new RegExp(`lacks ${file}, which its commit has`));
    }
  });

  for (const name of ['node_modules', 'node_modules/sdk']) {
    it(`where its ${name} is a link into today's tree`, async () => {
      const app = createSdkTrees();
      link(app.base, name, path.join(app.folder, name));
      assertRefuses(await app.refusal(), /leads into today's tree.* Remove that link/);
    });
  }

  for (const [name, place] of [
    ['into it', 'checkout base/node_modules'],
    ['to the same place as its own', 'checkout cache/node_modules'],
  ]) {
    it(`where today's node_modules is a link ${name}`, async () => {
      const app = createTrees(reading('sdk'), {}, {});
      const shared = path.join(app.folder, '..', place);
      writeFiles(shared, installed('sdk', GROWN, '.'));
      for (const tree of [app.folder, app.base])
        if (!shared.startsWith(tree)) link(tree, 'node_modules', shared);
      assertRefuses(await app.refusal(), /share one node_modules through a link/);
    });
  }

  it('for projects in two repositories', async () => {
    const app = createSdkTrees();
    const other = createApp(LOOSE, 'other repository', complete('b', true));
    commit(other.folder);
    assertRefuses(
      await app.checkToFailure(...FLAGS, '.', other.folder),
      /can stand for one repository, .* Run this once for each/,
    );
  });

  it('with no --since, or no name', async () => {
    const app = createSdkTrees();
    assertRefuses(
      await app.checkToFailure('--base-checkout', '../b'),
      /\.\.\/b .* only to --since/,
    );
    assertRefuses(await app.checkToFailure(...SINCE, ''), /--base-checkout needs a folder/);
  });
});

describe('an ordinary change gets no refusal and no false problem:', () => {
  const GAP = { ...reading('sdk', CHAIN), ...listing('sdk') };
  const OLDER = 'No problems since main. 1 older problem is not shown. Plain `check` lists it.\n';

  it('a package that is new', async () => {
    const here = { ...reading('sdk'), ...listing('sdk'), ...installed('sdk', SIZE) };
    assert.deepEqual(await createTrees(listing(), {}, here).since(), SILENT);
  });

  it('a package that is renamed', async () => {
    const here = { ...reading('kit', CHAIN), ...listing('kit'), ...installed('kit', GROWN) };
    const app = createTrees(GAP, installed('sdk', GROWN), here);
    assert.deepEqual(await app.since(), { ...SILENT, stdout: OLDER });
  });

  it('a package that is removed', async () => {
    const here = { ...reading('./size', CHAIN), ...listing(), 'size.ts': GROWN };
    const app = createTrees(GAP, installed('sdk', GROWN), here);
    assert.deepEqual(await app.since(), { ...SILENT, stdout: OLDER });
  });

  it('generated code that is committed', async () => {
    const generated = { 'generated/size.ts': GROWN };
    const app = createTrees(reading('./generated/size', CHAIN), generated, generated);
    git(app.folder, 'add', '--force', 'generated');
    assert.deepEqual(await app.since(), { ...SILENT, stdout: OLDER });
  });

  it('a new app in a monorepo', async () => {
    const app = createTrees(
      {},
      {},
      {
        'web/tsconfig.json': '{ "extends": "../tsconfig.json", "include": [".", "../*.ts"] }',
        ...component('web/a', true, sized('sdk', ELSE)),
        ...installed('sdk', SIZE, 'web/node_modules'),
      },
    );
    assert.deepEqual(await app.since('web'), SILENT);
  });

  for (const [name, [before, here]] of Object.entries({
    'a misspelt import that is mended': [
      './generated/sise',
      { ...reading('./generated/size', CHAIN), 'generated/size.ts': GROWN },
    ],
    'a missing file that is added': ['./size', { 'size.ts': GROWN }],
    'a missing package that is listed': ['sdk', { ...listing('sdk'), ...installed('sdk', GROWN) }],
  })) {
    it(`${name}, which cannot be compared`, async () => {
      const app = createTrees({ ...reading(before, CHAIN), ...listing() }, {}, here);
      const { stdout, stderr, status } = await app.since();
      assert.match(stdout, /^a\.hbs:1:7 {2}Note: no branch for "z" .* had no type at the base/);
      assert.match(stderr, /^Warning: @size in a\.hbs had no type at the base.* not known\.\n$/);
      assert.equal(status, 0);
    });
  }

  it('an upgrade that mends an import, which cannot be compared', async () => {
    const there = installed('sdk', 'export {};');
    const here = { ...there, ...listingAt('sdk', '2'), 'node_modules/sdk/size.d.ts': GROWN };
    const app = createTrees({ ...reading('sdk/size'), ...listing('sdk') }, there, here);
    const { stderr, status } = await app.since();
    assert.match(stderr, /^Warning: @size in a\.hbs had no type at the base/);
    assert.equal(status, 0);

    fs.rmSync(path.join(app.base, 'node_modules/sdk'), { recursive: true });
    assertRefuses(await app.refusal(), /is not installed, generated or built/);
  });

  it('a misspelt global that is mended, which cannot be compared', async () => {
    const here = { ...usingGlobal('Size'), ...asGlobal(SIZE) };
    const { stderr, status } = await createTrees(usingGlobal('Sise'), asGlobal(SIZE), here).since();
    assert.match(
      stderr,
      /^Warning: @size in a\.hbs had no type at the base, where a\.ts uses Sise/,
    );
    assert.equal(status, 0);
  });

  it('an upgrade from Glint 1 to 2, which still sees a member in what both read', async () => {
    const strict = component('a', false, sized('./generated/size', ELSE));
    const settingsOf = (checker) => {
      const { folder, root } = writeProject(checker, {}, { name: 'settings', isLean: true });
      return [readFiles(folder), root];
    };
    const [before, glint1] = settingsOf('Glint 1 .gts');
    const [now] = settingsOf('Glint 2');
    const app = createTrees(
      { ...before, ...strict, ...listing('@glint/core'), ...complete('b', true) },
      { 'generated/size.ts': SIZE },
      {
        ...now,
        ...listing('@glint/ember-tsc'),
        'generated/size.ts': GROWN,
        ...complete('b', false, GUARDED),
      },
      'Glint 2',
    );
    link(app.base, 'node_modules', path.join(glint1, 'node_modules'));
    for (const file of ['b.ts', 'b.hbs']) fs.rmSync(path.join(app.folder, file));

    const { stdout, status } = await app.since();
    assert.match(stdout, /^a\.gts:\S+ {2}The else stood for "m"/);
    assert.match(stdout, /\n1 problem .* 1 template that Glint did not check at the base/);
    assert.equal(status, 1);
  });

  for (const name of ['@glint/sizes', 'typescript-6']) {
    it(`the removal of ${name}, which is the checker's and so is not read from the base`, async () => {
      const here = { ...reading('./size'), ...listing(), 'size.ts': SIZE };
      const app = createTrees({ ...reading(name), ...listing(name) }, installed(name, SIZE), here);
      const { stderr, status } = await app.since();
      assert.match(stderr, /^Warning: @size in a\.hbs had no type at the base/);
      assert.equal(status, 0);
    });
  }

  it("another @glimmer/component at the base, which today's Glint does not know", async () => {
    const copy = installed('@glimmer/component', 'export default class Component<Signature> {}');
    const files = { ...reading('./size'), 'size.ts': SIZE };
    assertSeen(await createTrees(files, copy, { 'size.ts': GROWN }).since());
  });

  it('an upgrade of the checker, whose own unions are not compared', async () => {
    const here = { ...listingAt('@glint/sizes', '2'), ...installed('@glint/sizes', GROWN) };
    const app = createTrees({ ...reading('@glint/sizes'), ...listing('@glint/sizes') }, {}, here);
    fs.mkdirSync(path.join(app.base, 'node_modules'));
    assert.deepEqual(await app.since(), {
      stdout: 'No problems since main. See the 1 warning above.\n',
      stderr: `Warning: The unions of @glint/sizes were not compared with the base, since both trees are read with today's copy of it.\n`,
      status: 0,
    });
  });
});

describe('as without the flag,', () => {
  const [files, ignored] = SOURCES['a package'];

  it('paths, --project and each format work from any folder', async () => {
    const app = createTrees({ ...files, 'other/b.hbs': '' }, ignored(SIZE), ignored(GROWN));
    assert.deepEqual(await app.since('other'), SILENT);
    assert.match((await app.since('--format', 'github')).stdout, /^::error file=a\.hbs,line=1/);

    const flags = [...SINCE, app.base, '--project', '..', '--format', 'json'];
    const { stdout } = await run(path.join(app.folder, 'other'), ['check', ...flags]);
    assert.deepEqual(
      JSON.parse(stdout).map(({ file, tags }) => [file, tags]),
      [['../a.hbs', ['z']]],
    );
  });

  it("--fix writes in today's tree alone", async () => {
    const app = createTrees(files, ignored(SIZE), { ...ignored(SIZE), 'a.hbs': CHAIN });
    const before = readFiles(app.base);
    assert.equal((await app.since('--fix')).status, 0);
    assert.deepEqual([app.read('a.hbs'), readFiles(app.base)], [GUARDED, before]);
  });

  it('Glint 2 sees the member too', async () => {
    const strict = component('a', false, sized('sdk', ELSE));
    const app = createTrees(strict, ignored(SIZE), ignored(GROWN), 'Glint 2');
    assert.match((await app.since()).stdout, /^a\.gts:\S+ {2}The else stood for "m"/);
  });
});
