// `check --since`, for each way that a union can grow and a template can test it.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import {
  assertMessages,
  CHAIN,
  commit,
  component,
  createApp,
  ELSE,
  GUARDED,
  LOOSE,
  sized,
} from './harness.mjs';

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
const EXCUSED = `${NOTE} That is no problem, since the ember-variants-ignore comment there names no tags, and so accepts any.`;
const acceptsAll = (tags) =>
  `Note: the ember-variants-ignore on line N has no list of tags, so it accepts the new "z" of @size, and will accept every later member too. Write {{! ember-variants-ignore(${tags}): why }} in its place.`;
const FOR_GLINT =
  'Note: this ember-variants-ignore accepts nothing, since Glint checks what it covers, and no comment satisfies Glint. Remove it.';
const NAMING_Z = IGNORE.replace(':', '("z"):');
const MATCH = '{{match @size s=1 m=2}}';
const UNGUARDED = 'Covers every tag of @size, but would miss a new one.';
const RENDERS = 'This block stood for "m" of @size, and now renders for "z" too.';
const NEITHER = '{{#if (and (not (eq @size "s")) (not (eq @size "m")))}}1{{/if}}';
const unsure = (condition) =>
  `Note: no test names the new "z" of @size, but ${condition} cannot be worked out and may be meant for it.`;
const unread = (call) =>
  `Note: ${call} could not be worked out, and reads @size, which has the new "z".`;
