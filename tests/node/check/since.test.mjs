// `check --since`, for each way that a union can grow and a template can test it.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import { CHAIN, commit, component, createApp, ELSE, GUARDED, LOOSE, sized } from './harness.mjs';

const TWO = "'s' | 'm'";
const IGNORE = '{{! ember-variants-ignore: why }}\n';
const BY_TYPE = CHAIN.replaceAll('@size', '@size.type');
const MEMBERS = "{ type: 's' } | { type: 'm' }";
const only = (tag) => `{{#if (eq @size "${tag}")}}${tag}{{/if}}`;
const MENDED = ELSE.replace('{{else}}', '{{else if (eq @size "z")}}{{else}}');
const SCATTERED = '<p hidden={{eq @size "s"}} title={{if (eq @size "m") "m"}}></p>';
const NO_BRANCH = 'No branch for the new "z" of @size.';
const ELSE_TAKES = 'The else stood for "m" of @size, and now takes "z" too.';
const SEVERAL = 'Note: the else took several tags of @size, and now takes "z" too.';
const NOTE = 'Note: tests @size, and never names the new "z".';

/** A module that exports `Size`, before and after, with a template and the messages that it gets. */
const grows = (type, added, template, ...messages) => ({
  before: `export type Size = ${type};`,
  after: `export type Size = ${type} | ${added};`,
  template,
  messages,
});
const edits = (before, from, to, template, ...messages) => ({
  before,
  after: before.replace(from, to),
  template,
  messages,
});
const gainsZ = (...rest) => grows(TWO, "'z'", ...rest);

