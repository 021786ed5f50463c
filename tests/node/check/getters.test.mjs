// A getter, or a function that is given the subject, is the test that it holds.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import {
  assertMessages,
  commit,
  components,
  createApp,
  FULL_TYPES,
  LOOSE,
  REGISTRY,
  verdictsOf,
} from './harness.mjs';

const typesWith = (added) => `export type Tag = 'a' | 'b'${added && " | 'z'"};
export enum Gear { A = 'a', B = 'b'${added && ", Z = 'z'"} }
export const TAGS = { A: 'a', B: 'b' } as const;
export const FIRST = [TAGS.A] as const;
export const OPEN: Tag[] = ['a'];
export declare const FROZEN: readonly ['a'];
export default function isFirst({ s }: { s: Tag }) { return s === 'a'; }`;

const modelsWith = (added) => `import { cached } from '@glimmer/tracking';
import EmberObject, { computed, get } from '@ember/object';
import { alias, and, equal, not, readOnly as only } from '@ember/object/computed';
import * as macros from '@ember/object/computed';
import type { Gear, Tag } from './types';
declare const other: MethodDecorator;
export class Base {
  declare s: string;
  declare flag: boolean;
  get isA() { return this.s === 'a'; }
  get isInherited() { return this.isOverridden; }
  get isOverridden() { return false; }
  is(tag: string) { return this.s === tag; }
}
export class Model extends Base {
  declare s: Tag;
  declare gear: Gear;
  declare only: Exclude<Tag, 'b'>;
  declare grown: boolean | Extract<Tag, 'z'>;
  declare parent?: Model;
  #own: Tag = 'a';
  get isOverridden() { return this.s !== 'b'; }
  @cached get isCached() { return this.isA; }
  @computed('s') get isComputed() { return this.isA; }
  @other get isDecorated() { return this.isA; }
  get isPrivate() { return this.#own === 'a'; }
  get isB() { return this.s === 'b'; }
  get isMended() { return this.s === 'a'${added && " || this.s === 'z'"}; }
  get ${added ? 'isRenamed' : 'wasNamed'}() { return this.s === 'a'; }
  get isUp(): boolean { return !!this.parent?.isUp; }
  get isSuper() { return super.isA; }
  get isByFunction() { return get(this, 'parent.s') === 'a'; }
  @equal('s', 'a') declare isEqual: boolean;
  @macros.equal('parent.s', 'a') declare isParentEqual: boolean;
  @only('isEqual') declare isReadOnly: boolean;
  @alias('s') declare tag: Tag;
  @computed('s', function (this: Model) { return this.isA; }) declare isComputedField: boolean;
  @and('parent.{flag,isA}') declare isBoth: boolean;
  @and('{parent,parent.parent}.{flag,s}') declare isEach: boolean;
  @not('isEqual') declare isNot: boolean;
}
export class Classic extends EmberObject {
  declare s: Tag;
  declare map: Map<string, Tag>;
  get isA() { return this.get('s') === 'a'; }
  get isInMap() { return this.map.get('s') === 'a'; }
}
export class Twin { declare s: Tag; get isA() { return this.s === 'b'; } }
export declare class Declared { s: Tag; get isA(): boolean; }`;

const IMPORTS = `import { get } from '@ember/helper';
import type ObjectProxy from '@ember/object/proxy';
import CAST from './cast';
import FIXED from './fixed';
import isFirst, { FIRST, FROZEN, Gear, OPEN, TAGS, type Tag } from './types';
import type { Classic, Declared, Model, Twin } from './models';`;
const ARGS =
  's: Tag; m: Model; maybe?: Model; either: Model | Twin; declared: Declared; classic: Classic; proxy: ObjectProxy<Model>; all: Model[]; loose: any';

const orElse = (condition) => `{{#if ${condition}}}1{{else}}2{{/if}}`;
const takes = (getter, subject, tag = '"b"', added = '"z"') =>
  `The else of ${getter} stood for ${tag} of ${subject}, and now takes ${added} too.`;
