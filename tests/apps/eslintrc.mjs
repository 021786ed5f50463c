// The config that docs/migrating.md gives to an app that has an .eslintrc.js.

import assert from 'node:assert/strict';

import { blocksOf } from '../support/docs.mjs';
import { writeFiles } from '../support/paths.mjs';
import { attempt, run } from '../support/run.mjs';
import { assertLintPasses } from './checks.mjs';

export async function assertBothConfigsLint(app) {
  const config = blocksOf('docs/migrating.md', 'js').find((code) => code.includes('FlatCompat'));
  writeFiles(app, { 'eslint.config.mjs': config });
  await run(app, ['npx', 'eslint', '--fix', '.']);
  await assertLintPasses(app);

  writeFiles(app, {
    'app/faulty.ts': 'debugger;\nexport const value: any = 1;\n',
    'app/templates/faulty.hbs': '{{if (eq @item.type "a") 1}}',
  });
  const { output } = await attempt(app, ['npx', 'eslint', '--format', 'json', '.']);
  assert.deepEqual(
    JSON.parse(output).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)),
    ['no-debugger', '@typescript-eslint/no-explicit-any', 'ember-variants/prefer-is-variant'],
  );
}
