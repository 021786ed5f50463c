// The names that a template builds from a tag, which only `--since` judges.

import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import {
  assertMessages,
  CHAIN,
  commit,
  component,
  createApp,
  followHints,
  FULL_TYPES,
  LOOSE,
  sized,
} from './harness.mjs';

const TWO = "'s' | 'm'";
const BADGE = '<p class="badge badge-{{@size}}"></p>';
const note = (name, subject = '@size') =>
  `Note: this builds the name "${name}" from the new "z" of ${subject}. See that it exists.`;
const throws = (name) =>
  `There is no component "${name}" for the new "z" of @size, so rendering it throws.`;
const of = (template, ...messages) => ({ template, messages });

const NAMES = {
  class: of(BADGE, note('badge-z')),
  'whole-class': of('<p class="card {{@size}}"></p>', note('z')),
  'only-class': of('<p class={{@size}}></p>', note('z')),
  'local-class': of('<p local-class={{concat "card " (or @size "s")}}></p>', note('z')),
  'class-from-a-getter': of('<p class={{this.size}}></p>', note('z', 'this.size')),
  'class-from-an-alias': of('<p class={{this.given}}></p>', note('z', 'this.given')),
  'class-with-a-default': of('<p class={{this.picked}}></p>', note('z', 'this.picked')),
  'class-that-a-getter-spells': {
    ...of('<p class="card {{this.spelt}}"></p>'),
    members: (hasGrown) =>
      `get spelt() { ${hasGrown ? "if (this.args.size === 'z') return 'huge';" : ''} return this.args.size === 's' ? 'small' : 'wide'; }`,
  },
  suffix: of('<img alt="" src="/icons/{{@size}}.svg" />', note('/icons/z.svg')),
  concat: of('<p class={{concat "a b-" @size "-c d"}}></p>', note('b-z-c')),
  key: of('{{this.t (concat "size." @size ".title")}}', note('size.z.title')),
  nested: of(`<p class="a-{{concat @size (concat '-' 1)}}"></p>`, note('a-z-1')),
  or: { ...of('<p class="a-{{or @size "s"}}"></p>', note('a-z')), type: `${TWO} | undefined` },
  if: of('{{concat "a-" (if @size @size "s")}}', note('a-z')),
  'two-subjects': of('<p class="a-{{@size}}-{{@flag}}"></p>', note('a-z-{{@flag}}')),
  'two-in-concat': of('{{concat (if @flag "a" "b") "-" @size}}', note('{{if @flag "a" "b"}}-z')),
  field: {
    ...of('<p class="a-{{@size.type}}"></p>', note('a-z', '@size.type')),
    type: "{ type: 's' } | { type: 'm' }",
    added: "{ type: 'z' }",
  },
  get: {
    ...of('<p class="a-{{get @size "kind"}}"></p>', note('a-z', '@size.kind')),
    type: "{ kind: 's' } | { kind: 'm' }",
    added: "{ kind: 'z' }",
  },
  'as-known': of('{{concat "a-" (as-known @size)}}', note('a-z')),
  getter: of('<p class="a-{{this.size}}"></p>', note('a-z', 'this.size')),
  open: { ...of(BADGE, note('badge-z')), type: `${TWO} | (string & {})` },
  several: {
    ...of(
      BADGE,
      'Note: this builds the names "badge-y", "badge-z" from the new "y", "z" of @size. See that they exist.',
    ),
    added: "'y' | 'z'",
  },
  edited: { ...of(BADGE, note('chip-z')), now: BADGE.replace('badge-', 'chip-') },
  respelt: { ...of(BADGE, note('badge-z', 'this.size')), now: BADGE.replace('@size', 'this.size') },
  'through-as-known': {
    ...of(BADGE, note('badge-z', 'size')),
    now: `{{#let (as-known @size) as |size|}}${BADGE.replace('@size', 'size')}{{/let}}`,
  },
  'was-a-chain': { ...of(CHAIN, note('badge-z')), now: BADGE },
  'became-a-chain': {
    ...of(BADGE, 'No branch for "z" of @size.'),
    type: "'u' | 'v'",
    now: CHAIN.replace('"s"', '"u"').replace('"m"', '"v"'),
  },
  'narrowed-by-another-field': {
    ...of(
      '{{#if (eq @size.type "m")}}{{else if @size.isOn}}<p class="a-{{@size.type}}"></p>{{/if}}',
      'Note: tests @size.type, and never names the new "z".',
    ),
    type: "{ type: 's'; isOn: true } | { type: 'm'; isOn: true }",
    added: "{ type: 'z'; isOn: false }",
  },
  'beside-a-chain': of(
    `${CHAIN}\n${BADGE}`,
    'No branch for the new "z" of @size.',
    note('badge-z'),
  ),
  'no-longer-narrowed': {
    ...of(`{{#if (is-variant @size "s")}}${BADGE}{{/if}}`, note('badge-z')),
    now: BADGE,
  },

  'free-attributes': of(
    ['id', 'for', 'name', 'style', 'data-a', 'aria-controls']
      .map(
        (name) => `<p ${name}="a-{{@size}}"></p><p ${name}={{if @flag (concat "a-" @size)}}></p>`,
      )
      .join(''),
  ),
  'key-in-a-free-attribute': of(
    '<p aria-label={{this.t (concat "a." @size)}} data-a="a {{this.t (concat "b." @size)}}"></p>',
    note('a.z'),
    note('b.z'),
  ),
  sentence: of(
    '<p title="It is ({{@size}}), or {{@size}}." lang={{concat @size "\'s own"}}>a-{{@size}}</p>',
  ),
  alone: of('<p class="{{@size}}{{@flag}}" title="a {{@size}}" lang={{concat @size}}></p>'),
  'no-subject': of('<p class="a-{{if @size 1 2}} b-{{this.t @size}}"></p>'),
  'turned-away': { ...of(BADGE), now: `{{#unless (eq @size "z")}}${BADGE}{{/unless}}` },
  'turned-away-by-a-getter': { ...of(BADGE), now: `{{#unless this.isZ}}${BADGE}{{/unless}}` },
  'gives-way-to-the-default': { ...of('<p class="a-{{or @size "s"}}"></p>'), added: "''" },
  placeholder: { ...of(BADGE), added: "'%other'" },
  'was-a-string': { ...of(BADGE), type: 'string', becomes: TWO },
  accepted: { ...of(BADGE), now: `{{! ember-variants-ignore("z"): why }}\n${BADGE}` },
};

