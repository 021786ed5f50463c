// A subject that lost its type to broken code gives 2, and no other broken code matters.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import {
  CHAIN,
  commit,
  components,
  createApp,
  FULL_TYPES,
  lacking,
  LOOSE,
} from '../node/check/harness.mjs';

const GONE = "import type { Gone } from 'gone';";
const of = (types, args, template = CHAIN, members = '') => ({ types, args, template, members });
const each = `{{#each @all as |size|}}${CHAIN.replaceAll('@', '')}{{/each}}`;
const onThis = CHAIN.replaceAll('@', 'this.');

const MODULES = {
  'lib/alias.ts': `${GONE}\nexport type Alias = 's' | Gone;\nexport type Name = string;`,
  'lib/barrel.ts': "export * from './star';\nexport { type Named as Renamed } from 'gone';",
  'lib/star.ts': "export * from 'gone';",
  'lib/model.ts': `import Base from 'gone';\n${GONE}
export default class Model extends Base { declare name: string; declare part: Gone; }`,
  'node_modules/untyped/package.json': '{ "name": "untyped" }',
  'node_modules/untyped/index.js': '',
};
const MODEL = "import type Model from './lib/model';";
const YIELDS = `${GONE}\nimport type { ComponentLike } from '@glint/template';`;

const BLIND = {
  direct: of(GONE, 'size: Gone'),
  lone: of(GONE, 'size: Gone', '{{eq @size "s"}}'),
  arms: of(GONE, 'size: Gone', '{{match @size s=1 else=2}}'),
  inline: of('', "size: import('gone').Size"),
  namespace: of("import type * as all from 'gone';", 'size: all.Size'),
  alias: of("import type { Alias } from './lib/alias';", 'size: Alias'),
  star: of("import type { Size } from './lib/barrel';", 'size: Size'),
  renamed: of("import type { Renamed } from './lib/barrel';", 'size: Renamed'),
  keys: of("import { SIZES } from 'gone';", 'size: keyof typeof SIZES'),
  owner: of(GONE, 'job: Gone', CHAIN.replaceAll('@', '@job.')),
  'one-member': of(GONE, "item: { type: 'a' } | { type: Gone }", '{{is-variant @item "a"}}'),
  'inherited-tag': of(MODEL, "item: { type: 'a' } | Model", '{{is-variant @item "a"}}'),
  inherited: of(MODEL, 'job: Model', CHAIN.replaceAll('@', '@job.')),
  item: of(GONE, 'all: Gone[]', each),
  'field-of-item': of(GONE, 'all: { kind: Gone }[]', each.replaceAll('eq size', 'eq size.kind')),
  yielded: of(
    YIELDS,
    'Box: ComponentLike<{ Blocks: { default: [Gone] } }>',
    `<@Box as |size|>${CHAIN.replaceAll('@', '')}</@Box>`,
  ),
  getter: of(
    "import { pick } from 'gone';",
    '',
    onThis,
    'get size() { const { size } = pick(); return size; }',
  ),
  tag: of(
    "import { Size } from 'gone';",
    "size: 's' | 'm'",
    '{{eq @size this.Size.S}}',
    'Size = Size;',
  ),
};

const SEEING = {
  beside: of(GONE, 'size: string; other: Gone'),
  'any-beside': of(GONE, 'size: any; other: Gone'),
  'same-module': of("import type { Name } from './lib/alias';", 'size: Name'),
  declared: of(MODEL, 'job: Model', CHAIN.replaceAll('@size', '@job.name')),
  'other-list': of(GONE, 'all: any[]; other: Gone[]', each),
  'other-field': of(
    GONE,
    'all: { kind: string; part: Gone }[]',
    each.replaceAll('eq size', 'eq size.kind'),
  ),
  'other-argument': of(
    YIELDS,
    'Box: ComponentLike<{ Args: { a: unknown }; Blocks: { default: [string] } }>; other: Gone',
    `<@Box @a={{@other}} as |size|>${CHAIN.replaceAll('@', '')}</@Box>`,
  ),
  annotated: of(
    "import { pick } from 'gone';",
    '',
    onThis,
    'get size(): string { return pick(); }',
  ),
  static: of("import { pick } from 'gone';", '', CHAIN, 'static size = pick();'),
  'for-null': of(MODEL, 'job: Model | null', '{{eq @job null}}'),
  accepted: of(
    "// @ts-expect-error: it has no types\nimport { pick } from 'untyped';",
    '',
    onThis,
    'size = pick();',
  ),
};

const OTHER_FAULTS = {
  untyped: of("import { pick } from 'untyped';", '', onThis, 'size = pick();'),
  stale: of("import type { Newer } from './lib/alias';", 'size: Newer'),
};

