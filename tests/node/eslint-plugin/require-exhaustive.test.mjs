import assert from 'node:assert/strict';
import { it } from 'node:test';

import plugin from 'ember-variants/eslint-plugin';
import { Linter } from 'eslint';

import { check } from '../../support/checkers.mjs';
import { asFile, FILE_TYPES, testRule } from './harness.mjs';

const chain = (first, second, end = '') =>
  `{{#if (is-variant ${first})}}1{{else if (is-variant ${second})}}2${end}{{/if}}`;
const never = (subject) => `{{else}}{{assert-never ${subject}}}`;

const COMPLETE = [
  '{{#if (is-variant x "a")}}1{{/if}}',
  chain('x "a"', 'x "b"', '{{else}}'),
  chain('x "a"', 'x "b"', '{{else}}{{#if y}}3{{/if}}'),
  chain('x "a"', 'x "b"', '{{else if y}}3'),
  chain('x "a"', 'x "b"', `${never('x report=false')}3`),
  chain('x "a"', 'y "b"'),
  `{{! ember-variants-ignore: why }}\n${chain('x "a"', 'x "b"')}`,
  `{{! ember-variants-ignore("c"): why }}\n${chain('x "a"', 'x "b"')}`,
  chain('x "a"', 'x "b" by="kind"'),
  '{{#unless (is-variant x "a")}}1{{else if (is-variant x "b")}}2{{/unless}}',
  `{{#let f as |is-variant|}}${chain('x "a"', 'x "b"')}{{/let}}`,
];

// The else takes the line and the `~` of the closing tag.
const withEmptyElse = (code) =>
  code.replace(
    /(\r?\n *)?\{\{(~?)\/if\}\}/,
    (closing, line = '', tilde) => `${line}{{${tilde}else}}${closing}`,
  );

// Each is the template, then what each suggestion of an assertion makes of it.
const OPEN = [
  ...['{{! ember-variants-ignore: too far }}\n\n', '{{! ember-variants-ignore("c }}\n'].map(
    (comment) => [
      comment + chain('x "a"', 'x "b"'),
      comment + chain('x "a"', 'x "b"', never('x')),
      comment + chain('x.type "a"', 'x.type "b"', never('x.type')),
    ],
  ),
  [
    chain('x "a"', 'x "b" by="type"'),
    chain('x "a"', 'x "b" by="type"', never('x')),
    chain('x.type "a"', 'x.type "b"', never('x.type')),
  ],
  [
    chain('@job "a" "b" by="meta.state"', "@job 'c' by='meta.state'"),
    chain('@job "a" "b" by="meta.state"', "@job 'c' by='meta.state'", never('@job')),
    chain('@job.meta.state "a" "b"', "@job.meta.state 'c'", never('@job.meta.state')),
  ],
  [
    chain('@job "a" by="status"', '@job.status "b"'),
    chain('@job "a" by="status"', '@job.status "b"', never('@job.status')),
    chain('@job "a" by="status"', '@job.status "b"', never('@job')),
  ],
  [
    chain('x "a" by=k', 'x "b" by=k', '{{else if (is-variant x null undefined by=k)}}'),
    chain('x "a" by=k', 'x "b" by=k', never('x optional=true')),
  ],
  [
    '{{#if (is-variant x 1)}}\n  1\n{{else if (is-variant x undefined)}}\n{{/if}}\n',
    '{{#if (is-variant x 1)}}\n  1\n{{else}}\n  {{assert-never x optional=true}}\n{{/if}}\n',
    '{{#if (is-variant x.type 1)}}\n  1\n{{else}}\n  {{assert-never x.type optional=true}}\n{{/if}}\n',
  ],
  [chain('x 1 by=@key', 'x 2 by=@key'), chain('x 1 by=@key', 'x 2 by=@key', never('x'))],
  [
    '{{#if busy}}0{{else if (is-variant x 1 by="@a")}}1{{else if (is-variant x 2 by="@a")}}2 {{~/if}}',
    '{{#if busy}}0{{else if (is-variant x 1 by="@a")}}1{{else if (is-variant x 2 by="@a")}}2 {{~else}}{{assert-never x}}{{~/if}}',
  ],
  [
    '\r\n  {{#if (is-variant x 1 by=k)}}\r\n  {{else if (is-variant x 2 by=k)}}\r\n    😀\r\n  {{/if}}\r\n',
    '\r\n  {{#if (is-variant x 1 by=k)}}\r\n  {{else if (is-variant x 2 by=k)}}\r\n    😀\r\n  {{else}}\r\n    {{assert-never x}}\r\n  {{/if}}\r\n',
  ],
];

for (const fileType of FILE_TYPES) {
  const file = (template) => asFile(fileType, template);
  const suggest = (code) => (output, index) => ({
    messageId: index > 0 && !code.includes('.status') ? 'assertTag' : 'assertSubject',
    output: file(output),
  });

  testRule('require-exhaustive', fileType, {
    valid: COMPLETE.map(file),
    invalid: OPEN.map(([code, ...outputs]) => ({
      code: file(code),
      errors: [
        {
          messageId: 'open',
          suggestions: [
            ...outputs.map(suggest(code)),
            { messageId: 'emptyElse', output: file(withEmptyElse(code)) },
          ],
        },
      ],
    })),
  });
}

for (const checker of ['Glint 1 .hbs', 'Glint 2']) {
  it(`each suggestion compiles for its kind on ${checker}`, () => {
    const code = (job) => `import Component from '@glimmer/component';
import { isVariant } from 'ember-variants';
export default class extends Component<{ Args: { job: ${job} } }> {
  <template>${chain('@job "a" by="status"', '@job "b" by="status"').replaceAll('is-variant', 'isVariant')}</template>
}`;
    const kinds = {
      union: "{ status: 'a' } | { status: 'b' }",
      object: "{ status: 'a' | 'b' }",
      'grown-union': "{ status: 'a' } | { status: 'b' } | { status: 'c' }",
      // Not 'c' again: Glint 1 prints one of two errors alike in all but their .hbs file.
      'grown-object': "{ status: 'a' | 'b' | 'd' }",
    };

    const files = {};
    for (const [kind, job] of Object.entries(kinds)) {
      const [{ suggestions }] = new Linter().verify(code(job), plugin.configs.recommended, 'a.gts');
      for (const { messageId, fix } of suggestions) {
        files[`${kind}-${messageId}.gts`] =
          code(job).slice(0, fix.range[0]) + fix.text + code(job).slice(fix.range[1]);
      }
    }

    const failing = check(checker, files, { name: 'suggestions' }).errors.map(
      ({ file }) => file.split('.')[0],
    );
    assert.deepEqual(failing.filter((name) => name !== 'union-assertTag').sort(), [
      'grown-object-assertSubject',
      'grown-object-assertTag',
      'grown-union-assertSubject',
      'grown-union-assertTag',
      'object-assertSubject',
    ]);
  });
}
