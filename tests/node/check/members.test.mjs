// `check --since`, for unions that a type guard narrows, and for enums.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import { assertMessages, commit, component, createApp, LOOSE } from './harness.mjs';

const KINDS = `export interface Film { title: string; director: string }
export interface Book { title: string; author: string }
export interface Novel { title: string; author: string }
export interface Poem { verses: number; author: string }
export interface Album { title: string; artist: string }
export interface Short { minutes: number; director?: string }
export class Cat { lives = 9 }
export class Dog { tricks = 0 }
export class Puppy extends Dog { weeks = 8 }
export class Hen { eggs = 1 }
export declare function isFilm(work: object): work is Film;
export declare function isBook(work: object): work is Book;
export declare function isChecked(work: object): work is { isChecked: true };
export declare function isEarly(tag: string): tag is 'a' | 'b';
export declare function assertFilm(work: object): asserts work is Film;
export declare function isLong(work: object): boolean;`;

const MEMBERS = `T = T; K = K;
get isFilm() { return K.isFilm(this.args.s as object); }
get isCat() { return this.args.s instanceof K.Cat; }`;

const chain = (...conditions) =>
  `${conditions.map((one, index) => `{{${index ? 'else ' : '#'}if ${one}}}${index}`).join('')}{{/if}}`;
const orElse = (...conditions) => chain(...conditions).replace('{{/', '{{else}}9{{/');
const [DIRECTOR, AUTHOR, ARTIST] = ['director', 'author', 'artist'].map(
  (key) => `(has-key @s "${key}")`,
);
const type = (name) => `(is-type @s ${/^[A-Z]/.test(name) ? `this.K.${name}` : `"${name}"`})`;

const noBranch = (tag, subject = '@s') => `No branch for the new ${tag} of ${subject}.`;
const takes = (old, tag) => `The else stood for ${old} of @s, and now takes ${tag} too.`;
const unnamed = (tag) => `Note: tests @s, and never names the new ${tag}.`;
const unread = (code, tag) =>
  `${code} could not be worked out, and reads @s, which has the new ${tag}.`;

const becomes = (before, after, template, ...messages) => ({
  types: [before, after].map((one) => `export type Subject = ${one};`),
  template,
  messages,
});
const grows = (before, added, ...rest) => becomes(before, `${before} | ${added}`, ...rest);
const works = (added, ...rest) => grows('Film | Book', added, ...rest);
const reactions = (...rest) =>
  grows("import('ember-variants').Reaction", "{ type: 'Poll' }", ...rest);
const gears = (before, after, template, ...messages) => ({
  types: [before, after].map((one) => `export enum Gear { ${one} }\nexport type Subject = Gear;`),
  template,
  messages,
});
const table = (before, after, template, ...messages) => ({
  types: [before, after].map(
    (one) => `export const Gear = { ${one.split(', ').map((name, n) => `${name}: ${n}`)} } as const;
export type Subject = (typeof Gear)[keyof typeof Gear];`,
  ),
  template,
  messages,
});
const [LOW, MID, TOP] = ['Low', 'Mid', 'Top'].map((name) => `(eq @s this.T.Gear.${name})`);

