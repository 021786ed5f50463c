// `check --since`, where a whole project has moved. tests/apps/pull-request.test.mjs moves one under pnpm.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { assertRefuses, component, LOOSE } from '../node/check/harness.mjs';
import {
  createMonorepo,
  failsAt,
  GROWN,
  json,
  partsOver,
  PASSES,
  SIZE,
  under,
} from './monorepo.mjs';

const list = (module) => component('app/list', true, partsOver(module));
const own = (size) => ({ ...list('./size'), 'app/size.ts': size });
const sdk = (text, version = '1.0.0') => ({
  'node_modules/sdk/package.json': json({ name: 'sdk', version }),
  'node_modules/sdk/index.d.ts': text,
});

function link(tree, name, target) {
  const file = path.join(tree, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.rmSync(file, { force: true });
  fs.symlinkSync(path.relative(path.dirname(file), path.join(tree, target)), file);
}

for (const hasFlag of [false, true]) {
  describe(`${hasFlag ? 'with' : 'without'} a base checkout, a project keeps its past`, () => {
    it('if it moves with its packages and its generated code', async () => {
      const repo = createMonorepo(LOOSE, 'project moves');
      const files = (size) => ({
        ...list('./size'),
        'app/size.ts': `import type { Size as A } from 'sdk'; import type { B } from '../generated/b';
export type Size = ${size} | Exclude<A | B, string>;`,
        'package.json': json({ name: 'shop', dependencies: { sdk: '1.0.0' } }),
      });
      const ignored = { ...sdk(SIZE), 'generated/b.ts': "export type B = 'b';" };
      repo.start(repo.project('shop', files("'s' | 'm' | 'l'")), under('shop', ignored));
      repo.move('shop', 'apps/store');
      repo.write(repo.project('apps/store', files("'s' | 'm' | 'l' | 'z'")));
      assert.deepEqual(await repo.since(hasFlag, '.'), failsAt('apps/store/app/list'));
    });

    it('and its packages are not taken to have changed', async () => {
      const repo = createMonorepo(LOOSE, 'project moves');
      const files = { ...list('sdk'), 'package.json': json({ dependencies: { sdk: '1.0.0' } }) };
      const lock = (folder) => ({
        'package-lock.json': json({
          packages: { [`${folder}/node_modules/sdk`]: { version: '1.0.0' } },
        }),
      });
      repo.start({ ...repo.project('shop', files), ...lock('shop') }, under('shop', sdk(SIZE)));
      repo.move('shop', 'apps/store');
      repo.write({ ...repo.project('apps/store', files), ...lock('apps/store') });
      assert.deepEqual(await repo.since(hasFlag, '.'), PASSES);
    });

    it('if a package that it links to moves as well', async () => {
      const repo = createMonorepo(LOOSE, 'project moves');
      const kit = (folder, size) => ({
        [`${folder}/package.json`]: json({ name: 'kit', types: 'src/index.ts' }),
        [`${folder}/src/index.ts`]: `export * from '${path.relative(`${folder}/src`, 'size')}';`,
        'size.ts': size,
      });
      repo.start({ ...repo.project('shop', list('kit')), ...kit('kit', SIZE) });
      for (const tree of [repo.folder, repo.base]) link(tree, 'shop/node_modules/kit', 'kit');
      repo.move('shop', 'apps/store');
      repo.move('kit', 'libs/shared/kit');
      link(repo.folder, 'apps/store/node_modules/kit', 'libs/shared/kit');
      repo.write({ ...repo.project('apps/store', {}, 'shop'), ...kit('libs/shared/kit', GROWN) });
      assert.deepEqual(await repo.since(hasFlag, '.'), failsAt('apps/store/app/list'));
    });

    it('if another moves at once, and had the member all along', async () => {
      const repo = createMonorepo(LOOSE, 'project moves');
      repo.start({ ...repo.project('cafe', own(GROWN)), ...repo.project('shop', own(SIZE)) });
      repo.move('cafe', 'apps/b');
      repo.move('shop', 'apps/a');
      repo.write({
        ...repo.project('apps/b', own(GROWN), 'cafe'),
        ...repo.project('apps/a', own(GROWN), 'shop'),
      });
      assert.deepEqual(await repo.since(hasFlag, '.'), failsAt('apps/a/app/list'));
    });

    it('if it moves down from the top, where a package.json stays', async () => {
      const repo = createMonorepo(LOOSE, 'project moves');
      const { 'tsconfig.json': config } = repo.project('.', {});
      const files = {
        ...component('app/fit', true, partsOver('sdk')),
        'package.json': json({ name: 'shop', dependencies: { sdk: '1.0.0' } }),
      };
      repo.start(repo.project('.', { ...own(SIZE), ...files }), sdk(SIZE));
      for (const name of ['app', 'types']) repo.move(name, `web/${name}`);
      repo.write({
        ...repo.project('web', { ...own(GROWN), ...files }),
        'package.json': json({ name: 'top' }),
        'tsconfig.json': config.replace(/"include.*\]/, '"files":[]'),
      });
      assert.deepEqual(await repo.since(hasFlag, 'web'), failsAt('web/app/list'));
    });

    it('if it moves up to the top, beside a file that it imports', async () => {
      const repo = createMonorepo(LOOSE, 'project moves');
      repo.start({ ...repo.project('web', list('../../lib/size')), 'lib/size.ts': SIZE });
      fs.rmSync(path.join(repo.folder, 'web'), { recursive: true });
      repo.write({ ...repo.project('.', list('../lib/size')), 'lib/size.ts': GROWN });
      assert.deepEqual(await repo.since(hasFlag), failsAt('app/list'));
    });
  });
}

it('a base checkout is held to the folder that a project had there', async () => {
  const repo = createMonorepo(LOOSE, 'project moves');
  repo.start(repo.project('shop', list('../generated/size')));
  repo.move('shop', 'apps/store');
  repo.write(repo.project('apps/store', { 'generated/size.ts': GROWN }));
  assertRefuses(
    await repo.checkToFailure('--since', 'main', '--base-checkout', repo.base, '.'),
    /is not installed, generated or built: size has no type there, since shop\/app\/list\.ts/,
  );

  fs.mkdirSync(path.join(repo.base, 'shop/generated'));
  fs.writeFileSync(path.join(repo.base, 'shop/generated/size.ts'), SIZE);
  assert.deepEqual(await repo.since(true, '.'), failsAt('apps/store/app/list'));
});

it("a base checkout finds the checker's packages, though they are hoisted only today", async () => {
  const repo = createMonorepo(LOOSE, 'project moves');
  const files = { ...own(SIZE), ...component('app/fit', true, partsOver('@glint/sizes')) };
  const ignored = {
    ...sdk(SIZE),
    ...under('node_modules/@glint/sizes', {
      'package.json': json({ name: '@glint/sizes' }),
      'index.d.ts': SIZE,
    }),
  };
  repo.start(repo.project('shop', files), under('shop', ignored));
  repo.move('shop/node_modules', 'node_modules');
  repo.move('shop', 'apps/store');
  repo.write(repo.project('apps/store', own(GROWN)));
  assert.deepEqual(await repo.since(true, '.'), failsAt('apps/store/app/list'));
});

it('a copy of a project has no past, so its gaps are new', async () => {
  const repo = createMonorepo(LOOSE, 'project moves');
  repo.start(repo.project('shop', own(SIZE)));
  repo.write(repo.project('cafe', own(SIZE)));
  assert.deepEqual((await repo.since(false, '.')).listed, [
    'cafe/app/list: No branch for 3 of fit.',
  ]);
});
