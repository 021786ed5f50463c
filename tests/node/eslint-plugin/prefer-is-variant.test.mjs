import assert from 'node:assert/strict';
import { it } from 'node:test';

import TemplateLinter from 'ember-template-lint';

import { asFile, FILE_TYPES, fix, testRule } from './harness.mjs';

const LEFT_ALONE = [
  '{{#if (eq a.type "a")}}1{{else}}{{assert-never a report=false}}2{{/if}}',
  '{{#if (eq a.type "a")}}1{{else if (eq a.type "b")}}2{{else}}{{assert-never a}}{{/if}}',
  '{{#if (or (eq a.kind "a") (eq a.kind "b"))}}1{{else}}{{assert-never a.kind}}{{/if}}',
  '{{#if (and (eq a.type "a") b)}}1{{else if (eq a.type "a")}}2{{else}}{{assert-never a}}{{/if}}',
  '{{eq a.type b.type}}',
  '{{eq this.type "a"}}',
  '{{eq @type "a"}}',
  '{{eq a.name "a"}}',
  '{{eq a.type null}}',
  '{{eq a.type undefined}}',
  '{{eq a.type "a" "b"}}',
  '{{eq a.type "a" deep=true}}',
  '{{eq (get a "type") "a"}}',
  '{{this.eq a.type "a"}} {{@eq a.type "a"}} {{eq.loosely a.type "a"}}',
  '{{#let f as |eq|}}{{eq a.type "a"}}{{/let}}',
  '<List as |eq|>{{eq a.type "a"}}</List>',
  '{{not-eq a.type "a"}}',
  '{{if ready (not-eq a.type "a")}}',
  '{{#if (not-eq x.type "a")}}1{{else}}2{{/if}}',
  '{{#if y}}1{{else if (not-eq x.type "a")}}2{{/if}}',
  '{{if (not-eq x.type "a") (f 1)}}',
  '{{#let f as |unless|}}{{if (not-eq a.type "a") 1}}{{/let}}',
];

// Under Glint 1 these compile only while the test does not narrow.
const WITH_MUT = [
  '{{#if (eq a.type "a")}}<b {{on "click" (fn (mut a.type) "b")}}></b>{{/if}}',
  '{{#if (eq a.type "a")}}1{{else}}<B @onChange={{mut a.type}} />{{/if}}',
  '{{#if (and b (or c (eq a.type "a")))}}{{#if d}}{{f (mut a)}}{{/if}}{{/if}}',
  '{{if (eq a.type "a") (fn (mut a.type) "b")}}',
];