const named = (folder) => `{{component (concat "${folder}/" @size)}}`;
const withFiles = (one, ...files) => ({ ...one, files });
const inComponents = (folder, ...tags) => tags.map((tag) => `components/${folder}/${tag}.hbs`);

// `files` are under app/.
const COMPONENTS = {
  lacking: withFiles(of(named('a'), throws('a/z')), ...inComponents('a', 's', 'm')),
  curried: of('{{#let (component (concat "a/" @size)) as |A|}}<A />{{/let}}', throws('a/z')),
  'parameter-renamed': {
    ...of(
      '{{#let @size as |s|}}{{component (concat "a/" s)}}{{/let}}',
      throws('a/z').replace('@size', 'size'),
    ),
    now: '{{#let @size as |size|}}{{component (concat "a/" size)}}{{/let}}',
  },
  handled: withFiles(of(named('b')), ...inComponents('b', 's', 'm', 'z')),
  'not-for-each': withFiles(of(named('c'), note('c/z')), ...inComponents('c', 's')),
  'none-at-all': of(named('d'), note('d/z')),
  'old-gap-turned-away': of(
    `{{#unless (eq @size "m")}}${named('c')}{{/unless}}`,
    'This block stood for "s" of @size, and now renders for "z" too.',
    throws('c/z'),
  ),
  layouts: {
    ...withFiles(
      of(named('e'), throws('e/z')),
      'components/e/s/index.js',
      'templates/components/e/m.hbs',
      'pods/components/e/l/template.hbs',
      'components/e/x-l.js',
    ),
    type: `${TWO} | 'l' | 'x_l'`,
  },
  scripts: {
    ...withFiles(
      of(named('g'), throws('g/z')),
      'components/g/s.ts',
      'components/g/m.gts',
      'components/g/l.gjs',
    ),
    type: `${TWO} | 'l'`,
  },
  underscores: {
    ...withFiles(of(named('h'), throws('h/z')), ...inComponents('h', 'x_s', 'x_l')),
    type: "'x_s' | 'x-l'",
  },
  'handled-with-underscores': {
    ...withFiles(of(named('i')), ...inComponents('i', 's', 'm', 'x_l')),
    added: "'x_l'",
  },
  'another-subject': of('{{component (concat "a/" @size @flag)}}', note('a/z{{@flag}}')),
  'an-argument': of('{{component "a/s" key=(concat "a/" @size)}}', note('a/z')),
  'lib/engine/addon/row': of(named('a'), note('a/z')),
  'lib/kit/src/row': of(named('a'), note('a/z')),
  'tests/dummy/app/row': of(named('dummy'), throws('dummy/z')),
  'no-longer-in-doubt': {
    ...of(`{{#unless this.isOdd}}${named('f')}{{/unless}}`, throws('f/z')),
    now: named('f'),
    type: "'p' | 'q'",
    files: inComponents('f', 'p', 'q'),
  },
  'in-doubt': {
    ...of(named('a'), note('a/z')),
    now: `{{#unless this.isOdd}}${named('a')}{{/unless}}`,
  },
};