const CASES = {
  complete: gainsZ(CHAIN, NO_BRANCH),
  guarded: gainsZ(GUARDED, NO_BRANCH),
  else: gainsZ(ELSE, ELSE_TAKES),
  negated: gainsZ('{{#unless (eq @size "s")}}1{{/unless}}', ELSE_TAKES),
  scattered: gainsZ(SCATTERED, NO_BRANCH, NOTE),
  'scattered-with-else': grows(
    `${TWO} | 'l'`,
    "'z'",
    `${ELSE}<p>${only('m')}</p>`,
    NO_BRANCH,
    NOTE,
  ),
  'scattered-and-mended': { ...gainsZ(SCATTERED, NOTE, NOTE), now: `${SCATTERED}${only('z')}` },
  'scattered-beside-a-chain': gainsZ(CHAIN + SCATTERED, NO_BRANCH, NOTE, NOTE),
  match: gainsZ('{{match @size s=1 else=2}}', ELSE_TAKES),
  'no-else': gainsZ('{{#if (eq @size "s")}}0{{/if}}', NOTE),
  'one-of-many': grows(`${TWO} | 'l'`, "'z'", ELSE, SEVERAL),
  'was-missing': grows(`${TWO} | 'l'`, "'z'", CHAIN, NOTE),
  optional: grows(`${TWO} | undefined`, "'z'", ELSE, ELSE_TAKES),
  'only-null': grows(TWO, 'null', ELSE),
  untested: gainsZ('{{@size}} {{eq @size @size}}'),
  'was-ignored': gainsZ(IGNORE + CHAIN, NOTE),
  'now-ignored': { ...gainsZ(ELSE), now: IGNORE + ELSE },
  handled: { ...gainsZ(ELSE), now: MENDED },

  'each-of-two': gainsZ(ELSE + ELSE, ELSE_TAKES, ELSE_TAKES),
  'one-of-two-accepted': {
    ...gainsZ(`${ELSE}\n${ELSE}`, ELSE_TAKES),
    now: `${IGNORE}${ELSE}\n${ELSE}`,
  },
  'one-of-two-mended': { ...gainsZ(ELSE + ELSE, ELSE_TAKES), now: MENDED + ELSE },
  'named-above': { ...gainsZ(ELSE, ELSE_TAKES), now: `<b hidden={{eq @size "z"}}></b>${ELSE}` },
  'named-beside-an-else': { ...gainsZ(ELSE, ELSE_TAKES), now: only('z') + ELSE },
  'named-in-the-else': { ...gainsZ(ELSE), now: ELSE.replace('1', `<b>${only('z')}</b>`) },
  'taken-beside': { ...gainsZ(CHAIN + CHAIN), now: CHAIN + CHAIN + only('z') },
  'turned-away-above': { ...gainsZ(ELSE), now: `{{#unless (eq @size "z")}}${ELSE}{{/unless}}` },
  siblings: gainsZ(only('s') + only('m'), NO_BRANCH),
  'same-tests-in-other-words': {
    ...gainsZ(ELSE, ELSE_TAKES),
    now: '{{if (not-eq @size "s") 1 0}}',
  },
  'cut-to-one-test': { ...gainsZ(CHAIN, NOTE), now: ELSE },
  'given-an-else': { ...gainsZ(CHAIN, NOTE), now: CHAIN.replace('{{/', '{{else}}2{{/') },
  'given-a-guard': { ...gainsZ(CHAIN, NO_BRANCH), now: GUARDED },
  'just-written': { ...gainsZ('{{@size}}'), now: ELSE },
  renamed: edits(`export type Size = ${TWO};`, "'m'", "'z'", ELSE, NOTE),
  'renamed-while-missing': edits(`export type Size = ${TWO} | 'l';`, "'l'", "'z'", CHAIN, NOTE),
  split: edits(
    `export type Size = ${TWO};`,
    "'m'",
    "'y' | 'z'",
    ELSE,
    ELSE_TAKES.replace('"z"', '"y", "z"'),
  ),
  'old-problem-edited': {
    ...edits(
      `export type Size = ${TWO} | 'l' | 'xl';`,
      '',
      '',
      CHAIN,
      'No branch for "xl" of @size.',
    ),
    now: CHAIN.replace('{{/', '{{else if (eq @size "l")}}{{/'),
  },

  'named-but-forgotten': {
    ...gainsZ(CHAIN, NO_BRANCH),
    now: `${CHAIN}<p>{{eq @size "z"}}</p>`,
  },
  respelt: {
    ...gainsZ(ELSE, ELSE_TAKES.replace('@size', 'k')),
    now: `{{#let @size as |k|}}${ELSE.replace('@size', 'k')}{{/let}}`,
  },
  'old-problem-moved': {
    ...edits(`export type Size = ${TWO} | 'l';`, '', '', CHAIN),
    now: `\n\n${CHAIN}`,
  },
  removed: edits(
    `export type Size = ${TWO};`,
    "'s'",
    "'m'",
    '{{eq @size "s"}}',
    '@size is never "s". Its tags are "m".',
  ),
  'did-not-parse': {
    ...grows("'s' | 'x'", "'z'", '{{#if', 'No branch for "z" of @size.'),
    now: CHAIN.replace('"m"', '"x"'),
  },
  enum: edits(
    "export enum Size { S = 's', M = 'm' }",
    ' }',
    ", Z = 'z' }",
    ELSE,
    'The else stood for Size.M of @size, and now takes Size.Z too.',
  ),
  keys: edits(
    'const ALL = { s: 1, m: 2 };\nexport type Size = keyof typeof ALL;',
    ' }',
    ', z: 3 }',
    CHAIN,
    NO_BRANCH,
  ),
  array: edits(
    "const ALL = ['s', 'm'] as const;\nexport type Size = (typeof ALL)[number];",
    "'m'",
    "'m', 'z'",
    CHAIN,
    NO_BRANCH,
  ),
  classes: edits(
    "class S { readonly type = 's' }\nclass M { readonly type = 'm' }\nexport type Size = S | M;",
    'M;',
    "M | Z;\nclass Z { readonly type = 'z' }",
    BY_TYPE,
    NO_BRANCH.replace('@size', '@size.type'),
  ),
  filtered: edits(
    `export type Size = (${MEMBERS})[];`,
    ')',
    " | { type: 'z' })",
    '{{#each (filter-variant @size "s")}}0{{/each}}{{#each (filter-variant @size "m")}}1{{/each}}',
    ...[NO_BRANCH, NOTE].map((one) => one.replace('@size', 'the items of @size')),
  ),
  rendered: grows(
    MEMBERS,
    "{ type: 'z' }",
    '<RenderVariant @value={{@size}} @components={{hash s=@size else=@size}} />',
    ELSE_TAKES.replace('@size', '@size.type'),
  ),
};

for (const checker of inThisRun(
  LOOSE,
  'Glint 2',
  'Glint 1.1 .hbs',
  'Glint 2 at 1.0',
  'TypeScript 7',
)) {
  await describe(`--since on ${checker}`, async () => {
    const isLoose = checker.endsWith('.hbs');
    const IMPORTS =
      "\nimport { hash } from '@ember/helper';\nimport { RenderVariant } from 'ember-variants';";
    const filesAt = (when, templateOf) =>
      Object.assign(
        {},
        ...Object.entries(CASES).map(([name, one]) => {
          const parts = sized(`./${name}-type`, templateOf(one));
          if (name === 'rendered') parts.types += IMPORTS;
          return { [`${name}-type.ts`]: one[when], ...component(name, isLoose, parts) };
        }),
      );

    const app = createApp(
      checker,
      'since',
      filesAt('before', ({ template }) => template),
    );
    commit(app.folder);
    const unchanged = await app.check('--since', 'main', '--format', 'json');
    app.write(filesAt('after', ({ template, now }) => now ?? template));
    const findings = await app.findings('--since', 'main');

    it('lists nothing while nothing has changed', () => assert.equal(unchanged.stdout, '[]\n'));

    for (const [name, { messages }] of Object.entries(CASES)) {
      it(name, () =>
        assert.deepEqual(
          findings
            .filter(({ file }) => file.startsWith(`${name}.`))
            .map(({ message, problem }) => [message, problem]),
          messages.map((message) => [message, !message.startsWith('Note')]),
        ),
      );
    }
  });
}