const withLink = (template, condition) =>
  template.replace(/\{\{(else|\/if)\}\}/, `{{else if ${condition}}}9$&`);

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
  negated: gainsZ('{{#unless (eq @size "s")}}1{{/unless}}', RENDERS),
  'negated-for-several': grows(
    `${TWO} | 'l'`,
    "'z'",
    '{{#if (not-eq @size "s")}}1{{else}}0{{/if}}',
    'Note: this block rendered for several tags of @size, and now renders for "z" too.',
  ),
  'negated-for-none': gainsZ(NEITHER, 'This block now renders for the new "z" of @size.'),
  'negated-with-a-flag': gainsZ(
    NEITHER.replace('(and', '(and @flag'),
    'This block now renders for the new "z" of @size.',
  ),
  'negated-among-scattered': grows(
    `${TWO} | 'l' | 'xl'`,
    "'z'",
    `${NEITHER}<p>${only('l')}</p><p>${only('xl')}</p>`,
    'Note: this block rendered for several tags of @size, and now renders for "z" too.',
    NO_BRANCH,
    NOTE,
  ),
  scattered: gainsZ(SCATTERED, NO_BRANCH, NOTE),
  'scattered-with-else': grows(
    `${TWO} | 'l'`,
    "'z'",
    `${ELSE}<p>${only('m')}</p>`,
    NO_BRANCH,
    NOTE,
  ),
  'scattered-with-else-last': grows(
    `${TWO} | 'l'`,
    "'z'",
    `<p>${only('m')}</p>${ELSE}`,
    NOTE,
    NO_BRANCH,
  ),
  'scattered-less-one': {
    ...grows(`${TWO} | 'l'`, "'z'", `${SCATTERED}<p>${only('l')}</p>`, NOTE, NOTE),
    now: SCATTERED,
  },
  'scattered-and-mended': { ...gainsZ(SCATTERED, NOTE, NOTE), now: `${SCATTERED}${only('z')}` },
  'scattered-beside-a-chain': gainsZ(CHAIN + SCATTERED, NO_BRANCH, NOTE, NOTE),
  match: gainsZ('{{match @size s=1 else=2}}', ELSE_TAKES),
  'match-with-a-fallback': gainsZ('{{match @size s=1 m=2 unforeseen=3}}', NO_BRANCH),
  'guarded-with-a-fallback': gainsZ(GUARDED.replace('@size}}', '@size report=false}}3'), NO_BRANCH),
  'no-else': gainsZ('{{#if (eq @size "s")}}0{{/if}}', NOTE),
  'one-of-many': grows(`${TWO} | 'l'`, "'z'", ELSE, SEVERAL),
  'old-gap': grows(`${TWO} | 'l'`, "'z'", CHAIN, NO_BRANCH),
  'old-gap-in-siblings': grows(`${TWO} | 'l'`, "'z'", only('s') + only('m'), NO_BRANCH),
  'old-gap-accepted': grows(`${TWO} | 'l'`, "'z'", IGNORE + CHAIN, EXCUSED),
  'old-gap-of-half': grows(`${TWO} | 'l' | 'xl'`, "'z'", CHAIN, NOTE),
  'old-gap-in-decorations': grows(
    `${TWO} | 'l' | 'xl' | 'xs'`,
    "'z'",
    `${only('s')}${only('m')}${only('l')}<p>${only('xl')}</p>`,
    NOTE,
    NOTE,
  ),
  'old-gap-in-one-test': grows(`${TWO} | 'l'`, "'z'", '{{if (is-variant @size "s" "m") 1}}', NOTE),

  'lone-test-gains-a-sibling': {
    ...gainsZ('<i class="a {{if (eq @size "s") "s"}}"></i>'),
    now: '<i class="a {{if (eq @size "s") "s"}} {{if (eq @size "z") "z"}}"></i>',
  },
  'lone-test-gains-a-link': { ...gainsZ(only('s')), now: withLink(only('s'), '(eq @size "z")') },
  'lone-test-gains-a-link-and-loses-its-comment': {
    ...gainsZ(IGNORE + only('s'), 'No branch for "m" of @size.'),
    now: withLink(only('s'), '(eq @size "z")'),
  },
  'siblings-can-now-be-joined': {
    ...grows(TWO, "'m'", `${only('s')} and ${only('m')}`, UNGUARDED),
    now: only('s') + only('m'),
  },
  'chain-written-afresh': {
    ...gainsZ('{{@size}}', 'No branch for "m" of @size.'),
    now: only('s') + only('z'),
  },
  'else-swapped-for-the-new-tag': {
    ...gainsZ(ELSE, 'No branch for "m" of @size.'),
    now: withLink(only('s'), '(eq @size "z")'),
  },

  'helper-over-several-lines': gainsZ(
    withLink(CHAIN, '(concat\n    @size  " a  b"\n  )'),
    unsure('(concat @size " a  b")'),
    unread('(concat @size " a  b")'),
  ),
  'flag-before-the-else': { ...gainsZ(ELSE, unsure('@flag')), now: withLink(ELSE, '@flag') },
  'flag-at-the-end': { ...gainsZ(CHAIN, unsure('@flag')), now: withLink(CHAIN, '@flag') },
  'flag-in-the-else': {
    ...gainsZ(ELSE, unsure('@flag')),
    now: ELSE.replace('1', '<b>{{if @flag 9}}</b>'),
  },
  'flag-in-an-arm': {
    ...gainsZ('{{match @size s=1 else=2}}', unsure('@flag')),
    now: '{{match @size s=1 else=(if @flag 9 2)}}',
  },
  'flag-among-siblings': {
    ...gainsZ(only('s') + only('m'), unsure('@flag')),
    now: `${only('s')}${only('m')}{{#if @flag}}9{{/if}}`,
  },
  'flag-accepted': { ...gainsZ(CHAIN), now: NAMING_Z + withLink(CHAIN, '@flag') },
  'flag-in-another-branch': {
    ...gainsZ(ELSE, ELSE_TAKES),
    now: ELSE.replace('0', '{{if @flag 0}}'),
  },
  'flag-elsewhere': { ...gainsZ(CHAIN, NO_BRANCH), now: `{{#if @flag}}9{{/if}}${CHAIN}` },
  'flag-once-more': {
    ...gainsZ(ELSE.replace('0', '{{if @flag 0}}'), unsure('@flag')),
    now: withLink(ELSE.replace('0', '{{if @flag 0}}'), '@flag'),
  },
  'helper-that-stood-above-a-getter': {
    ...gainsZ(
      '{{#if (concat @size)}}<p>{{if this.isSmall 0 1}}</p>{{/if}}',
      'Note: this.isSmall tests @size, and never names the new "z".',
    ),
    now: '<p>{{if this.isSmall 0 1}}</p>',
    members: "get isSmall() { return this.args.size === 's'; }",
  },
  'flag-that-was-there': gainsZ(withLink(CHAIN, '@flag'), NO_BRANCH),
  'helper-that-was-there': gainsZ(
    withLink(CHAIN, '(concat @size)'),
    unsure('(concat @size)'),
    unread('(concat @size)'),
  ),
  optional: grows(`${TWO} | undefined`, "'z'", ELSE, ELSE_TAKES),
  'only-null': grows(TWO, 'null', ELSE),
  untested: gainsZ('{{@size}} {{eq @size @size}}'),
  'was-ignored': gainsZ(IGNORE + CHAIN, EXCUSED),
  'now-ignored': { ...gainsZ(ELSE), now: NAMING_Z + ELSE },
  'now-ignored-with-no-list': { ...gainsZ(ELSE, acceptsAll('"z"')), now: IGNORE + ELSE },
  'now-ignored-with-no-parentheses': {
    ...gainsZ(only('s'), acceptsAll('"z"')),
    now: `{{! ember-variants-ignore "z" }}\n${only('s')}`,
  },
  'now-ignored-with-its-old-gap': {
    ...grows(`${TWO} | 'l'`, "'z'", CHAIN, acceptsAll('"z", "l"')),
    now: IGNORE + CHAIN,
  },
  'match-was-ignored': gainsZ(IGNORE + MATCH, NO_BRANCH),
  'match-now-ignored': { ...gainsZ(MATCH, FOR_GLINT, NO_BRANCH), now: NAMING_Z + MATCH },
  'guarded-now-ignored': { ...gainsZ(GUARDED, FOR_GLINT, NO_BRANCH), now: IGNORE + GUARDED },
  'match-with-an-else-now-ignored': {
    ...gainsZ(MATCH.replace('m=', 'else=')),
    now: NAMING_Z + MATCH.replace('m=', 'else='),
  },
  'no-longer-ignored': { ...gainsZ(IGNORE + CHAIN, NO_BRANCH), now: CHAIN },
  handled: { ...gainsZ(ELSE), now: MENDED },

  'each-of-two': gainsZ(ELSE + ELSE, ELSE_TAKES, ELSE_TAKES),
  'one-of-two-accepted': {
    ...gainsZ(`${ELSE}\n${ELSE}`, ELSE_TAKES),
    now: `${NAMING_Z}${ELSE}\n${ELSE}`,
  },
  'one-of-two-mended': { ...gainsZ(ELSE + ELSE, ELSE_TAKES), now: MENDED + ELSE },
  'named-above': { ...gainsZ(ELSE, ELSE_TAKES), now: `<b hidden={{eq @size "z"}}></b>${ELSE}` },
  'named-beside-an-else': { ...gainsZ(ELSE, ELSE_TAKES), now: only('z') + ELSE },
  'named-in-the-else': { ...gainsZ(ELSE), now: ELSE.replace('1', `<b>${only('z')}</b>`) },
  'named-in-a-branch-that-it-may-miss': {
    ...gainsZ(ELSE.replace('(eq @size "s")', '(or @flag $&)'), ELSE_TAKES),
    now: ELSE.replace('(eq @size "s")}}0', `(or @flag (eq @size "s"))}}<b>${only('z')}</b>`),
  },
  'taken-beside': { ...gainsZ(CHAIN + CHAIN), now: CHAIN + CHAIN + only('z') },
  'turned-away-above': { ...gainsZ(ELSE), now: `{{#unless (eq @size "z")}}${ELSE}{{/unless}}` },
  siblings: gainsZ(only('s') + only('m'), NO_BRANCH),
  'same-tests-in-other-words': {
    ...gainsZ(ELSE, RENDERS.replace('block', 'branch')),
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
  'union-is-replaced': {
    ...edits(
      "export type Size = 'p' | 'q';",
      /'.*'/,
      "'x' | 'y' | 'z'",
      ELSE.replace('"s"', '"p"'),
    ),
    now: ELSE.replace('"s"', '"x"'),
  },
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
    '@size is never "s". It can only be "m".',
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
      "\nimport { concat, hash } from '@ember/helper';\nimport { RenderVariant } from 'ember-variants';";
    const filesAt = (when, templateOf) =>
      Object.assign(
        {},
        ...Object.entries(CASES).map(([name, one]) => {
          const parts = { ...sized(`./${name}-type`, templateOf(one)), members: one.members };
          parts.args += '; flag: boolean';
          if (/^(rendered|helper)/.test(name)) parts.types += IMPORTS;
          return { [`${name}-type.ts`]: one[when], ...component(name, isLoose, parts) };
        }),
      );

    const app = createApp(
      checker,
      'since',
      filesAt('before', ({ template }) => template),
    );
    commit(app.folder);
    // One template does not parse yet.
    const unchanged = await app.checkToFailure('--since', 'main', '--format', 'json');
    app.write(filesAt('after', ({ template, now }) => now ?? template));
    // A template starts on another line in each kind of file.
    const findings = (await app.findings('--since', 'main')).map((one) => ({
      ...one,
      message: one.message.replace(/(?<=ignore on line )\d+/, 'N'),
    }));

    it('lists nothing while nothing has changed', () => {
      assert.equal(unchanged.stdout, '[]\n');
      assert.match(unchanged.stderr, /^did-not-parse\.\S+ {2}Does not parse.*\n$/);
    });

    for (const [name, { messages }] of Object.entries(CASES))
      it(name, () => assertMessages(findings, name, messages));
  });
}

