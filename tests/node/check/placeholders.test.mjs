// The placeholders of Relay and graphql-codegen are never missing, never new, and never named by --fix.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import { readFiles } from '../../support/paths.mjs';
import {
  assertMessages,
  CHAIN,
  chainEndingIn,
  commit,
  component,
  createApp,
  ELSE,
  LOOSE,
  sized,
  verdictsOf,
} from './harness.mjs';

const FUTURE = '"%future added value"';
const OPEN = `'s' | 'm' | ${FUTURE}`;
const MEMBERS = "{ type: 's'; s: 1 } | { type: 'm'; m: 1 } | { type: '%other' }";
const NO_BRANCH = 'No branch for the new "z" of @size.';

// `found` is what plain `check` says of `type`, and `since` what it says once that has `added`.
const CASES = {
  complete: { template: CHAIN, found: ['fallback'], since: [NO_BRANCH] },
  'real-gap': {
    type: `${OPEN} | 'l'`,
    template: CHAIN,
    found: ['missing l'],
    since: [NO_BRANCH],
  },
  'really-sent': {
    type: "'s' | 'm' | 'UNKNOWN'",
    template: CHAIN,
    found: ['missing UNKNOWN'],
    since: [NO_BRANCH],
  },
  'with-a-fallback': {
    template: chainEndingIn('{{else}}?'),
    found: ['fallback'],
    since: [NO_BRANCH],
  },
  'with-a-branch': {
    template: chainEndingIn(`{{else if (eq @size ${FUTURE})}}?`),
    found: ['fallback'],
    since: [NO_BRANCH],
  },
  'inside-its-branch': {
    template: `{{#if (eq @size ${FUTURE})}}{{#if (not-eq @size "s")}}?{{/if}}{{/if}}`,
    found: [],
    since: ['Note: tests @size, and never names the new "z".'],
  },
  misspelt: {
    template: '{{eq @size "x"}}',
    found: ['unknown-tag x'],
    since: ['Note: tests @size, and never names the new "z".'],
  },
  member: {
    type: MEMBERS,
    added: "{ type: 'z' }",
    template: CHAIN.replaceAll('@size', '@size.type'),
    found: ['fallback'],
    since: [NO_BRANCH.replace('@size', '@size.type')],
  },
  'under-guards': {
    type: MEMBERS,
    added: "{ type: 'z' }",
    template: '{{#if (has-key @size "s")}}0{{else if (has-key @size "m")}}1{{/if}}',
    found: [],
    since: [NO_BRANCH.replace('@size', '@size.type')],
  },
  enum: {
    declared: `enum Sizes { S = 's', M = 'm', Future = ${FUTURE} }`,
    type: 'Sizes',
    template: CHAIN,
    found: ['fallback'],
    since: [NO_BRANCH],
  },
  gained: { type: "'s' | 'm'", added: FUTURE, template: ELSE, found: [], since: [] },
  'as-known': {
    template: `{{#let (as-known @size) as |size|}}${chainEndingIn('{{else}}{{assert-never @size report=false}}?').replaceAll('@size', 'size').replaceAll('eq', 'is-variant')}{{/let}}`,
    found: ['guarded'],
    since: [NO_BRANCH.replace('@size', 'size')],
  },
  accepted: {
    template: `{{! ember-variants-ignore(${FUTURE}): why }}\n${CHAIN}`,
    found: ['unused-ignore', 'fallback'],
    since: [NO_BRANCH],
  },
};

for (const checker of inThisRun(LOOSE, 'Glint 2')) {
  await describe(`a placeholder, on ${checker}`, async () => {
    const filesWith = (hasGrown) =>
      Object.assign(
        {},
        ...Object.entries(CASES).map(([name, one]) => {
          const { declared = '', type = OPEN, added = "'z'", template } = one;
          return {
            [`${name}-type.ts`]: `${declared}\nexport type Size = ${type}${hasGrown ? ` | ${added}` : ''};`,
            ...component(name, checker === LOOSE, sized(`./${name}-type`, template)),
          };
        }),
      );

    const app = createApp(checker, 'placeholders', filesWith(false));
    const files = readFiles(app.folder);
    const found = await app.findings('--strict');
    await app.check('--strict', '--fix');
    const fixed = readFiles(app.folder);

    commit(app.folder);
    app.write(filesWith(true));
    const since = await app.findings('--since', 'main');

    for (const [name, one] of Object.entries(CASES)) {
      it(name, () => {
        assert.deepEqual(verdictsOf(found, name), one.found);
        assertMessages(since, name, one.since);
      });
    }

    it('gives --fix nothing to write', () => assert.deepEqual(fixed, files));

    it('need not be in an ignore comment', () =>
      assert.equal(
        found.find(({ verdict }) => verdict === 'unused-ignore').message,
        `Note: this ember-variants-ignore names ${FUTURE}, but a placeholder needs no branch. Remove the comment.`,
      ));
  });
}
