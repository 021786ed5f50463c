// Where a name of ours means something else, --fix leaves the chain, and says why.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';

import {
  CHAIN,
  chainEndingIn,
  complete,
  component,
  createApp,
  FULL_TYPES,
  LOOSE,
  REGISTRY,
} from '../node/check/harness.mjs';

const IN_CLASS = '<p class={{if (eq @size "s") "s" (if (eq @size "m") "m")}}></p>';

async function assertLeft(app, reason) {
  const before = app.templateOf('a');
  for (const flags of [[], ['--fix']]) {
    const { stdout } = await app.check(...flags);
    assert.match(stdout, reason);
    assert.match(stdout, /^1 problem, 0 fixable/m);
  }
  assert.equal(app.templateOf('a'), before);
}

for (const [name, template] of [
  ['is-variant', CHAIN],
  ['assert-never', CHAIN],
  ['tag-of', chainEndingIn('{{else}}{{@size}}')],
  ['match', IN_CLASS],
]) {
  it(`the app's own ${name}`, () =>
    assertLeft(
      createApp(LOOSE, 'taken', {
        'registry.ts': REGISTRY.replace('Addon, Truth {}', `Omit<Addon, '${name}'>, Truth {}`),
        [`app/helpers/${name}.ts`]: 'export default () => 1;',
        ...complete('a', true, template),
      }),
      new RegExp(`would write ${name}, which means something else here`),
    ));
}

it('a block parameter', () =>
  assertLeft(
    createApp(LOOSE, 'taken', complete('a', true, `{{#let 1 as |match|}}${IN_CLASS}{{/let}}`)),
    /would write match, which means something else here/,
  ));

it('a variable in a .gts file', () =>
  assertLeft(
    createApp(
      'Glint 2',
      'taken',
      component('a', false, {
        types: 'const assertNever = 1;',
        args: "size: 's' | 'm'",
        template: CHAIN,
      }),
    ),
    /would write assertNever, which means something else here/,
  ));

for (const checker of [LOOSE, 'Glint 1 .gts']) {
  it(`a registry that hides the package, until it is renamed, on ${checker}`, async () => {
    const app = createApp(
      checker,
      'taken',
      {
        'registry.ts': '',
        'types/ember-variants.d.ts': REGISTRY,
        ...complete('a', checker === LOOSE),
      },
      { ...FULL_TYPES, compilerOptions: { baseUrl: '.', paths: { '*': ['types/*'] } } },
    );
    await assertLeft(
      app,
      /ember-variants means types\/ember-variants\.d\.ts here, which hides the package/,
    );

    const inTypes = (name) => path.join(app.folder, 'types', `${name}.d.ts`);
    fs.renameSync(inTypes('ember-variants'), inTypes('ember-variants-registry'));
    assert.match((await app.check('--fix')).stdout, /^Guarded 1 chain/);
  });
}
