// The limits in docs/limits.md that one checker alone cannot show: a build that fails, and the settings
// for `and`, `or` and `not` with their catch.

import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';

import { Preprocessor } from 'content-tag';

import { component, createApp, FULL_TYPES } from '../node/check/harness.mjs';
import { compileTemplates } from '../support/bundle.mjs';
import { check, runChecker } from '../support/checkers.mjs';
import { blocksOf, codeBlocks } from '../support/docs.mjs';

const [glint1, glint2] = codeBlocks('docs/limits.md').flatMap(({ language, code }) =>
  language === 'json' ? JSON.parse(code) : [],
);

const TEMPLATES = {
  and: '{{#if (and @on (is-variant @item "a"))}}{{@item.a}}{{/if}}',
  or: '{{#unless (or @on (is-variant @item "b"))}}{{@item.a}}{{/unless}}',
  not: '{{#if (not (is-variant @item "b"))}}{{@item.a}}{{/if}}',
  emptyList: '{{#if (not @list)}}{{@takesUndefined @list}}{{/if}}',
  notOfTwo: '{{not @on @on}}',
};

for (const [checker, config, expected] of [
  ['Glint 1 .hbs', glint1, ['notOfTwo']],
  ['Glint 1 .gts', glint1, ['and', 'notOfTwo', 'or']],
  ['Glint 2', glint2, ['notOfTwo']],
  ['Glint 2', undefined, ['and', 'emptyList', 'not', 'or']],
]) {
  it(`${checker}, ${config ? 'configured' : 'by default'}, refuses ${expected.join(', ')}`, () => {
    const files = Object.entries(TEMPLATES).map(([name, template]) =>
      component(name, checker.endsWith('.hbs'), {
        args: `on: boolean; item: { type: 'a'; a: '${name}' } | { type: 'b' }; list?: string[]; takesUndefined: (value: undefined) => ''`,
        template,
      }),
    );
    const { errors } = runChecker(
      checker,
      createApp(checker, 'limits', Object.assign({}, ...files), { ...FULL_TYPES, config }),
    );

    assert.deepEqual(
      [...new Set(errors.map(({ file }) => path.parse(file).name))].sort(),
      expected,
    );
  });
}

it('Error in a template passes Glint and fails the build, until it has a name in the module', async () => {
  const [named] = blocksOf('docs/limits.md', 'gts');
  const bare = named.replace('const ErrorClass = Error;', '').replace('ErrorClass', 'Error');
  const build = (code) => compileTemplates(new Preprocessor().process(code).code);

  for (const checker of ['Glint 1 .gts', 'Glint 2'])
    assert.deepEqual(check(checker, { 'bare.gts': bare }, { name: 'limits' }).errors, []);
  await assert.rejects(build(bare), /not in scope: Error/);
  assert.match(await build(named), /createTemplateFactory/);
});