const renders = (getter, subject, tag) =>
  `This block stood for ${tag} of ${subject}, which ${getter} tests, and now renders for "z" too.`;
const getters = (count, bodyOf) =>
  Array.from({ length: count }, (_, n) => {
    const body = n < count - 1 ? bodyOf(`this.g${n + 1}`) : "this.args.s === 'a'";
    return `get g${n}(): boolean { return ${body}; }`;
  }).join('\n');
const hidden = (code) => `[${code}].every(Boolean)`;
const unread = (getter, subject) =>
  `${getter} could not be worked out, and reads ${subject}, which has the new "z".`;
const of = (template, ...messages) => ({ template, messages });
const onModel = (name, ...messages) => of(orElse(`@m.${name}`), ...messages);
const own = (body, ...messages) => ({
  ...of(orElse('this.it'), ...messages),
  members: `get it() { ${body} }`,
});
const part = (...rest) => ({ ...own(...rest), template: orElse('this.it.isA') });
const PART_UNREAD = unread('this.it.isA', '@s');
const [TAKES, UNREAD] = [takes('this.it', '@s'), unread('this.it', '@s')];

const CASES = {
  own: own("return this.args.s === 'a';", TAKES),
  reversed: own("return 'a' == (this.args.s as string);", TAKES),
  negated: own("return this.args.s !== 'a';", renders('this.it', '@s', '"b"')),
  unpacked: own('const { args: { s: tag } } = this, is = tag === TAGS.A; return !!is;', TAKES),
  optional: own('return this.args.maybe && this.args.maybe?.isA;', takes('this.it', '@maybe.s')),
  enum: own('return this.args.m.gear === Gear.A;', takes('this.it', '@m.gear', 'Gear.B', 'Gear.Z')),
  list: own('return [...FIRST].includes(this.args.s as never);', TAKES),
  'list-by-type': own('return (FROZEN as readonly string[]).includes(this.args.s);', TAKES),
  'calls-a-function': own('return isFirst(this.args);', TAKES),
  inherited: onModel('isA', takes('@m.isA', '@m.s')),
  overridden: onModel('isInherited', renders('@m.isInherited', '@m.s', '"a"')),
  cached: onModel('isCached', takes('@m.isCached', '@m.s')),
  computed: onModel('isComputed', takes('@m.isComputed', '@m.s')),
  private: onModel('isPrivate', takes('@m.isPrivate', '@m.#own')),
  method: of(orElse('(@m.is "a")'), takes('(@m.is "a")', '@m.s')),
  function: of(orElse('(isFirst @m)'), takes('(isFirst @m)', '@m.s')),
  field: { ...of(orElse('(this.it @m)'), takes('(this.it @m)', '@m.s')), members: 'it = isFirst;' },
  let: of(`{{#let @m.isA as |is|}}${orElse('is')}{{/let}}`, takes('@m.isA', '@m.s')),
  chain: of(
    '{{#if @m.isA}}1{{else if @m.isB}}2{{/if}}',
    'No branch for the new "z" of @m.s, which @m.isA tests.',
  ),
  alias: {
    ...of(
      '{{#if (eq this.m.s "a")}}1{{else if @m.isB}}2{{/if}}',
      'No branch for the new "z" of this.m.s, which @m.isB tests.',
    ),
    members: 'get m() { return this.args.m; }',
  },
  bare: of('<p hidden={{@m.isA}}></p>', 'Note: @m.isA tests @m.s, and never names the new "z".'),
  renamed: { ...onModel('wasNamed', takes('@m.isRenamed', '@m.s')), now: orElse('@m.isRenamed') },
  'made-of-a-test': {
    ...of(orElse('(eq @m.s "a")'), takes('@m.isA', '@m.s')),
    now: orElse('@m.isA'),
  },

  equal: onModel('isEqual', takes('@m.isEqual', '@m.s')),
  'equal-of-a-path': onModel('isParentEqual', takes('@m.isParentEqual', '@m.parent.s')),
  'read-only': onModel('isReadOnly', takes('@m.isReadOnly', '@m.s')),
  'aliased-tag': of(
    '{{#if (eq @m.tag "a")}}1{{else if @m.isB}}2{{/if}}',
    'No branch for the new "z" of @m.tag, which @m.isB tests.',
  ),
  get: of(orElse('@classic.isA'), takes('@classic.isA', '@classic.s')),
  'get-function': onModel('isByFunction', takes('@m.isByFunction', '@m.parent.s')),
  'early-return': own("if (this.args.s !== 'a') { return false; } return true;", TAKES),
  'no-last-return': own("if (this.args.s === 'a') return true;", TAKES),
  ternary: own("return this.args.s === 'a' ? true : null;", TAKES),
  switch: own(
    "switch (this.args.s) { default: break; case 'a': return true; } return false;",
    TAKES,
  ),
  'switch-that-falls-through': own(
    "switch (this.args.s) { case 'a': case 'b': return true; default: return false; }",
    'No branch for the new "z" of @s, which this.it tests.',
  ),
  boolean: own("return Boolean(this.args.s === 'a');", TAKES),
  'or-false': own('return this.args.maybe?.isA ?? false;', takes('this.it', '@maybe.s')),
  'let-that-stays': own("let { s } = this.args; return s === 'a';", TAKES),
  'bare-with-branches': {
    ...own("if (this.args.s === 'a') return true; return false;"),
    ...of('<p hidden={{this.it}}></p>', 'Note: this.it tests @s, and never names the new "z".'),
  },
  'bare-label': { ...own("return this.args.s === 'a' ? 'A' : 'B';"), template: '{{this.it}}' },

  mended: onModel('isMended'),
  'with-a-flag': own(
    "return this.args.s === 'a' && this.args.m.flag;",
    'Note: the else of this.it took several tags of @s, and now takes "z" too.',
  ),
  'negated-with-a-flag': own(
    "return !(this.args.s === 'a' && this.args.m.flag);",
    'Note: this block rendered for several tags of @s, which this.it tests, and now renders for "z" too.',
  ),
  'partly-read': own(
    "return this.args.s === 'a' || this.args.s > 'x';",
    'Note: this.it tests @s, and never names the new "z".',
  ),
  'return-for-a-flag': own(
    "if (this.args.loose) return false; return this.args.s === 'a';",
    'Note: the else of this.it took several tags of @s, and now takes "z" too.',
  ),
  statements: own("console.log(); return this.args.s === 'a';", UNREAD),
  'let-that-changes': own("let is = this.args.s === 'a'; [is] = [false]; return is;", UNREAD),
  'parameter-that-changes': {
    ...of(orElse('(this.it @s)'), unread('(this.it @s)', 'tag')),
    members: "it = (tag: Tag) => (tag = 'a') && tag === 'a';",
  },
  label: own("return this.args.s === 'a' ? 'A' : '';", UNREAD),
  'test-of-a-label': {
    ...own("return this.args.s === 'a' ? 'A' : 'B';", UNREAD),
    template: '{{#if (eq this.it "A")}}1{{/if}}',
  },
  set: own("return new Set(['a']).has(this.args.s);", UNREAD),
  item: own("return this.args.all[0]?.s === 'a';", unread('this.it', '@all[0].s')),
  'inside-a-call': own("return ![this.args.s === 'a'].every(Boolean);", UNREAD),
  callback: own('return this.args.all.some((one) => one.isA);', unread('this.it', 'one.s')),
  'two-subjects': own('return this.args.s > this.args.m.s;', UNREAD),
  'part-of-an-object': part("return { isA: this.args.s === 'a' };", PART_UNREAD),
  'part-beside-the-subject': part('return { isA: this.args.m.flag, s: this.args.s };'),
  'part-beside-a-variable': part(
    'const label = String(this.args.s); console.log(); return { isA: this.args.m.flag, label };',
  ),
  'part-from-a-variable': part(
    'const isA = /a/.test(this.args.s); console.log(); return { isA };',
    PART_UNREAD,
  ),
  'part-of-a-choice': part(
    "if (this.args.s > 'a') return { isA: false }; return { isA: true };",
    PART_UNREAD,
  ),
  'part-of-a-lookup': part(
    'const all: Record<string, { isA: boolean }> = {}; return all[this.args.s]!;',
    PART_UNREAD,
  ),
  'part-of-a-part': {
    ...own('return { inner: { isA: this.args.m.flag, s: this.args.s }, s: this.args.s };'),
    template: `{{#let this.it.inner as |inner|}}${orElse('inner.isA')}{{/let}}`,
  },
  'returns-a-class': own("return class { isA({ s }: Model) { return s > 'a'; } };"),
  'declares-a-class': own("class Inner { is = (s: Tag) => s > 'a'; } console.log(); return Inner;"),
  'declares-functions-for-a-class': own(
    "function is(s: Tag) { return s > 'a'; } const isNot = (s: Tag) => s < 'a'; return class { all = [is, isNot]; };",
  ),
  'calls-its-own-function': own(
    "function is(s: Tag) { return s > 'a'; } return [is('a'), is(this.args.m.s)].some(Boolean);",
    unread('this.it', '@m.s'),
  ),
  'passes-its-own-function-on': own(
    "const is = () => this.args.s > 'a'; console.log(); return [1].some(is);",
    UNREAD,
  ),
  'calls-its-own-closure': own(
    "const { args } = this; function is() { return args.s > 'a'; } return is();",
    UNREAD,
  ),
  'field-made-once': { ...of(orElse('this.it'), UNREAD), members: "it = this.args.s === 'a';" },
  task: {
    ...of(orElse('this.it.isRunning')),
    members: "it = Object.assign(() => this.args.s === 'a', { isRunning: false });",
  },
  super: onModel('isSuper', unread('@m.isSuper', '@m.s')),
  'computed-field': onModel('isComputedField', unread('@m.isComputedField', '@m.s')),
  'other-macro': onModel('isNot', unread('@m.isNot', '@m.s')),
  'key-with-braces': onModel('isBoth', unread('@m.isBoth', '@m.parent.s')),
  'key-with-two-pairs': onModel('isEach', unread('@m.isEach', '@m.parent.s')),
  'get-of-a-map': of(orElse('@classic.isInMap'), unread('@classic.isInMap', 'this.map.get(…)')),
  'at-the-limit': {
    ...of(orElse('this.g0'), unread('this.g0', '@s')),
    members: getters(25, hidden),
  },
  'past-the-limit': { ...of(orElse('this.g0')), members: getters(26, hidden) },
  'too-deep': { ...of(orElse('this.g0'), unread('this.g0', '@s')), members: getters(120, String) },
  'handed-on': own('const tag = this.args.s; console.log(); return tag;'),
  'no-longer-handed-on': {
    ...of(orElse('(eq this.it "a")'), unread('this.it', '@s')),
    members: "get it() { return this.args.s === 'a' ? 'a' : 'b'; }",
  },
  'had-one-tag': own('return /a/.test(this.args.m.only);', unread('this.it', '@m.only')),
  'was-a-flag': own('return String(this.args.m.grown).length > 4;', unread('this.it', '@m.grown')),
  'method-of-the-tag': own("return this.args.s.startsWith('a');", UNREAD),
  'default-list': own('return CAST.includes(this.args.s);', UNREAD),
  'default-list-that-is-read-only': own('return FIXED.includes(this.args.s);', TAKES),
  'includes-on-a-string': own("return 'a'.includes(this.args.s);", UNREAD),
  'includes-on-a-constant': own('return TAGS.A.includes(this.args.s);', UNREAD),
  'list-that-is-only-read': own(
    "const list: Tag[] = ['a']; return list.includes(this.args.s);",
    TAKES,
  ),
  'list-that-is-added-to': own(
    "const list: Tag[] = ['a'], add = () => list.push('b'); return list.includes(this.args.s);",
    UNREAD,
  ),
  'list-that-is-exported': own('return OPEN.includes(this.args.s);', UNREAD),
  'list-in-a-field': {
    ...of(orElse('this.it'), UNREAD),
    members: "readonly list = ['a']; get it() { return this.list.includes(this.args.s); }",
  },
  'get-through-a-proxy': own("return this.args.proxy.get('isA');", unread('this.it', '@proxy.s')),
  'empty-list': own('const list: Tag[] = []; return list.includes(this.args.s);', UNREAD),
  untyped: own("const { s } = this.args.loose; return s === 'a';"),
  decorated: onModel('isDecorated', unread('@m.isDecorated', '@m.s')),
  differs: of(orElse('@either.isA'), unread('@either.isA', '@either.s')),
  'no-body': of(orElse('@declared.isA'), unread('@declared.isA', '@declared.s')),
  recursive: onModel('isUp'),
  doubling: {
    ...of(orElse('this.g0'), takes('this.g0', '@s')),
    members: `${getters(180, (next) => `this.both(${next}, ${next})`)}
both(a: boolean, b: boolean) { return a && b; }`,
  },
  'ever-more-owners': {
    ...of(orElse('this.g0'), unread('this.g0', 'this.left.args.s')),
    members: `declare left: this; declare right: this;
${getters(2, (next) => `[${next.replace('.', '.left.')}, ${next.replace('.', '.right.')}, this.left.g0].some(Boolean)`)}`,
  },
  lookup: {
    ...of(orElse('(get this.on @s)'), `Note: ${unread('(get this.on @s)', '@s')}`),
    members: 'on = { a: true };',
  },
  branching: {
    ...of(orElse('this.g0'), unread('this.g0', '@s')),
    members: getters(20, (next) => `!${next} || (${next} && this.args.m.flag)`),
  },
};

