import assert from 'node:assert/strict';
import { it } from 'node:test';

import { ROOT } from '../support/paths.mjs';
import { run } from '../support/run.mjs';
import { tarball } from './addon-package.mjs';

const NEEDED =
  /^package\/(package\.json|README\.md|LICENSE\.md|addon-main\.cjs|(app|blueprints)\/.*\.js|declarations\/.*\.d\.ts|dist\/.*\.(m?js|css|d\.mts))$/;

const packed = await tarball();

it('the tarball holds only what users need', async () => {
  const files = (await run(ROOT, ['tar', '-tzf', packed])).trim().split('\n');
  assert.ok(files.includes('package/dist/index.js'));
  assert.deepEqual(
    files.filter((file) => !NEEDED.test(file)),
    [],
  );
});

it('publint passes', () => run(ROOT, ['npx', 'publint', packed]));

it('are-the-types-wrong passes', () => run(ROOT, ['npx', 'attw', packed]));
