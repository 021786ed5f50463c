// A getter, or a function that is given the subject, is the test that it holds.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import { commit, components, createApp, LOOSE, REGISTRY } from './harness.mjs';

const typesWith = (added) => `export type Tag = 'a' | 'b'${added && " | 'z'"};
export enum Gear { A = 'a', B = 'b'${added && ", Z = 'z'"} }
export const TAGS = { A: 'a', B: 'b' } as const;
export const FIRST = [TAGS.A];
export declare const FROZEN: readonly ['a'];
export default function isFirst({ s }: { s: Tag }) { return s === 'a'; }`;

const modelsWith = (added) => `import { cached } from '@glimmer/tracking';
import { computed } from '@ember/object';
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
}
export class Twin { declare s: Tag; get isA() { return this.s === 'b'; } }
export declare class Declared { s: Tag; get isA(): boolean; }`;

const IMPORTS = `import isFirst, { FIRST, FROZEN, Gear, TAGS, type Tag } from './types';
import type { Declared, Model, Twin } from './models';`;
const ARGS =
  's: Tag; m: Model; maybe?: Model; either: Model | Twin; declared: Declared; loose: any';

const orElse = (condition) => `{{#if ${condition}}}1{{else}}2{{/if}}`;
const takes = (getter, subject, tag = '"b"', added = '"z"') =>
  `The else of ${getter} stood for ${tag} of ${subject}, and now takes ${added} too.`;
const unread = (getter, subject) =>
  `${getter} could not be worked out, and reads ${subject}, which has the new "z".`;
const of = (template, ...messages) => ({ template, messages });
const onModel = (name, ...messages) => of(orElse(`@m.${name}`), ...messages);
const own = (body, ...messages) => ({
  ...of(orElse('this.it'), ...messages),
  members: `get it() { ${body} }`,
});
const [TAKES, UNREAD] = [takes('this.it', '@s'), unread('this.it', '@s')];

const CASES = {
  own: own("return this.args.s === 'a';", TAKES),
  reversed: own("return 'a' == (this.args.s as string);", TAKES),
  negated: own("return this.args.s !== 'a';", TAKES),
  unpacked: own('const { args: { s: tag } } = this, is = tag === TAGS.A; return !!is;', TAKES),
  optional: own('return this.args.maybe && this.args.maybe?.isA;', takes('this.it', '@maybe.s')),
  enum: own('return this.args.m.gear === Gear.A;', takes('this.it', '@m.gear', 'Gear.B', 'Gear.Z')),
  list: own('return [...FIRST].includes(this.args.s as never);', TAKES),
  'list-by-type': own('return (FROZEN as readonly string[]).includes(this.args.s);', TAKES),
  'calls-a-function': own('return isFirst(this.args);', TAKES),
  inherited: onModel('isA', takes('@m.isA', '@m.s')),
  overridden: onModel('isInherited', takes('@m.isInherited', '@m.s', '"a"')),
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

  mended: onModel('isMended'),
  'with-a-flag': own(
    "return this.args.s === 'a' && this.args.m.flag;",
    'Note: the else of this.it took several tags of @s, and now takes "z" too.',
  ),
  'negated-with-a-flag': own(
    "return !(this.args.s === 'a' && this.args.m.flag);",
    'Note: the else of this.it took several tags of @s, and now takes "z" too.',
  ),
  'partly-read': own(
    "return this.args.s === 'a' || this.args.s > 'x';",
    'Note: this.it tests @s, and never names the new "z".',
    UNREAD,
  ),
  statements: own("if (this.args.loose) return false; return this.args.s === 'a';", UNREAD),
  variable: own("let { s } = this.args; s = 'a'; return s === 'a';"),
  'method-of-the-tag': own("return this.args.s.startsWith('a');", UNREAD),
  'empty-list': own('const list: Tag[] = []; return list.includes(this.args.s);', UNREAD),
  untyped: own("const { s } = this.args.loose; return s === 'a';"),
  decorated: onModel('isDecorated', unread('@m.isDecorated', '@m.s')),
  differs: of(orElse('@either.isA'), unread('@either.isA', '@either.s')),
  'no-body': of(orElse('@declared.isA')),
  recursive: onModel('isUp'),
  doubling: {
    ...of(orElse('this.g0')),
    members: Array.from(
      { length: 40 },
      (_, n) =>
        `get g${n}(): boolean { return ${n < 39 ? `this.g${n + 1} || this.g${n + 1}` : 'this.args.m.flag'}; }`,
    ).join('\n'),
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
      compilerOptions: { experimentalDecorators: true },
    });
    commit(app.folder);
    app.write(filesWith('z'));
    const findings = await app.findings('--since', 'main', '--verbose');

    for (const [name, { messages }] of Object.entries(CASES)) {
      it(name, () =>
        assert.deepEqual(
          findings
            .filter(({ file }) => file.startsWith(`${name}.`))
            .map(({ message, problem }) => [message, problem]),
          messages.map((message) => [message, /^(The else|No branch)/.test(message)]),
        ),
      );
    }

    it('without --verbose, all is listed but what could not be worked out', async () =>
      assert.deepEqual(
        await app.findings('--since', 'main'),
        findings.filter(({ verdict }) => verdict !== 'unlisted'),
      ));

    it('none gives a finding without --since', async () =>
      assert.deepEqual(await app.findings(), []));
  });
}
