// A helper is known by its declaration, whatever it is called and however it gets to a template.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun, runChecker } from '../../support/checkers.mjs';
import {
  CHAIN,
  components,
  createApp,
  FULL_TYPES,
  LOOSE,
  REGISTRY,
  verdictsOf,
} from './harness.mjs';

const chain = (helper, end = '') => CHAIN.replaceAll('eq', helper).replace('{{/', `${end}{{/`);
const ending = (call) => chain('is', `{{else}}${call}`);
const [TWO, THREE] = ["size: 's' | 'm'", "size: 's' | 'm' | 'l'"];

const MODULES = {
  'lib/index.ts': `export { isVariant as is, assertNever as done, match as pick } from 'ember-variants';
export { eq as same, notEq as eq } from 'ember-truth-helpers';
export * from './more';
export * as all from 'ember-variants';`,
  'lib/more.ts': `import test from 'ember-variants/helpers/is-variant';
import Helper from '@ember/component/helper';
import type { ComponentLike } from '@glint/template';
export * from 'ember-variants';
export const constant = test;
export const object = { test };
export function lookAlike(a: unknown, b: unknown) { return a !== b; }
export function unreachable<Result = string>(_: string, value: never): Result { return value; }
export function show<Value>(value: Value) { return String(value); }
export class Fail extends Helper<{ Args: { Positional: [never] }; Return: string }> {}
export declare const Never: ComponentLike<{ Args: { value: never; also?: unknown } }>;`,
};

const uses = (names, args, template, ...found) => ({
  types: `import { ${names} } from './lib';`,
  args,
  template,
  found,
});
const CASES = {
  renamed: uses('is', THREE, chain('is'), 'missing l'),
  'renamed-twice': uses('same as equals', THREE, chain('equals'), 'missing l'),
  starred: uses('isVariant as test', THREE, chain('test'), 'missing l'),
  namespace: uses('all', THREE, chain('all.isVariant'), 'missing l'),
  constant: uses('constant', THREE, chain('constant'), 'missing l'),
  property: uses('object', THREE, chain('object.test'), 'missing l'),
  misleading: uses('eq as differs', THREE, chain('differs'), 'fallback'),
  'look-alike': uses('lookAlike', THREE, chain('lookAlike')),
  asserted: uses('is, done', TWO, ending('{{done @size}}'), 'guarded'),
  'own-function': uses('is, unreachable', TWO, ending('{{unreachable "size" @size}}'), 'guarded'),
  'own-class': uses('is, Fail', TWO, ending('{{Fail @size}}'), 'guarded'),
  'own-component': uses('is, Never', TWO, ending('<Never @value={{@size}} />'), 'guarded'),
  'takes-anything': uses('is, show', TWO, ending('{{show @size}}'), 'unguarded'),
  'prints-the-tag': uses('is, tagOf', TWO, ending('{{tagOf @size}}'), 'unguarded'),
  'imported-guard': uses('same, is, done', TWO, chain('same'), 'unguarded'),
};

for (const checker of inThisRun('Glint 1 .gts', 'Glint 2', 'Glint 2 at 1.5')) {
  await describe(`through an index file on ${checker}`, async () => {
    const app = createApp(
      checker,
      'index',
      { ...MODULES, ...components(false, CASES) },
      FULL_TYPES,
    );
    const findings = await app.findings();
    await app.check('--fix');

    for (const [name, { found }] of Object.entries(CASES))
      it(name, () => assert.deepEqual(verdictsOf(findings, name), found));

    it('--fix writes the names that a file has, and no second assertion', () => {
      assert.equal(app.templateOf('imported-guard'), ending('{{done @size}}'));
      assert.match(app.read('imported-guard.gts'), /^import \{ is, done \} from '\.\/lib';$/m);
      assert.equal(app.templateOf('own-function'), CASES['own-function'].template);
      assert.deepEqual(runChecker(checker, app).errors, []);
    });
  });
}

for (const checker of inThisRun(LOOSE, 'Glint 1.1 .hbs')) {
  it(`a global under another name is known by its type, on ${checker}`, async () => {
    const entries = `is: Addon['is-variant']; same: Truth['eq']; fail: typeof import('./lib/more').Fail`;
    const app = createApp(
      checker,
      'globals',
      {
        ...MODULES,
        'registry.ts': REGISTRY.replace('Truth {}', `Truth { ${entries} }`),
        ...components(true, {
          a: { args: THREE, template: chain('is') },
          b: { args: THREE, template: chain('same') },
          c: { args: TWO, template: ending('{{fail @size}}') },
        }),
      },
      FULL_TYPES,
    );
    const findings = await app.findings();
    assert.deepEqual(
      ['a', 'b', 'c'].flatMap((name) => verdictsOf(findings, name)),
      ['missing l', 'missing l', 'guarded'],
    );
  });
}
