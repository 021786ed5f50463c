// Where the command looks for a component, held to what ember-resolver finds.

import assert from 'node:assert/strict';
import { it } from 'node:test';

import { buildSync } from 'esbuild';
import ts from 'typescript';

import { componentsFor } from '../../../dist/tooling/check/files/components.mjs';
import { realDisk } from '../../../dist/tooling/check/files/disk.mjs';
import { emptyFolder, ROOT, writeFiles } from '../../support/paths.mjs';

const [{ text }] = buildSync({
  entryPoints: [`${ROOT}/node_modules/ember-resolver/addon/index.js`],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { default: Resolver } = await import(`data:text/javascript;base64,${btoa(text)}`);

const MODULES = [
  'components/cup/extra_large',
  'components/cup/extra-small',
  'components/cup/tall',
  'components/tea-cup/extra_large',
  'components/tea_pot/extra_large',
  'components/mug/extra_large/index',
  'all-pods/bowl/extra_large/component',
  'all-pods/bowl/extra-small/component',
];
const NAMES = ['cup', 'tea-cup', 'tea-pot', 'tea_pot', 'mug', 'bowl'].flatMap((folder) =>
  ['extra-large', 'extra_large', 'extraLarge', 'extra_small', 'Tall'].map(
    (tag) => `${folder}/${tag}`,
  ),
);

function foundByResolver(modulePrefix) {
  const modules = MODULES.map((name) => [`${modulePrefix}/${name}`, { default: {} }]);
  const resolver = Resolver.withModules(Object.fromEntries(modules)).create({
    namespace: { modulePrefix, podModulePrefix: `${modulePrefix}/all-pods` },
  });
  return NAMES.filter((name) => resolver.resolve(resolver.normalize(`component:${name}`)));
}

for (const appName of ['shop', 'tea-shop', 'tea_shop', 'teaShop']) {
  for (const source of ['its config', 'its package.json']) {
    it(`in the app ${appName}, which is named by ${source}`, () => {
      const root = emptyFolder('components');
      const prefix = source === 'its config' ? `modulePrefix: '${appName}',` : '';
      writeFiles(root, {
        ...Object.fromEntries(MODULES.map((name) => [`app/${name}.js`, ''])),
        'config/environment.js': `({ podModulePrefix: '${appName}/all-pods', ${prefix} })`,
        'package.json': JSON.stringify({ name: prefix ? 'another-name' : appName }),
      });

      const hasComponent = componentsFor({ ts, disk: realDisk(), root }, `${root}/app/a.hbs`);
      const expected = foundByResolver(appName);
      assert.equal(
        expected.includes('cup/extra-large'),
        appName === 'shop' || appName === 'tea_shop',
      );
      assert.deepEqual(NAMES.filter(hasComponent), expected);
    });
  }
}