describe('the summary', () => {
  const SIZE = `export type Size = ${TWO};`;
  async function summaryOf(added, before, after = before) {
    const files = (template) => component('a', true, sized('./size', template));
    const app = createApp(LOOSE, 'summary', { 'size.ts': SIZE, ...files(before) });
    commit(app.folder);
    app.write({ 'size.ts': SIZE.replace(';', `${added};`), ...files(after) });
    return (await app.check('--since', 'main')).stdout.split('\n').at(-2);
  }

  it('names a new tag that every decision handles', async () =>
    assert.equal(
      await summaryOf(" | 'z'", ELSE + ELSE, MENDED + MENDED),
      'No problems since main. New: "z", which reaches 2 decisions.',
    ));

  it('counts a decision once, and what could not be read as a quiet note', async () =>
    assert.equal(
      await summaryOf(" | 'y' | 'z'", `${ELSE}{{if (concat (concat @size)) 1}}`),
      '1 problem since main. New: "y", "z", which reach 2 decisions. 1 quiet note (--verbose).',
    ));

  it('names none if no union has grown', async () =>
    assert.equal(await summaryOf('', ELSE, `\n${ELSE}`), 'No problems since main.'));
});

describe('a complete chain of getters', () => {
  const chain = '{{#if this.isS}}0{{else if this.isM}}1{{/if}}';
  const members = `get isS() { return this.args.size === 's'; }
get isM() { return this.args.size === 'm'; }
get isOdd() { return /^z/.test(this.args.size); }`;

  for (const [where, template] of [
    ['above', `{{#unless this.isOdd}}${chain}{{/unless}}`],
    ['beside', `${chain}{{#if this.isOdd}}9{{/if}}`],
  ]) {
    it(`gets a note that is listed, with an unreadable condition ${where} it`, async () => {
      const app = createApp(LOOSE, 'doubt', {
        'size.ts': `export type Size = ${TWO};`,
        ...component('a', true, { ...sized('./size', template), members }),
      });
      commit(app.folder);
      app.write({ 'size.ts': `export type Size = ${TWO} | 'z';` });

      const { stdout } = await app.check('--since', 'main');
      assert.match(
        stdout,
        /^a\.hbs\S+ {2}Note: this\.isS tests @size, and never names the new "z"\.$/m,
      );
      assert.match(stdout, /^No problems since main, and 1 note\..* 1 quiet note/m);
    });
  }
});