for (const checker of [LOOSE, 'Glint 2']) {
  await describe(`a broken import on ${checker}`, async () => {
    const isLoose = checker === LOOSE;
    const app = createApp(
      checker,
      'blind',
      {
        ...MODULES,
        ...components(isLoose, { ...BLIND, ...OTHER_FAULTS }),
        ...components(isLoose, SEEING),
        ...lacking('whole', isLoose),
        'bare.gts': `import type { TOC } from '@ember/component/template-only';
import { eq } from 'ember-truth-helpers';
${GONE}
export default <template>${CHAIN}</template> satisfies TOC<{ Args: { size: Gone } }>;`,
      },
      FULL_TYPES,
    );
    const { status, stdout, stderr } = await app.checkToFailure();
    const lineFor = (name) => stderr.split('\n').find((line) => line.startsWith(`${name}.`));

    for (const name of [...Object.keys(BLIND), 'bare'])
      it(`is named: ${name}`, () =>
        assert.match(
          lineFor(name) ?? '',
          /has no type, since \S+ imports "gone", which does not resolve/,
        ));
    for (const name of Object.keys(SEEING))
      it(`does not matter: ${name}`, () => assert.equal(lineFor(name), undefined));

    it('may be one with no types, or without the name', () => {
      assert.match(lineFor('untyped'), /imports "untyped", which has no types/);
      assert.match(lineFor('stale'), /imports ".\/lib\/alias", which has no Newer/);
    });

    it('gives 2, and leaves the rest reported', async () => {
      assert.match(lineFor('alias'), /since lib\/alias\.ts imports/);
      assert.match(stdout, /whole\.\w+:\d+:\d+ {2}No branch for "l"/);
      assert.equal(status, 2);

      const extension = isLoose ? 'hbs' : 'gts';
      const alone = await app.checkToFailure(`direct.${extension}`);
      assert.deepEqual([alone.status, /No problems/.test(alone.stdout)], [2, false]);
      assert.equal((await app.check(`beside.${extension}`)).status, 0);
    });
  });
}

const CONFLICT = `export type Size =
  | 's'
  | 'm'
<<<<<<< HEAD
  | 'l';
=======
  | 'xl';
>>>>>>> main
`;
const from = (module, template) =>
  of(`import type { Size } from './${module}';`, 'size: Size', template);

const NOT_DECLARED = {
  global: [of('', 'size: Generated'), 'Generated'],
  member: [of('', "size: 's' | Api.Size"), 'Api.Size'],
  key: [of('', 'size: keyof Generated'), 'Generated'],
  entry: [of('', "size: Models['size']"), "Models['size']"],
  value: [of('', '', onThis, 'size = CONFIG.size;'), 'CONFIG'],
  declared: [of('', 'job: Api.Job', '{{eq @job.size "s"}}'), 'Generated'],
};

for (const checker of [LOOSE, 'Glint 1 .gts', 'Glint 2']) {
  await describe(`other broken code on ${checker}`, async () => {
    const app = createApp(checker, 'blind', {
      'api.d.ts':
        'declare namespace Api { interface Job { size: Generated; name: string } }\ninterface Models {}',
      'lib/conflict.ts': CONFLICT,
      'lib/tagged.gts': `${CONFLICT}<template></template>`,
      'lib/typo.d.ts': "export type Size = 's' | 'm' 'l';",
      'lib/barrel.ts': "export * from './conflict';",
      ...components(checker === LOOSE, {
        ...Object.fromEntries(Object.entries(NOT_DECLARED).map(([name, [one]]) => [name, one])),
        conflict: from('lib/barrel', `${CHAIN}{{eq @size "xl"}}`),
        tagged: from('lib/tagged'),
        typo: from('lib/typo'),
        beside: of("import './lib/conflict';", "size: 's' | 'm' | 'l'; other: Generated"),
        'other-field': of('', 'job: Api.Job', '{{eq @job.name "s"}}'),
      }),
    });
    const { status, stdout, stderr } = await app.checkToFailure('--fix');
    const lineFor = (name) => stderr.split('\n').find((line) => line.startsWith(`${name}.`)) ?? '';

    for (const [name, [, type]] of Object.entries(NOT_DECLARED))
      it(`a name that is not declared is named: ${name}`, () =>
        assert.ok(lineFor(name).includes(`uses ${type}, which TypeScript cannot find`), stderr));

    for (const name of ['conflict', 'tagged', 'typo'])
      it(`a file that does not parse is named: ${name}`, () =>
        assert.match(lineFor(name), new RegExp(`since lib/${name}\\.\\S+ does not parse`)));

    it('half of a union is neither judged nor fixed, and the rest is', () => {
      assert.deepEqual([lineFor('beside'), lineFor('other-field'), status], ['', '', 2]);
      assert.match(stdout, /^beside\S+ {2}No branch for "l".*\n.*\n\nGuarded 0 chains/);
    });
  });
}

it('under --since, a getter or a guard that goes by a broken import gives 2', async () => {
  const getter = (body) =>
    of(
      "import { Size } from 'gone';",
      "size: 's' | 'm'",
      '{{if this.it 1}}',
      `get it() { ${body} }`,
    );
  const blind = {
    compared: getter('return this.args.size === Size.S;'),
    listed: getter('return [Size.S].includes(this.args.size);'),
    switched: getter(
      'switch (this.args.size) { case Size.S: return true; default: return false; }',
    ),
    guarded: of(GONE, 'size: Gone', '{{if (is-type @size "string") 1}}'),
  };
  const seeing = getter("return this.args.size === 's' && Size.isOn;");
  const app = createApp(LOOSE, 'blind', components(true, { ...blind, seeing }));
  commit(app.folder);

  const { stderr, status } = await app.checkToFailure('--since', 'main');
  assert.deepEqual(
    [stderr.match(/^\w+(?=.* imports "gone", which does not resolve)/gm), status],
    [Object.keys(blind).sort(), 2],
  );
});
