// The settings that docs/limits.md gives for `and`, `or` and `not`, and their catch.

import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';

import { component, createApp, FULL_TYPES } from '../node/check/harness.mjs';
import { runChecker } from '../support/checkers.mjs';
import { codeBlocks } from '../support/docs.mjs';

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