const CASES = {
  keys: works('Album', chain(DIRECTOR, AUTHOR), noBranch('Album')),
  'key-with-an-else': works('Album', orElse(DIRECTOR), takes('Book', 'Album')),
  'keys-mended': {
    ...works('Album', chain(DIRECTOR, AUTHOR)),
    now: chain(DIRECTOR, AUTHOR, ARTIST),
  },
  'keys-side-by-side': works('Album', chain(DIRECTOR) + chain(AUTHOR), noBranch('Album')),
  'keys-nested': works(
    'Album',
    chain('(has-key @s "title")').replace('0', `<p>${orElse(DIRECTOR)}</p>`),
    takes('Book', 'Album'),
  ),
  'keys-of-an-alias': works(
    'Album',
    `{{#let @s as |one|}}${chain(DIRECTOR, AUTHOR).replaceAll('@s', 'one')}{{/let}}`,
    noBranch('Album', '@s'),
  ),
  'key-negated': works(
    'Album',
    chain(`(not ${DIRECTOR})`),
    'This block stood for Book of @s, and now renders for Album too.',
  ),
  'key-alone': works('Album', `<p hidden={{has-key @s "director"}}></p>`, unnamed('Album')),
  'key-that-it-has-too': works('Poem', chain(DIRECTOR, AUTHOR)),
  'key-that-it-may-have': works('Short', chain(DIRECTOR, AUTHOR), unread(DIRECTOR, 'Short')),
  'key-that-an-old-one-may-have': grows(
    'Short | Book',
    'Album',
    chain(DIRECTOR, AUTHOR),
    noBranch('Album'),
  ),
  'optional-subject': grows(
    'Film | Book | undefined',
    'Album',
    orElse(DIRECTOR),
    takes('Book', 'Album'),
  ),
  classes: grows('Cat | Dog', 'Hen', chain(type('Cat'), type('Dog')), noBranch('Hen')),
  subclass: grows('Cat | Dog', 'Puppy', chain(type('Cat'), type('Dog'))),
  primitives: grows(
    'string | number',
    'Date',
    chain(type('string'), type('number')),
    noBranch('Date'),
  ),
  'literal-beside-a-guard': grows(
    "'auto' | number",
    'Date',
    chain('(eq @s "auto")', type('number')),
    noBranch('Date'),
  ),
  'our-guards': reactions(
    chain('(is-emoji-reaction @s)', '(is-comment-reaction @s)'),
    noBranch('"Poll"', '@s.type'),
  ),
  'guard-beside-a-tag': reactions(
    chain('(eq @s.type "Comment")', '(is-emoji-reaction @s)'),
    noBranch('"Poll"', '@s.type'),
  ),
  'new-member-has-no-tag': grows(
    "import('ember-variants').Reaction",
    'Album',
    chain('(is-emoji-reaction @s)', '(is-comment-reaction @s)'),
    noBranch('Album'),
  ),
  'own-guards': works(
    'Album',
    chain('(this.K.isFilm @s)', '(this.K.isBook @s)'),
    noBranch('Album'),
  ),
  'guard-of-tags': grows(
    "'a' | 'b' | 'c'",
    "'z'",
    orElse('(this.K.isEarly @s)'),
    takes('"c"', '"z"'),
  ),
  'guard-in-a-getter': works(
    'Album',
    orElse('this.isFilm'),
    'The else of this.isFilm stood for Book of @s, and now takes Album too.',
  ),
  'guard-above-a-chain': grows(
    "{ kind: 'a' } | { kind: 'b' }",
    "{ kind: 'z' }",
    chain('(this.K.isChecked @s)').replace('0', `<p>${orElse('(eq @s.kind "a")')}</p>`),
    unread('(this.K.isChecked @s)', '"z"').replace('@s,', '@s.kind,'),
    takes('"b"', '"z"').replace('@s', '@s.kind'),
  ),
  'no-guard': works('Album', orElse('(this.K.isLong @s)'), unread('(this.K.isLong @s)', 'Album')),
  assertion: works(
    'Album',
    orElse('(this.K.assertFilm @s)'),
    unread('(this.K.assertFilm @s)', 'Album'),
  ),
  instanceof: grows('Cat | Dog', 'Hen', orElse('this.isCat'), unread('this.isCat', 'Hen')),

  namesakes: grows(
    "Film | import('./shelf/book').Book",
    'Book',
    chain(DIRECTOR, '(has-key @s "isbn")'),
    noBranch('import("kinds").Book'),
  ),
  'optional-tag': grows(
    "{ type?: 'card'; id: 1 } | { type: 'fn'; run: 1 }",
    "{ type: 'cmd' }",
    chain('(has-key @s "id")', '(has-key @s "run")'),
    noBranch('"cmd"', '@s.type'),
  ),

  'member-gains-a-field': becomes(
    'Film | { author: 1 }',
    'Film | { author: 1; pages: 1 }',
    orElse(DIRECTOR),
  ),
  'member-is-renamed': becomes('Film | Book', 'Film | Novel', orElse(DIRECTOR)),
  'member-is-replaced': becomes('Film | Book', 'Film | Album', orElse(DIRECTOR), unnamed('Album')),
  'one-is-renamed-and-one-added': becomes(
    'Film | Book',
    'Album | Film | Novel',
    orElse(DIRECTOR),
    takes('Novel', 'Album'),
  ),

  'enum-gains-first': gears(
    'Low, Top',
    'Mid, Low, Top',
    orElse(TOP),
    takes('Gear.Low', 'Gear.Mid'),
  ),
  'enum-gains-between': gears(
    'Low, Top',
    'Low, Mid, Top',
    orElse(LOW),
    takes('Gear.Top', 'Gear.Mid'),
  ),
  'enum-chain': gears('Low, Top', 'Low, Mid, Top', chain(LOW, TOP), noBranch('Gear.Mid')),
  'enum-chain-mended': {
    ...gears('Low, Top', 'Low, Mid, Top', chain(LOW, TOP)),
    now: chain(LOW, MID, TOP),
  },
  'enum-is-reordered': gears('Low, Mid, Top', 'Top, Low, Mid', chain(LOW, MID)),
  'enum-loses-one': gears('Off, Low, Mid, Top', 'Low, Mid, Top', orElse(LOW, MID)),
  'enum-member-is-renamed': gears('Low, Top', 'Low, High', orElse(LOW)),
  'enum-value-is-edited': gears("Low = 'l', Top = 't'", "Low = 'l', Top = 'top'", orElse(LOW)),
  'table-gains-between': table('Low, Top', 'Low, Mid, Top', orElse(TOP), takes(0, 1)),
  'table-gains-after-the-test': table('Low, Top', 'Low, Mid, Top', orElse(LOW), takes(2, 1)),
  'table-is-reordered': table('Low, Mid, Top', 'Top, Low, Mid', orElse(LOW, MID)),
  'table-in-a-getter': {
    ...table(
      'Low, Top',
      'Low, Mid, Top',
      orElse('this.isTop'),
      'The else of this.isTop stood for 0 of @s, and now takes 1 too.',
    ),
    members: 'get isTop() { return this.args.s === T.Gear.Top; }',
  },
  'constant-is-edited': {
    types: [0, 1].map((n) => `export const FIRST = ${n};\nexport type Subject = 0 | 1 | 2;`),
    template: orElse('(eq @s this.T.FIRST)', '(eq @s 2)'),
    messages: [],
  },
  'enum-by-number': gears(
    'Low, Top',
    'Low, Mid, Top',
    chain('(eq @s 0)', '(eq @s 1)'),
    'No branch for Gear.Top of @s.',
  ),
  'enum-by-number-with-an-else': gears(
    'Low, Top',
    'Low, Mid, Top',
    '{{match @s 1="top" else="low"}}',
    takes('Gear.Low', 'Gear.Top'),
  ),
  'literals-become-an-enum': {
    ...gears('', "A = 'a', B = 'b', Z = 'z'", orElse('(eq @s "a")'), takes('Gear.B', 'Gear.Z')),
    before: "export type Subject = 'a' | 'b';",
  },
};

