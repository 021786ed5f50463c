import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';

import { check, inThisRun } from '../support/checkers.mjs';
import { readFiles } from '../support/paths.mjs';

const cases = readFiles(path.join(import.meta.dirname, 'cases'));

// Proves that the checker reads templates, and reports an expected error that did not come.
const canary = `import Component from '@glimmer/component';
export default class Canary extends Component {
  <template>
    {{! @glint-expect-error }}
    {{if true "fine"}}
  </template>
}`;

const stem = (file) => path.parse(file).name;

for (const checker of inThisRun(
  'Glint 1 .hbs',
  'Glint 1 .gts',
  'Glint 1 on TypeScript 5.4',
  'Glint 2',
  'TypeScript 7',
)) {
  describe(checker, () => {
    const { errors } = check(checker, { ...cases, 'canary.gts': canary }, { name: 'cases' });
    const errorsIn = (name) =>
      errors
        .filter(({ file }) => stem(file) === name)
        .map(({ file, line, message }) => `${file}:${line} ${message}`);

    for (const name of Object.keys(cases).map(stem)) {
      it(name, () => assert.deepEqual(errorsIn(name), []));
    }

    it('fails the canary, and nothing outside the cases', () => {
      const known = new Set(Object.keys(cases).map(stem));
      const others = errors.map(({ file }) => stem(file)).filter((name) => !known.has(name));
      assert.deepEqual(others, ['canary']);
    });
  });
}
