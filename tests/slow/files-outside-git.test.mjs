// `check --since`, where a union comes from a file that git does not watch.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import {
  CHAIN,
  commit,
  component,
  createApp,
  ELSE,
  git,
  lacking,
  LOOSE,
  sized,
} from '../node/check/harness.mjs';

const json = JSON.stringify;
const SIZE = "export type Size = 's' | 'm' | 'z';";
const OLDER = 'No problems since main. 2 older problems are not shown. Plain `check` lists them.\n';
const noteWith = (reason) =>
  `a.hbs:1:7  Note: no branch for "z" of @size. That may be new, since ${reason}.

No problems since main, and 1 note. 1 older problem is not shown. Plain \`check\` lists it.`;

/** An app with one problem over a type of its own, and one over the `Size` of a module. */
function appWith(module, files, template = CHAIN) {
  const app = createApp(LOOSE, 'unwatched', {
    '.gitignore': 'node_modules\nbuilt\ngenerated',
    'package.json': json({ name: 'app' }),
    ...component('a', true, sized(module, template)),
    ...lacking('b', true),
    ...files,
  });
  commit(app.folder);
  return { ...app, since: () => app.check('--since', 'main') };
}

it('a problem over generated code is always a note', async () => {
  const app = appWith('./types', {
    'types.ts': "export * from './generated/size';",
    'generated/size.ts': SIZE,
  });
  const { stdout, status } = await app.since();
  assert.deepEqual(
    [stdout, status],
    [`${noteWith('git has no history of generated/size.ts')}\n`, 0],
  );
});

it('any other decision over generated code is named in the summary', async () => {
  const files = { 'types.ts': "export * from './generated/size';", 'generated/size.ts': SIZE };
  assert.equal(
    (await appWith('./types', files, ELSE).since()).stdout,
    'No problems since main. 1 older problem is not shown. Plain `check` lists it. New members of generated/size.ts cannot be seen, since git has no history of it. To see them, pass --base-checkout.\n',
  );

  const untested = await appWith('./types', { ...files, 'bare.hbs': '' }, '{{@size}}').since();
  assert.equal(
    untested.stdout,
    'No problems since main. 1 older problem is not shown. Plain `check` lists it.\n',
  );
});

it('a package with a package.json in each folder is one package', async () => {
  const manifest = (version) => ({
    'package.json': json({ name: 'app', dependencies: { '@kit/client': version } }),
  });
  const app = appWith('@kit/client/core', {
    ...manifest('1.0.0'),
    ...component('c', true, sized('@kit/client/core', ELSE)),
    'node_modules/@kit/client/package.json': json({ name: '@kit/client' }),
    'node_modules/@kit/client/core/package.json': json({ name: '@kit/client/core' }),
    'node_modules/@kit/client/core/index.d.ts': SIZE,
  });
  assert.equal((await app.since()).stdout, OLDER);

  app.write(manifest('1.1.0'));
  assert.equal(
    (await app.since()).stdout,
    `${noteWith('it comes from @kit/client, which has changed in package.json')} New members of @kit/client cannot be seen, since git has no history of it. To see them, pass --base-checkout.\n`,
  );
});

it("a condition that cannot be read is not said to miss a library's members, but does miss generated ones", async () => {
  const manifest = (kit) => ({ 'package.json': json({ name: 'app', dependencies: { kit } }) });
  const unreadable = (name, module) =>
    component(name, true, {
      ...sized(module, '{{if this.isOdd 1 2}}'),
      members: 'get isOdd() { return /z/.test(this.args.size); }',
    });
  const app = appWith('kit', {
    ...manifest('1.0.0'),
    ...unreadable('a', 'kit'),
    ...unreadable('c', './generated/size'),
    'generated/size.ts': SIZE,
    'node_modules/kit/package.json': json({ name: 'kit' }),
    'node_modules/kit/index.d.ts': SIZE,
  });
  app.write(manifest('1.1.0'));
  assert.match((await app.since()).stdout, / New members of generated\/size\.ts cannot be seen/);
});