for (const checker of inThisRun(
  LOOSE,
  'Glint 2',
  'Glint 1.1 .hbs',
  'Glint 2 at 1.0',
  'Glint 2 at 1.5',
)) {
  await describe(`getters on ${checker}`, async () => {
    const isLoose = checker.endsWith('.hbs');
    const filesWith = (added) => ({
      'types.ts': typesWith(added),
      'cast.ts': "export default ['a'] as import('./types').Tag[];",
      'fixed.ts': "export default ['a'] as readonly import('./types').Tag[];",
      'models.ts': modelsWith(added),
      ...(isLoose && {
        'registry.ts': REGISTRY.replace(
          'Truth {}',
          "Truth { isFirst: typeof import('./types').default }",
        ),
      }),
      ...components(
        isLoose,
        Object.fromEntries(
          Object.entries(CASES).map(([name, { template, now = template, members }]) => [
            name,
            { types: IMPORTS, args: ARGS, members, template: added ? now : template },
          ]),
        ),
      ),
    });

    const app = createApp(checker, 'getters', filesWith(''), {
      ...FULL_TYPES,
      compilerOptions: { experimentalDecorators: true },
    });
    commit(app.folder);
    app.write(filesWith('z'));
    const findings = await app.findings('--since', 'main');

    for (const [name, { messages }] of Object.entries(CASES))
      it(name, () => assertMessages(findings, name, messages));

    it('what could not be worked out keeps its verdict in JSON', () =>
      assert.deepEqual(verdictsOf(findings, 'set'), ['unlisted z']));

    it('none gives a finding without --since', async () =>
      assert.deepEqual(await app.findings(), []));
  });
}