const LAYOUT = {
  'config/environment.js': `({
    // podModulePrefix: 'my-app/old',
    /* podModulePrefix: 'my-app/older', */
    podModulePrefix: 'my-app/pods',
  });`,
  'lib/kit/package.json': '{}',
  'tests/dummy/app/components/dummy/s.hbs': '',
  'tests/dummy/app/components/dummy/m.hbs': '',
};

const MEMBERS = `t = (key: unknown) => String(key);
get size() { return this.args.size ?? 's'; }
get given() { return this.args.size; }
get picked() { const { size = 's' } = this.args; return size; }
get isZ() { return (this.args.size as unknown) === 'z'; }
get isOdd() { return /z/.test(String(this.args.size)); }`;

for (const checker of inThisRun(LOOSE, 'Glint 2', 'Glint 1.1 .hbs', 'Glint 2 at 1.5')) {
  await describe(`built names on ${checker}`, async () => {
    // Only a loose-mode template can name a component by a string.
    const isLoose = checker.endsWith('.hbs');
    const cases = Object.entries({ ...NAMES, ...(isLoose && COMPONENTS) });

    function filesOf([name, one], hasGrown) {
      const { type = TWO, added = "'z'", becomes = `${type} | ${added}`, files = [] } = one;
      const parts = sized(`./${path.basename(name)}-type`, (hasGrown && one.now) || one.template);
      return {
        [`${name}-type.ts`]: `export type Size = ${hasGrown ? becomes : type};`,
        ...Object.fromEntries(files.map((file) => [`app/${file}`, ''])),
        ...component(name, isLoose, {
          ...parts,
          types: `${parts.types}\nimport { concat, get } from '@ember/helper';`,
          args: `${parts.args}; flag: boolean`,
          members: MEMBERS + (one.members?.(hasGrown) ?? ''),
        }),
      };
    }
    const filesWith = (hasGrown) =>
      Object.assign({}, ...cases.map((one) => filesOf(one, hasGrown)));

    const app = createApp(checker, 'names', { ...LAYOUT, ...filesWith(false) }, FULL_TYPES);
    commit(app.folder);
    app.write(filesWith(true));
    const findings = await app.findings('--since', 'main');

    for (const [name, { messages }] of cases)
      it(name, () => assertMessages(findings, name, messages));

    it('plain check says nothing of them, nor of the comment that accepts one', async () =>
      assert.deepEqual(
        (await app.findings()).map(({ file }) => file.split('.')[0]),
        ['became-a-chain', 'beside-a-chain'],
      ));
  });
}