describe('a problem over a dependency is a note once its locked version has changed', () => {
  const LOCKS = {
    'package-lock.json': (all) =>
      json({
        packages: Object.fromEntries(
          all.map(([name, version]) => [`node_modules/${name}`, { version }]),
        ),
      }),
    'pnpm-lock.yaml': (all) =>
      `packages:\n${all.map(([name, version]) => `\n  '${name}@${version}':\n    resolution: {}\n`).join('')}`,
    'yarn.lock': (all) =>
      all.map(([name, version]) => `"${name}@^1.0.0":\n  version "${version}"\n`).join('\n'),
    'bun.lock': (all) =>
      `{\n${all.map(([name, version]) => `    "${name}": ["${name}@${version}"],\n`).join('')}}`,
  };

  for (const [file, print] of Object.entries(LOCKS)) {
    it(file, async () => {
      const lock = (own, others) => ({
        [file]: print([
          ['@glimmer/component', others],
          ['@kit/sizes', own],
          ['@kit/sizes-more', others],
        ]),
      });
      const app = appWith('kit', {
        ...lock('1.0.0', '1.0.0'),
        'node_modules/kit/package.json': json({ name: 'kit' }),
        'node_modules/kit/index.d.ts': "export * from '@kit/sizes';",
        'node_modules/@kit/sizes/package.json': json({ name: '@kit/sizes' }),
        'node_modules/@kit/sizes/index.d.ts': SIZE,
      });

      app.write(lock('1.0.0', '1.1.0'));
      assert.equal((await app.since()).stdout, OLDER);
      app.write(lock('1.1.0', '1.1.0'));
      assert.equal(
        (await app.since()).stdout,
        `${noteWith(`it comes from @kit/sizes, which has changed in ${file}`)}\n`,
      );
    });
  }
});

it('a package has changed where two projects swap their versions', async () => {
  const lock = (own, other) => ({
    'package-lock.json': json({
      packages: {
        'node_modules/kit': { version: own },
        'other/node_modules/kit': { version: other },
      },
    }),
  });
  const app = appWith('kit', {
    ...lock('1.0.0', '1.1.0'),
    'node_modules/kit/package.json': json({ name: 'kit' }),
    'node_modules/kit/index.d.ts': SIZE,
  });
  app.write(lock('1.1.0', '1.0.0'));
  assert.match((await app.since()).stdout, /it comes from kit, which has changed/);
});

describe('a package has not changed where another only comes to ask for it', () => {
  // Each is a lock file, and the same once a package has been added that has `kit` for a peer.
  const PNPM = 'packages:\n\n  kit@1.0.0:\n    resolution: {}\n';
  const SNAPSHOTS = '\nsnapshots:\n\n  kit@1.0.0: {}\n';
  const NPM = { 'node_modules/kit': { version: '1.0.0' } };
  const PEER = {
    peerDependencies: { kit: '^1' },
    peerDependenciesMeta: { kit: { optional: true } },
  };
  const LOCKS = {
    'pnpm-lock.yaml': [
      PNPM + SNAPSHOTS,
      `${PNPM}
  other@1.0.0:
    peerDependencies:
      kit: '>=1'
    peerDependenciesMeta:
      kit:
        optional: true
${SNAPSHOTS}
  other@1.0.0(kit@1.0.0):
    dependencies:
      kit: 1.0.0
`,
    ],
    'package-lock.json': [NPM, { ...NPM, 'node_modules/other': PEER }].map((packages) =>
      json({ packages }),
    ),
    'yarn.lock': [
      '"kit@npm:^1.0.0":\n  version: 1.0.0\n',
      '"kit@npm:1, kit@npm:^1.0.0":\n  version: 1.0.0\n\n"other@npm:1":\n  dependencies:\n    kit: "npm:1"\n',
    ],
  };

  for (const [file, [before, after]] of Object.entries(LOCKS)) {
    it(file, async () => {
      const app = appWith('kit', {
        [file]: before,
        'node_modules/kit/package.json': json({ name: 'kit' }),
        'node_modules/kit/index.d.ts': SIZE,
      });

      app.write({ [file]: after });
      assert.equal((await app.since()).stdout, OLDER);
      app.write({ [file]: after.replaceAll('1.0.0', '1.1.0') });
      assert.match((await app.since()).stdout, /it comes from kit, which has changed/);
    });
  }
});

it('a problem over the build of a package under the app is a note once its source has changed', async () => {
  const app = appWith('kit', {
    'kit/package.json': json({ name: 'kit', types: 'built/index.d.mts' }),
    'kit/index.mts': "export type Size = 's' | 'm';",
    'kit/built/package.json': json({ type: 'module' }),
    'kit/built/index.d.mts': SIZE,
  });
  fs.mkdirSync(path.join(app.folder, 'node_modules'));
  fs.symlinkSync('../kit', path.join(app.folder, 'node_modules/kit'));
  assert.deepEqual(await app.since(), { stdout: OLDER, stderr: '', status: 0 });

  app.write({ 'kit/index.mts': SIZE });
  const { stdout, stderr } = await app.since();
  assert.equal(
    stdout,
    `${noteWith('it comes from a build of kit, whose source has changed')} See the 1 warning above.\n`,
  );
  assert.match(stderr, /^Warning: kit has changed, but .* built declarations.*--base-checkout/);
});

