import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';

import { ROOT } from '../support/paths.mjs';
import { run } from '../support/run.mjs';
import { tarball } from './addon-package.mjs';

const NEEDED =
  /^package\/(package\.json|README\.md|LICENSE\.md|docs\/.*\.(md|png)|addon-main\.cjs|(app|blueprints)\/.*\.js|declarations\/.*\.d\.ts|dist\/.*\.(m?js|css|d\.mts))$/;

const packed = await tarball();
const files = (await run(ROOT, ['tar', '-tzf', packed])).trim().split('\n');

it('the tarball holds only what users need', () => {
  assert.ok(files.includes('package/dist/index.js'));
  assert.deepEqual(
    files.filter((file) => !NEEDED.test(file)),
    [],
  );
});

it("each link in the package's pages leads to a file in the package", async () => {
  const pages = files.filter((file) => file.endsWith('.md'));
  assert.ok(pages.includes('package/docs/setup.md'));

  for (const page of pages) {
    const text = await run(ROOT, ['tar', '-xzOf', packed, page]);
    for (const [, link] of text.matchAll(/\]\((?!https:)([^)#]+)/g))
      assert.ok(files.includes(path.posix.join(page, '..', link)), `${page} links to ${link}`);
  }
});

it('no module imports a package without using it, which would load it in every app', async () => {
  const modules = files.filter((file) => /^package\/dist\/.*\.js$/.test(file));
  const code = await run(ROOT, ['tar', '-xzOf', packed, ...modules]);
  assert.match(code, /from '@ember\/template-compilation'/);
  assert.equal(code.match(/^import ['"][^.].*/gm), null);
});

// npm 10 and 11 resolve even an optional peer, and the newest of these may need Babel 8. pnpm takes an
// entry in peerDependenciesMeta alone for an optional peer, so the plugin still finds its parser there.
it("Ember's lint packages are peers to pnpm, and not to npm", async () => {
  const manifest = JSON.parse(await run(ROOT, ['tar', '-xzOf', packed, 'package/package.json']));
  for (const name of ['ember-eslint-parser', 'eslint-plugin-ember']) {
    assert.equal(manifest.peerDependencies[name], undefined);
    assert.deepEqual(manifest.peerDependenciesMeta[name], { optional: true });
  }
});

it('publint passes', () => run(ROOT, ['npx', 'publint', packed]));

it('are-the-types-wrong passes', () => run(ROOT, ['npx', 'attw', packed]));