describe('the name of a component', () => {
  const size = (more) => ({ 'app/size.ts': `export type Size = ${TWO}${more};` });
  function createRow() {
    const app = createApp(LOOSE, 'component name', {
      ...size(''),
      'app/components/a/s.hbs': '',
      'app/components/a/m.hbs': '',
      ...component('app/components/row', true, sized('../size', named('a'))),
    });
    commit(app.folder);
    return app;
  }

  it('is accepted by the comment of its hint, one tag at a time, until the component is there', async () => {
    const app = createRow();
    for (const more of [" | 'y'", " | 'y' | 'z'"]) {
      app.write(size(more));
      assert.equal(followHints(app, await app.check('--since', 'main')), 1);
      assert.match((await app.check('--since', 'main')).stdout, /^No problems since main\. New/);
      assert.match((await app.check()).stdout, /^No problems\./);
      commit(app.folder);
    }

    app.write({ 'app/components/a/z.hbs': '' });
    assert.match((await app.check()).stdout, /names "z", which has a branch or is gone/);
  });

  it('keeps its past when it moves into a component of its own', async () => {
    const app = createRow();
    const { types } = sized('../size');
    const template = named('a').replace('@size', '@kind');
    app.write({
      ...size(" | 'z'"),
      'app/components/row.hbs': '',
      ...component('app/components/cell', true, { types, args: 'kind: Size', template }),
    });
    assertMessages(await app.findings('--since', 'main'), 'app/components/cell', [
      throws('a/z').replace('@size', '@kind'),
    ]);
  });

  it('is a new-tag in JSON and to --allow', async () => {
    const app = createRow();
    app.write(size(" | 'z'"));
    assert.deepEqual(await app.findings('--since', 'main'), [
      {
        file: 'app/components/row.hbs',
        line: 1,
        column: 26,
        subject: '@size',
        verdict: 'new-tag',
        tags: ['z'],
        problem: true,
        message: throws('a/z'),
      },
    ]);
    assert.equal((await app.check('--since', 'main', '--allow', 'new-tag')).status, 0);
  });

  it('is counted in the block form, which Glint does not read', async () => {
    const app = createRow();
    const block = '{{#component (concat "a/" @size)}}Hello{{/component}}';
    app.write({ 'app/components/row.hbs': `{{! @glint-expect-error }}\n${block}` });
    assert.match(
      (await app.check('--since', 'main', '--verbose')).stdout,
      /^\S+:2:27 {2}The tags of @size cannot be listed, since Glint gives it no type here.*1 built name/s,
    );
  });

  it('is counted when its type is lost', async () => {
    const app = createRow();
    app.write(size(" | import('./gone').More"));
    assert.equal(
      (await app.check('--since', 'main', '--verbose')).stdout,
      `app/components/row.hbs:1:26  The tags of @size cannot be listed, since app/size.ts imports "./gone", which does not resolve.

No problems since main. 0 chains and 1 built name over a type whose tags cannot be listed.\n`,
    );
  });
});

it('a name that is built from a value with no type fails no job', async () => {
  const app = createApp('Glint 2', 'untyped name', {
    'config.js': 'export default { root: "/" };',
    ...component('a', false, {
      types: `// @ts-expect-error
import sprite from './sprite.svg?url';
// @ts-expect-error
import config from './config';`,
      args: '',
      members: 'root = config.root;',
      template: '<svg><use href="{{sprite}}#close" /></svg><img src="{{this.root}}logo.png" />',
    }),
  });
  commit(app.folder);
  app.write({ 'other.ts': 'export {};' });

  const { stdout, stderr, status } = await app.check('--since', 'main');
  assert.match(stdout, /^No problems since main\./);
  assert.deepEqual([stderr, status], ['', 0]);
});

it('a lost type is named once, where a getter is both tested and built into a name', async () => {
  const template = '{{if (eq this.size "s") 1}}<p class="a-{{this.size}}"></p>';
  const members = 'get size() { return this.args.size; }';
  const app = createApp(LOOSE, 'lost name', {
    'size.ts': `export type Size = ${TWO};`,
    ...component('a', true, { ...sized('./size', template), members }),
  });
  commit(app.folder);
  app.write({ 'size.ts': `export type Size = ${TWO} | import('./gone').More;` });

  const { stderr } = await app.checkToFailure('--since', 'main');
  assert.equal(stderr.match(/this\.size has no type/g).length, 1, stderr);
});