// Each is [before, after, how many reports].
const FIXED = [
  [
    '{{f (mut a.type)}}{{#if (eq a.type "a")}}{{f (mut a.title)}}{{/if}}',
    '{{f (mut a.type)}}{{#if (is-variant a.type "a")}}{{f (mut a.title)}}{{/if}}',
  ],
  [
    '{{#if (eq a.type "a")}}1{{else}}{{assert-never b}}{{/if}}',
    '{{#if (is-variant a.type "a")}}1{{else}}{{assert-never b}}{{/if}}',
  ],
  ['{{if (eq item.type "a") 1}}', '{{if (is-variant item.type "a") 1}}'],
  ["{{if (eq 'a' @item.kind) 1}}", "{{if (is-variant @item.kind 'a') 1}}"],
  ['{{eq this.a.[0].status 404}}', '{{is-variant this.a.[0].status 404}}'],
  ['<a hidden={{~eq a.[state] true~}}></a>', '<a hidden={{~is-variant a.[state] true~}}></a>'],
  ['{{eq a.__typename "say \\"hi\\""}}', '{{is-variant a.__typename "say \\"hi\\""}}'],
  [
    '{{or (eq x.type "a") (or (eq "b" x.type) (eq x.type "c"))}}',
    '{{is-variant x.type "a" "b" "c"}}',
  ],
  [
    '{{or (eq x.type "a") (eq y.type "b")}}',
    '{{or (is-variant x.type "a") (is-variant y.type "b")}}',
    2,
  ],
  [
    '{{or (eq x.type "a") (eq x.kind "b")}}',
    '{{or (is-variant x.type "a") (is-variant x.kind "b")}}',
    2,
  ],
  [
    '{{and (eq x.type "a") (eq x.type "b")}}',
    '{{and (is-variant x.type "a") (is-variant x.type "b")}}',
    2,
  ],
  [
    '{{or (eq x.type "a") (not-eq x.type "b")}}',
    '{{or (is-variant x.type "a") (not-eq x.type "b")}}',
  ],
  [
    '{{#let f as |or|}}{{or (eq x.type "a")}}{{/let}}',
    '{{#let f as |or|}}{{or (is-variant x.type "a")}}{{/let}}',
  ],
  ['{{unless (neq x.type "a") 1 2}}', '{{if (is-variant x.type "a") 1 2}}'],
  [
    '{{~#if (not-eq x.type "a")}}if{{~/if~}}',
    '{{~#unless (is-variant x.type "a")}}if{{~/unless~}}',
  ],
  ['{{if (not (eq x.type "a")) 1}}', '{{if (not (is-variant x.type "a")) 1}}'],
  ['{{if (and (neq x.type "a") (neq x.type "b")) 1}}', '{{unless (is-variant x.type "a" "b") 1}}'],
];