describe('an old gap whose subject had no type at the base is a note', () => {
  const NOTE = (file) =>
    `${file}:1:7  Note: no branch for "z" of @size. That may be new, since @size had no type at the base.\n`;
  const kit = (name) => ({
    [`node_modules/${name}/package.json`]: json({ name }),
    [`node_modules/${name}/index.d.ts`]: SIZE,
  });

  async function assertNoted(app, file) {
    const { stdout, stderr, status } = await app.since();
    assert.ok(stdout.startsWith(NOTE(file)), stdout);
    assert.match(stderr, /^Warning: @size in a\.hbs had no type at the base.*--base-checkout/);
    assert.equal(status, 0);
  }

  it('once its package is renamed', async () => {
    const app = appWith('old-kit', kit('kit'));
    app.write(component('a', true, sized('kit', CHAIN)));
    await assertNoted(app, 'a.hbs');
  });

  it('once its template has moved as well', async () => {
    const app = appWith('old-kit', kit('kit'));
    git(app.folder, 'rm', 'a.hbs', 'a.ts');
    app.write(component('moved', true, sized('kit', CHAIN)));
    await assertNoted(app, 'moved.hbs');
  });

  it('once its generated file is committed', async () => {
    const app = appWith('./generated/size', { 'generated/size.ts': SIZE });
    git(app.folder, 'add', '--force', 'generated');
    await assertNoted(app, 'a.hbs');
  });

  it('and so is a chain that was complete', async () => {
    const app = appWith('old-kit', {});
    app.write({
      ...component('a', true, sized('./size', CHAIN)),
      'size.ts': SIZE.replace(" | 'z'", ''),
    });
    assert.match((await app.since()).stdout, /^a\.hbs:1:7 {2}Note: covers every tag of @size/);
  });

  it('and the items of a list get the warning too', async () => {
    const over = (name, module) =>
      component(name, true, {
        ...sized(module, '{{#each (filter-variant @all "s") as |one|}}{{one}}{{/each}}'),
        args: 'all: Size[]',
      });
    const app = appWith('old-kit', { ...kit('kit'), ...over('a', 'old-kit') });
    git(app.folder, 'rm', 'a.hbs', 'a.ts');
    app.write(over('moved', 'kit'));
    assert.match((await app.since()).stderr, /^Warning: @all in a\.hbs had no type at the base/);
  });

  it('but a new gap over another subject is a problem', async () => {
    const app = appWith('old-kit', kit('kit'));
    const { types, args } = sized('kit');
    const template = `${CHAIN}\n${CHAIN.replaceAll('@size', '@fit')}`;
    app.write(component('a', true, { types, args: `${args}; fit: Size`, template }));

    const { stdout, status } = await app.since();
    assert.ok(stdout.startsWith(`${NOTE('a.hbs')}a.hbs:2:7  No branch for "z" of @fit.`), stdout);
    assert.equal(status, 1);
  });
});

describe('a change that leaves a build for its source says that the base was read from the build', () => {
  async function leaveBuild(template) {
    const app = appWith(
      'kit',
      {
        'kit/package.json': json({ name: 'kit', types: 'built/index.d.mts' }),
        'kit/index.mts': "export type Size = 's' | 'm';",
        'kit/built/index.d.mts': SIZE,
      },
      template,
    );
    fs.mkdirSync(path.join(app.folder, 'node_modules'));
    fs.symlinkSync('../kit', path.join(app.folder, 'node_modules/kit'));

    const config = JSON.parse(app.read('tsconfig.json'));
    const write = (paths) => {
      const compilerOptions = { ...config.compilerOptions, paths };
      app.write({ 'tsconfig.json': json({ ...config, compilerOptions, exclude: ['kit'] }) });
    };
    write({});
    commit(app.folder);
    write({ kit: ['./kit/index.mts'] });
    app.write({ 'kit/index.mts': SIZE });
    return app.since();
  }

  it('in a warning and in the summary', async () => {
    const { stdout, stderr } = await leaveBuild(ELSE);
    assert.match(
      stderr,
      /^Warning: kit has changed, but at the base .* built declarations.*--base-checkout/,
    );
    assert.match(stdout, /New members of kit cannot be seen/);
  });

  it('and in a note, for a chain that lacks the member', async () => {
    const { stdout } = await leaveBuild(CHAIN);
    assert.ok(
      stdout.startsWith(noteWith('it comes from a build of kit, whose source has changed')),
    );
  });
});
