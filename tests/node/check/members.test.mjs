// `check --since`, for unions that a type guard narrows, and for enums.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import { assertMessages, commit, component, createApp, LOOSE, strict } from './harness.mjs';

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
export class NotFound extends Error {}
export class Invalid extends Error { fields = [''] }
export class Limited extends Error { retryAfter = 0 }
export class Gone extends NotFound { since = 0 }
export class Lost extends Error {}
export interface Failure { name: string; message: string; code: number }
export class Box<Item> { declare item: Item }
export class Pet { name = '' }
export class Fish extends Pet { fins = 2 }
export class Bird extends Pet { wings = 2 }
export declare function isNotFound(error: object): error is NotFound;
export declare function isFilm(work: object): work is Film;
export declare function isBook(work: object): work is Book;
export declare function isChecked(work: object): work is { isChecked: true };
export declare function isEarly(tag: string): tag is 'a' | 'b';
export declare function assertFilm(work: object): asserts work is Film;
export declare function isLong(work: object): boolean;`;

const SHELF = `export interface Book { isbn: string }
export class Cat { shelf = 0 }
export class Hen { eggs = 1 }
export class Sheet { lines = 0 }
class Page { words = 0 }
export type Hidden = Page;`;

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
const unreadCall = (code, tag) => `Note: ${unread(code, tag)}`;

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

const edited = (before, from, to, template, ...messages) => ({
  types: [before, before.replace(from, to)],
  template,
  messages,
});
const errors = (added, ...rest) => grows('NotFound | Invalid', added, ...rest);
const [IS_FILM, IS_BOOK] = ['(this.isIt @s)', '(this.isOther @s)'];
const guardsWith = (film, book) => `isIt = (s: T.Subject): s is K.Film => ${film};
isOther = (s: T.Subject): s is K.Book => ${book};`;
const FEED = `export class Post { title = ''; status: 'draft' | 'live' = 'live' }
export class Ad { url = ''; status: 'running' | 'paused' = 'paused' }
export class Poll { votes = 0; status: 'draft' | 'over' = 'over' }
export type Subject = Post | Ad;`;
const [POST, AD] = ['Post', 'Ad'].map((name) => `(is-type @s this.T.${name})`);
const TAGGED = "{ type: 'a' } | { type: 'b' }";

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
  'key-that-it-may-have': works('Short', chain(DIRECTOR, AUTHOR), unreadCall(DIRECTOR, 'Short')),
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
    unreadCall('(this.K.isChecked @s)', '"z"').replace('@s,', '@s.kind,'),
    takes('"b"', '"z"').replace('@s', '@s.kind'),
  ),
  'no-guard': works(
    'Album',
    orElse('(this.K.isLong @s)'),
    unreadCall('(this.K.isLong @s)', 'Album'),
  ),
  assertion: works(
    'Album',
    orElse('(this.K.assertFilm @s)'),
    unreadCall('(this.K.assertFilm @s)', 'Album'),
  ),
  instanceof: grows('Cat | Dog', 'Hen', orElse('this.isCat'), unread('this.isCat', 'Hen')),

  'guard-casts-and-compares': {
    ...works('Album', chain(IS_FILM, IS_BOOK), noBranch('Album')),
    members: guardsWith(
      '(s as K.Film).director !== undefined',
      '!!s && (s as K.Book).author != null',
    ),
  },
  'guard-compares-a-string': {
    ...works('Album', chain(IS_FILM, IS_BOOK), noBranch('Album')),
    members: guardsWith("s.title === 'film'", "s !== undefined && s.title === 'book'"),
  },
  'guard-compares-the-tag': {
    ...grows(TAGGED, "{ type: 'z' }", orElse(IS_FILM)),
    members: "isIt = (s: T.Subject): s is { type: 'a' } => ['a', 'z'].includes(s.type);",
  },
  'guard-compares-a-tag-that-is-lost': {
    ...grows(TAGGED, 'Album', orElse(IS_FILM), takes('{ type: "b"; }', 'Album')),
    members: "isIt = (s: T.Subject): s is { type: 'a' } => (s as { type: string }).type === 'a';",
  },
  'guard-compares-a-status': {
    ...becomes(
      "{ status: 'a' | 'b' }",
      "{ status: 'a' | 'b' | 'z' }",
      orElse(IS_FILM),
      'The else of (this.isIt @s) stood for "b" of @s.status, and now takes "z" too.',
    ),
    members: "isIt = (s: T.Subject): s is { status: 'a' } => s.status === 'a';",
  },
  'guard-narrows-a-field': {
    ...becomes(
      '{ type: string; detail: Film | string }',
      '{ type: string; detail: Film | string | Album }',
      orElse(IS_FILM),
      unread(IS_FILM, 'Album').replace('@s,', '@s.detail,'),
    ),
    members: "isIt = (s: T.Subject): s is T.Subject & { detail: string } => s.type === 'Text';",
  },
  'guard-narrows-a-field-of-a-field': {
    ...becomes(
      '{ item: { id: 1; body: Film | string } }',
      '{ item: { id: 1; body: Film | string | Album } }',
      orElse(IS_FILM),
      unread(IS_FILM, 'Album').replace('@s,', '@s.item.body,'),
    ),
    members: 'declare isIt: (s: T.Subject) => s is T.Subject & { item: { body: string } };',
  },

  'class-of-its-shape': errors(
    'Limited',
    chain(type('Invalid'), type('NotFound')),
    noBranch('Limited'),
  ),
  'class-of-its-shape-first': errors(
    'Limited',
    chain(type('NotFound'), type('Invalid')),
    noBranch('Limited'),
  ),
  'class-of-just-its-shape': errors('Lost', orElse(type('NotFound')), takes('Invalid', 'Lost')),
  'class-that-extends-it': errors('Gone', chain(type('Invalid'), type('NotFound'))),
  'class-of-the-library': {
    ...grows('Cat | Invalid', 'Limited', orElse('(is-type @s this.Error)')),
    members: 'Error = Error;',
  },
  'class-with-a-parameter': grows('Box<1> | Cat', 'Box<2>', orElse(type('Box'))),
  'class-beside-an-array': grows('1[] | Cat', '2[]', orElse('(is-type @s "array" this.K.Dog)')),
  'interface-of-its-shape': errors(
    'Failure',
    chain(type('Invalid'), type('NotFound')),
    unreadCall(type('NotFound'), 'Failure'),
  ),
  'own-guard-of-a-shape': errors(
    'Limited',
    chain(type('Invalid'), '(this.K.isNotFound @s)'),
    unreadCall('(this.K.isNotFound @s)', 'Limited'),
  ),
  'own-guard-of-a-subclass': errors('Gone', chain(type('Invalid'), '(this.K.isNotFound @s)')),

  'class-gains-a-state': edited(FEED, "'running'", "'running' | 'ended'", orElse(POST)),
  'classes-gain-states': {
    ...edited(FEED, '', '', orElse(POST)),
    before: FEED.replace(/status.*'/g, ''),
  },
  'new-class-shares-a-state': edited(
    FEED,
    '| Ad',
    '| Ad | Poll',
    chain(POST, AD),
    noBranch('Poll'),
  ),
  'getter-of-each-class': edited(
    FEED.replace(/status.*'/g, 'get isPaid() { return true; }'),
    '| Ad',
    '| Ad | Poll',
    orElse('@s.isPaid'),
    unread('@s.isPaid', 'Poll'),
  ),

  'base-becomes-its-subclasses': becomes('Pet | Cat', 'Fish | Bird | Cat', orElse(type('Cat'))),
  'base-becomes-them-beside-a-new-one': becomes(
    'Pet | Cat',
    'Fish | Bird | Cat | Hen',
    chain(type('Cat'), type('Pet')),
    noBranch('Hen'),
  ),
  'shape-becomes-its-subtypes': becomes(
    'Film | { author: string }',
    'Film | Book | Poem',
    orElse(DIRECTOR),
  ),
  'class-becomes-two-of-its-shape': becomes(
    'Cat | NotFound',
    'Cat | Lost | Limited',
    orElse(type('Cat')),
    takes('Lost', 'Limited'),
  ),
  'string-becomes-literals': becomes('string | Cat', "'a' | 'b' | Cat", orElse(type('Cat'))),
  'literals-in-place-of-string': becomes(
    'string',
    "'a' | 'b' | 'c'",
    chain('(eq @s "a")', '(eq @s "b")'),
  ),
  'literals-in-place-of-the-rest': becomes(
    "'a' | 'b' | (string & {})",
    "'a' | 'b' | 'c'",
    chain('(eq @s "a")', '(eq @s "b")'),
  ),
  'literals-beside-the-rest': grows(
    "'a' | 'b' | (string & {})",
    "'c'",
    chain('(eq @s "a")', '(eq @s "b")'),
    noBranch('"c"'),
  ),

  namesakes: grows(
    "Film | import('./shelf/book').Book",
    'Book',
    chain(DIRECTOR, '(has-key @s "isbn")'),
    noBranch('import("kinds").Book'),
  ),
  'class-gains-a-namesake': grows(
    'Cat | Dog',
    "import('./shelf/book').Cat",
    orElse(type('Cat')),
    takes('Dog', 'import("shelf/book").Cat'),
  ),
  'class-gains-a-namesake-of-its-shape': grows(
    'Cat | Hen',
    "import('./shelf/book').Hen",
    chain(type('Cat'), type('Hen')),
    noBranch('import("shelf/book").Hen'),
  ),
  'namesake-takes-the-bare-name': edited(
    "export type Subject = import('./shelf/book').Sheet | Dog;",
    ';',
    ' | Sheet;\nclass Sheet { cells = 0 }',
    chain('(has-key @s "lines")', type('Dog')),
    noBranch('Sheet'),
  ),
  'namesakes-that-are-not-exported': edited(
    "export type Subject = import('./shelf/book').Hidden | Dog;",
    ';',
    ' | Page;\nclass Page { url = 0 }',
    chain('(has-key @s "words")', type('Dog')),
    noBranch('import("namesakes-that-are-not-exported-type").Page'),
  ),
  'namesake-is-removed': becomes(
    "Cat | Dog | import('./shelf/book').Cat",
    "Dog | import('./shelf/book').Cat",
    orElse(type('Dog')),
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
  'enum-member-is-renamed': gears('Low, Top', 'Low, High', orElse(LOW), unnamed('Gear.High')),
  'enum-member-among-several-is-renamed': gears(
    'Low, Mid, Top',
    'Low, Mid, High',
    orElse(LOW),
    unnamed('Gear.High'),
  ),
  'enum-member-keeps-its-string': gears(
    "Low = 'l', Top = 't'",
    "Low = 'l', High = 't'",
    orElse(LOW),
  ),
  'enum-member-becomes-two': gears(
    'Low, Top',
    'Low, High, Max',
    orElse(LOW),
    takes('Gear.Top', 'Gear.High, Gear.Max'),
  ),
  'table-member-becomes-two': table(
    'Low, Top',
    'Low, High, Max',
    orElse(LOW),
    takes('Top', '1, 2'),
  ),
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
      Object.assign({ 'kinds.ts': KINDS, 'shelf/book.ts': SHELF }, ...filesAt(false)),
    );
    commit(app.folder);
    app.write(Object.assign({}, ...filesAt(true)));
    const findings = await app.findings('--since', 'main');

    for (const [name, { messages }] of Object.entries(CASES)) {
      const spelt = messages.map((message) => (isLoose ? message : strict(message)));
      it(name, () => assertMessages(findings, name, spelt));
    }

    it('no guard gives a finding without --since', async () =>
      assert.deepEqual(
        (await app.findings()).filter(({ file }) => !/^(enum|table|constant|literals)-/.test(file)),
        [],
      ));
  });
}
