// Whatever ending --fix writes, a new member that gets to it is a problem under --since.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../support/checkers.mjs';
import {
  CHAIN,
  chainEndingIn,
  commit,
  components,
  createApp,
  FULL_TYPES,
  git,
  LOOSE,
  strict,
} from '../node/check/harness.mjs';

const inline = (end) => `{{if (eq @size "s") this.a (if (eq @size "m") this.a${end})}}`;
const inClass = (end) => `<p class={{if (eq @size "s") "s" (if (eq @size "m") "m"${end})}}></p>`;

// Glint does not narrow by this test, so the ending has to let "l" through.
const lessOne = (chain) => `{{#unless (or (eq @size "l") @flag)}}${chain}{{/unless}}`;

// Each is a template, a part of what --fix makes of it, and any tag beside "s" and "m".
const CASES = {
  block: [CHAIN, '{{else}}{{assert-never @size}}'],
  'block-fallback': [chainEndingIn('{{else}}?{{@size}}'), 'report=false}}?{{tag-of @size}}'],
  'block-hard-space': [chainEndingIn('{{else}}&nbsp;'), 'report=false}}&nbsp;'],
  'block-typed-hard-space': [chainEndingIn('{{else}}\u00a0'), 'report=false}}\u00a0'],
  'block-last': [chainEndingIn('{{else}}l'), '"l")}}l{{else}}{{assert-never @size}}', 'l'],
  'block-allowed': [lessOne(CHAIN), '"l")}}{{else}}{{assert-never @size}}', 'l'],
  'block-allowed-fallback': [
    lessOne(chainEndingIn('{{else}}?')),
    'report=false}}{{/unless}}?',
    'l',
  ],
  siblings: ['{{#if (eq @size "s")}}0{{/if}}{{#if (eq @size "m")}}1{{/if}}', '{{assert-never'],
  inline: [inline(''), ' (assert-never @size))'],
  'inline-fallback': [inline(' "?"'), '(unless (assert-never @size report=false) "?")'],
  'inline-last': [inline(' "l"'), '"l" (assert-never @size))', 'l'],
  'inline-allowed': [lessOne(inline('')), 'undefined (assert-never @size))', 'l'],
  'inline-allowed-fallback': [lessOne(inline(' "?"')), '(unless (unless (is-variant', 'l'],
  match: [inClass(''), 'm="m"}}'],
  'match-fallback': [inClass(' "?"'), 'unforeseen="?"'],
};

for (const checker of inThisRun(LOOSE, 'Glint 2')) {
  await describe(`the endings of --fix, on ${checker}`, async () => {
    const isLoose = checker === LOOSE;
    const parts = Object.entries(CASES).map(([name, [template, , third]]) => [
      name,
      {
        types: "import type { Size } from './size';",
        args: `size: Size${third ? ` | '${third}'` : ''}; flag: boolean`,
        members: "a = 'a';",
        template,
      },
    ]);
    const size = (more = '') => ({ 'size.ts': `export type Size = 's' | 'm'${more};` });
    const files = { ...size(), ...components(isLoose, Object.fromEntries(parts)) };
    const app = createApp(checker, 'endings', files, FULL_TYPES);

    commit(app.folder);
    git(app.folder, 'tag', 'unfixed');
    await app.check('--fix', '--strict');
    commit(app.folder);
    app.write(size(" | 'z'"));
    const runs = [await app.findings('--since', 'main'), await app.findings('--since', 'unfixed')];

    for (const [name, [, written]] of Object.entries(CASES)) {
      it(name, () => {
        const template = app.templateOf(name);
        assert.ok(template.includes(isLoose ? written : strict(written)), template);

        const [afterFix, withFix] = runs.map((findings) =>
          findings.filter(({ file }) => file.startsWith(`${name}.`)),
        );
        const [first, ...more] = afterFix.filter(({ problem }) => problem);
        assert.equal(first?.message, 'No branch for the new "z" of @size.');
        // The test that lets "l" through is a decision of its own, and Glint refuses "z" there too.
        assert.equal(more.length, name.endsWith('allowed-fallback') ? 1 : 0);

        // Where the guard comes with the member, a changed ending gets a note. Glint refuses it anyway.
        assert.deepEqual([...new Set(withFix.flatMap(({ tags }) => tags))], ['z']);
        for (const { message } of [...afterFix, ...withFix])
          assert.doesNotMatch(message, /be worked out/);
      });
    }
  });
}