for (const fileType of FILE_TYPES) {
  const file = (template) => asFile(fileType, template);

  testRule('prefer-is-variant', fileType, {
    valid: [
      ...LEFT_ALONE.map(file),
      { code: file('{{eq a.type "a"}}'), options: [{ keys: ['role'] }] },
    ],
    invalid: [
      ...FIXED.map(([before, after, errors = 1]) => ({
        code: file(before),
        output: file(after),
        errors,
      })),
      {
        code: file('{{eq a.meta.kind "a"}} {{eq a.[@odata.type] "a"}}'),
        options: [{ keys: ['kind', 'meta.kind', '@odata.type'] }],
        output: file('{{is-variant a.meta.kind "a"}} {{is-variant a.[@odata.type] "a"}}'),
        errors: 2,
      },
      {
        code: file('{{#let f as |is-variant|}}{{eq a.type "a"}}{{/let}}'),
        output: null,
        errors: 1,
      },
      ...WITH_MUT.map((template) => ({
        code: file(template),
        output: null,
        errors: [
          { message: 'Use is-variant, which narrows by a.type under every version of Glint.' },
        ],
      })),
    ],
  });

  it(`a second --fix changes nothing in .${fileType}`, () => {
    for (const [before, after] of FIXED)
      assert.equal(fix(`a.${fileType}`, file(before)), file(after));
  });

  it(`keeps every other byte in .${fileType}`, () => {
    const around = (test) =>
      `\ufeff${file(`👩‍👩‍👧 &amp; é\n\t{{~#if  ( ${test} )~}}\n😀\n{{/if}} `)}`.replaceAll(
        '\n',
        '\r\n',
      );
    assert.equal(fix(`a.${fileType}`, around("eq a.type '😀'")), around("is-variant a.type '😀'"));
  });
}

const BEFORE = '<template>{{eq a.type "a"}}{{eq b.type "b"}}</template>';
const after = (name = 'isVariant') =>
  `<template>{{${name} a.type "a"}}{{${name} b.type "b"}}</template>`;
const IMPORT = "import { isVariant } from 'ember-variants';";

const IMPORTS = {
  'adds the first import': [BEFORE, `${IMPORT}\n${after()}`],
  'adds it below a header, and above a doc comment': [
    `\ufeff// @ts-check\r\n/** Doc */\r\n${BEFORE}`,
    `\ufeff// @ts-check\r\n${IMPORT}\r\n/** Doc */\r\n${after()}`,
  ],
  "adds it in the file's own style": [
    `import eq from "ember-truth-helpers/helpers/eq" // Why\n\n${BEFORE}`,
    `import eq from "ember-truth-helpers/helpers/eq" // Why\nimport { isVariant } from "ember-variants"\n\n${after()}`,
  ],
  'extends an import': [
    `import { match, } from 'ember-variants';\n${BEFORE}`,
    `import { match, isVariant, } from 'ember-variants';\n${after()}`,
  ],
  'respects an alias of ours': [
    `import { isVariant as is } from 'ember-variants';\n${BEFORE}`,
    `import { isVariant as is } from 'ember-variants';\n${after('is')}`,
  ],
  'respects a default import of ours': [
    `import is from 'ember-variants/helpers/is-variant';\n${BEFORE}`,
    `import is from 'ember-variants/helpers/is-variant';\n${after('is')}`,
  ],
  'follows an alias of eq': [
    `import { eq as same } from '@ember/helper';\n${BEFORE.replaceAll('eq', 'same')}`,
    `import { eq as same } from '@ember/helper';\n${IMPORT}\n${after()}`,
  ],
  'follows the module that ember-truth-helpers 3 has for eq': [
    `import eq from 'ember-truth-helpers/helpers/equal';\nimport a from './a';\n${BEFORE}`,
    `import eq from 'ember-truth-helpers/helpers/equal';\n${IMPORT}\nimport a from './a';\n${after()}`,
  ],
  "leaves another package's eq": [`import { eq } from 'lodash';\n${BEFORE}`],
  'leaves a local eq': [`const eq = (a, b) => a == b;\n${BEFORE}`],
  'leaves another helper imported as eq': [
    `import { gt as eq } from 'ember-truth-helpers';\n${BEFORE}`,
  ],
  'makes no fix when isVariant means something else': [`const isVariant = 1;\n${BEFORE}`],
};

for (const fileType of ['gjs', 'gts']) {
  for (const [name, [before, expected = before]] of Object.entries(IMPORTS)) {
    it(`${name} in .${fileType}`, () => assert.equal(fix(`a.${fileType}`, before), expected));
  }
}

it('does not extend a type-only import', () => {
  const types = "import type { Variant } from 'ember-variants';";
  assert.equal(fix('a.gts', `${types}\n${BEFORE}`), `${types}\n${IMPORT}\n${after()}`);
});

it('fixes a negated block, with the tests nested in it', () => {
  const chain = (keyword, test) =>
    `{{#${keyword} (${test('a')})}}{{if (${test('b', true)}) 1}}{{if (${test('c', true)}) 2}}{{/${keyword}}}`;

  assert.equal(
    fix(
      'a.hbs',
      chain('if', (tag, equal) => `${equal ? 'eq' : 'not-eq'} x.type "${tag}"`),
    ),
    chain('unless', (tag) => `is-variant x.type "${tag}"`),
  );
});

it("no fix breaks ember-template-lint's rules for conditions", async () => {
  const linter = new TemplateLinter({
    config: { rules: { 'simple-unless': true, 'no-negated-condition': true } },
  });
  const count = async (source) => (await linter.verify({ source, filePath: 'a.hbs' })).length;

  assert.equal(await count('{{#unless a}}1{{else}}2{{/unless}}'), 1);
  for (const before of [...LEFT_ALONE, ...FIXED.map(([before]) => before)])
    assert.ok((await count(fix('a.hbs', before))) <= (await count(before)), before);
});

for (const line of [
  "import eq from 'my-app/helpers/eq';",
  "import { same as eq } from 'my-app/helpers';",
]) {
  testRule('prefer-is-variant', 'gts', {
    valid: [`${line}\n${BEFORE}`],
    invalid: [
      {
        code: `${line}\n${IMPORT}\n${BEFORE}`,
        options: [{ eqFrom: ['my-app/helpers'] }],
        output: `${line}\n${IMPORT}\n${after()}`,
        errors: 2,
      },
    ],
  });
}
