// `check --since`, where a subject has a union today and was `any` at the base.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import {
  CHAIN,
  commit,
  component,
  components,
  createApp,
  ELSE,
  FULL_TYPES,
  LOOSE,
  sized,
} from '../node/check/harness.mjs';

const ANY = {
  'types.ts': 'export type Size = any; export type Cup = any; export type Shape = any;',
};
const TYPED = {
  'types.ts': `export type Size = 's' | 'm' | 'z';
export type Shape = { type: 's' } | { type: 'm' };
export class Cup { declare size: Size; get isSmall() { return this.size === 's'; } }`,
};
const of = (template, members = '') => ({
  types: "import type { Cup, Shape, Size } from './types';",
  args: 'size: Size; all: Size[]; cup: Cup; shape: Shape; other: any; fit: 1 | 2',
  template,
  members,
});
const its = (name) => `${name} was any at the base, so its new tags are not known.`;
const through = (name, subject) =>
  `${name} was any at the base, so the new tags of ${subject} are not known.`;
const inEach = (name) => `{{#each @all as |${name}|}}${ELSE.replace('@size', name)}{{/each}}`;

// Each is a component, what --verbose says of it, and its template today if that is another.
const CASES = {
  test: [of(ELSE), its('@size')],
  item: [of(inEach('size')), its('size')],
  arms: [of('{{match @size s=1 else=2}}'), its('@size')],
  name: [of('<p class="a-{{@size}}"></p>'), its('@size')],
  owner: [of('{{if (is-variant @shape "s") 1 2}}'), through('@shape', '@shape.type')],
  respelt: [of(inEach('size')), through('size', 'one'), inEach('one')],
  'getter-of-any': [of('{{if @cup.isSmall 1 2}}'), through('@cup.isSmall', '@cup.size')],
  'own-getter': [
    of('{{if this.isOn 1 2}}', "get isOn() { return this.args.size === 's'; }"),
    its('@size'),
  ],
  'annotated-getter': [
    of('<p hidden={{this.isOn}}></p>', 'get isOn(): boolean { return this.args.cup.isSmall; }'),
    through('this.isOn', '@cup.size'),
  ],
  'getter-that-reads-any': [
    of(
      '{{if this.isOn 1 2}}',
      'get isOn(): boolean { return this.args.cup.isSmall && !!this.args.all; }',
    ),
    through('@cup', '@cup.size'),
  ],
  'new-test-of-a-getter-that-reads-any': [
    of('{{this.fit}}', 'get fit(): 1 | 2 { return this.args.cup ? 1 : 2; }'),
    undefined,
    '{{eq this.fit 1}}',
  ],
  'still-any': [of('{{eq @other "s"}}')],
  'new-beside-any': [of('{{eq @other 1}}'), undefined, '{{eq @other 1}} {{eq @fit 1}}'],
};

for (const checker of [LOOSE, 'Glint 2']) {
  await describe(`a subject that was any, on ${checker}`, async () => {
    const filesOf = (isToday) =>
      components(
        checker === LOOSE,
        Object.fromEntries(
          Object.entries(CASES).map(([name, [parts, , today]]) => [
            name,
            { ...parts, template: (isToday && today) || parts.template },
          ]),
        ),
      );
    const app = createApp(checker, 'untyped', { ...ANY, ...filesOf(false) }, FULL_TYPES);
    commit(app.folder);
    app.write({ ...TYPED, ...filesOf(true) });
    const { stdout } = await app.check('--since', 'main', '--verbose');

    for (const [name, [, message]] of Object.entries(CASES)) {
      it(`is ${message ? 'named' : 'not claimed'}: ${name}`, () =>
        assert.deepEqual(
          stdout.match(new RegExp(`(?<=^${name}\\.\\S+ {2}).* at the base.*`, 'gm')),
          message ? [message] : null,
        ));
    }

    it('is counted, and fails no job', async () => {
      const result = await app.check('--since', 'main');
      assert.match(
        result.stdout,
        /^No problems since main\..* 10 decisions over a subject that was any at the base \(--verbose\)\.\n$/,
      );
      assert.deepEqual([result.stderr, result.status], ['', 0]);
    });
  });
}

function typedLater(before, after) {
  const app = createApp(LOOSE, 'untyped', { ...ANY, ...before });
  commit(app.folder);
  for (const file of Object.keys(before)) fs.rmSync(path.join(app.folder, file));
  app.write({ ...TYPED, ...after });
  return app;
}
const hbs = (name, template) => component(name, true, of(template));

it('a subject that was any is followed into a new file', async () => {
  const getter = '{{if @cup.isSmall 1 2}}';
  for (const rest of [{}, hbs('a', '<p></p>')]) {
    const app = typedLater(hbs('a', getter), { ...rest, ...hbs('b', getter) });
    const { stdout } = await app.check('--since', 'main', '--verbose');
    assert.match(stdout, /^b\.hbs:1:6 {2}@cup\.isSmall was any/);
  }
});

it('a gap that comes to light when a field is typed is a problem', async () => {
  const app = typedLater(hbs('a', CHAIN), hbs('a', CHAIN));
  const { stdout, status } = await app.check('--since', 'main');
  assert.match(stdout, /No branch for "z"[^]*1 problem since main\. 1 decision over a subject/);
  assert.equal(status, 1);
});

describe('under --format json, standard error says what could not be seen:', () => {
  const JSON_SINCE = ['--since', 'main', '--format', 'json'];

  it('a subject that was any', async () => {
    const app = typedLater(hbs('a', ELSE), hbs('a', ELSE));
    assert.deepEqual(await app.check(...JSON_SINCE, '--verbose'), {
      stdout: '[]\n',
      stderr: `a.hbs:1:7  ${its('@size')}\n1 decision over a subject that was any at the base.\n`,
      status: 0,
    });
  });

  it('generated code, a type with no tags, and a template that is not checked', async () => {
    const app = createApp(LOOSE, 'untyped', {
      '.gitignore': 'generated',
      'generated/size.ts': "export type Size = 's' | 'm';",
      ...component('a', true, sized('./generated/size', ELSE)),
      ...component('b', true, { args: 'size: string', template: CHAIN }),
      'c.hbs': '{{! @glint-nocheck }}',
    });
    commit(app.folder);
    assert.deepEqual(await app.check(...JSON_SINCE), {
      stdout: '[]\n',
      stderr: `1 chain over a type whose tags cannot be listed (--verbose).
1 template that Glint does not check (--verbose).
New members of generated/size.ts cannot be seen, since git has no history of it. To see them, pass --base-checkout.\n`,
      status: 0,
    });
  });
});