for (const checker of inThisRun(LOOSE, 'Glint 2', 'Glint 1.1 .hbs', 'Glint 2 at 1.5')) {
  await describe(`guards and enums on ${checker}`, async () => {
    const isLoose = checker.endsWith('.hbs');
    const names = KINDS.match(/(?<=^export (interface|class) )\w+/gm).join(', ');
    const filesAt = (isNow) =>
      Object.entries(CASES).map(
        ([name, { types, before = types[0], template, now = template, members = '' }]) => ({
          [`${name}-type.ts`]: `import type { ${names} } from './kinds';\n${isNow ? types[1] : before}`,
          ...component(name, isLoose, {
            types: `import * as K from './kinds';\nimport * as T from './${name}-type';`,
            args: 's: T.Subject',
            members: MEMBERS + members,
            template: isNow ? now : template,
          }),
        }),
      );

    const app = createApp(
      checker,
      'members',
      Object.assign(
        { 'kinds.ts': KINDS, 'shelf/book.ts': 'export interface Book { isbn: string }' },
        ...filesAt(false),
      ),
    );
    commit(app.folder);
    app.write(Object.assign({}, ...filesAt(true)));
    const findings = await app.findings('--since', 'main');

    for (const [name, { messages }] of Object.entries(CASES)) {
      const spelt = messages.map((message) =>
        isLoose ? message : message.replace('has-key', 'hasKey'),
      );
      it(name, () => assertMessages(findings, name, spelt));
    }

    it('no guard gives a finding without --since', async () =>
      assert.deepEqual(
        (await app.findings()).filter(({ file }) => !/^(enum|table|constant|literals)-/.test(file)),
        [],
      ));
  });
}
