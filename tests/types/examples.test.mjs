// Each exported type has an example in its doc comment, written as: `Input` is `Output`.

import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';

import { check } from '../support/checkers.mjs';
import { readFiles, ROOT } from '../support/paths.mjs';

const EXPORT = /(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?(?:\/\/.*\n)?export (?:type|interface) (\w+)/g;

const types = Object.entries(readFiles(path.join(ROOT, 'addon/variants/types'))).flatMap(
  ([file, text]) =>
    [...text.matchAll(EXPORT)].map(([, comment = '', name]) => ({
      name,
      module: `ember-variants/-private/types/${file.replace(/\.ts$/, '')}`,
      example: comment
        .replace(/\n \*/g, '')
        .match(/`([^`]+)` is `([^`]+)`\.[^`]*$/)
        ?.slice(1),
    })),
);

const HEAD = `import type { ComponentLike, HelperLike } from '@glint/template';
${types.map(({ name, module }) => `import type { ${name} } from '${module}';`).join('\n')}
type Circle = { type: 'circle'; radius: number };
type Square = { type: 'square'; side: number };
type Shape = Circle | Square;
enum Role { Admin = 'admin' }
type Same<A, B> = [A, B, 0 extends 1 & A ? 1 : 0] extends [B, A, 0] ? true : false;`;

describe('the example of each exported type', () => {
  const examples = [...types.map(({ example }) => example ?? ['0', '1']), ['any', '1']];
  const lines = examples.map(([input, output]) => `true satisfies Same<${input}, ${output}>;`);
  const { errors } = check(
    'Glint 1 .gts',
    { 'a.ts': [HEAD, ...lines].join('\n') },
    { name: 'examples' },
  );
  const failing = errors.map(({ line }) => line - HEAD.split('\n').length - 1);

  for (const [index, { name, example }] of types.entries()) {
    it(name, () => {
      assert.ok(example?.[0].includes(name), 'has no example');
      assert.ok(!failing.includes(index), example.join(' is not '));
    });
  }

  it('fails for `any`, and for nothing above the examples', () => {
    assert.deepEqual(
      failing.filter((index) => !types[index]),
      [types.length],
    );
  });
});
