// The limits of Glint and of our types that docs/limits.md states, and the cure that it gives for each.

import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';

import { Preprocessor } from 'content-tag';

import { component, components, createApp, FULL_TYPES, LOOSE } from '../node/check/harness.mjs';
import { compileTemplates } from '../support/bundle.mjs';
import { check, runChecker } from '../support/checkers.mjs';
import { codeBlocks } from '../support/docs.mjs';

const [glint1, glint2] = codeBlocks('docs/limits.md').flatMap(({ language, code }) =>
  language === 'json' ? JSON.parse(code) : [],
);

const TEMPLATES = {
  eq: '{{#if (eq @item.type "a")}}{{@item.a}}{{/if}}',
  and: '{{#if (and @on (is-variant @item "a"))}}{{@item.a}}{{/if}}',
  or: '{{#unless (or @on (is-variant @item "b"))}}{{@item.a}}{{/unless}}',
  not: '{{#if (not (is-variant @item "b"))}}{{@item.a}}{{/if}}',
  emptyList: '{{#if (not @list)}}{{@takesUndefined @list}}{{/if}}',
  notOfTwo: '{{not @on @on}}',
};

for (const [checker, config, expected] of [
  ['Glint 1 .hbs', glint1, ['notOfTwo']],
  ['Glint 1 .gts', glint1, ['and', 'notOfTwo', 'or']],
  ['Glint 1 .hbs', undefined, ['and', 'emptyList', 'eq', 'not', 'or']],
  ['Glint 2', glint2, ['notOfTwo']],
  ['Glint 2', undefined, ['and', 'emptyList', 'not', 'or']],
]) {
  it(`${checker}, ${config ? 'configured' : 'by default'}, refuses ${expected.join(', ')}`, () => {
    const files = Object.entries(TEMPLATES).map(([name, template]) =>
      component(name, checker.endsWith('.hbs'), {
        args: `on: boolean; item: { type: 'a'; a: '${name}' } | { type: 'b' }; list?: string[]; takesUndefined: (value: undefined) => ''`,
        template,
      }),
    );
    const { errors } = runChecker(
      checker,
      createApp(checker, 'limits', Object.assign({}, ...files), { ...FULL_TYPES, config }),
    );

    assert.deepEqual(
      [...new Set(errors.map(({ file }) => path.parse(file).name))].sort(),
      expected,
    );
  });
}

it('Error in a template passes Glint and fails the build, until it has a name in the module', async () => {
  const named = `import { isType } from 'ember-variants';
const ErrorClass = Error;
const cause = JSON.parse('""');
<template>{{if (isType cause ErrorClass) 1 2}}</template>`;
  const bare = named.replace('const ErrorClass = Error;', '').replace('ErrorClass', 'Error');
  const build = (code) => compileTemplates(new Preprocessor().process(code).code);

  for (const checker of ['Glint 1 .gts', 'Glint 2'])
    assert.deepEqual(check(checker, { 'bare.gts': bare }, { name: 'limits' }).errors, []);
  await assert.rejects(build(bare), /not in scope: Error/);
  assert.match(await build(named), /createTemplateFactory/);
});

const CLIP = '{{#if (is-variant @embed "clip")}}A clip{{/if}}';
const LACKS_CLIP = '{{match @embed picture=1 unforeseen=2}}';

// Each is a template, and a part of the error that Glint gives for it. `undefined` is for none.
const LIMITS = {
  mut: [
    '{{#if (is-variant @post.status "draft")}}<p {{on "click" (fn (mut @post.status) "live")}}></p>{{/if}}',
    'No overload matches this call',
  ],
  'mut-above': [
    '{{#let (mut @post.status) as |set|}}{{#if (is-variant @post.status "draft")}}<p {{on "click" (fn set "live")}}></p>{{/if}}{{/let}}',
  ],
  'if-through-let': ['{{#let (if @on "up" "down") as |way|}}{{is-variant way "dwon"}}{{/let}}'],
  'match-through-let': [
    '{{#let (match @on true="up" false="down") as |way|}}{{is-variant way "dwon"}}{{/let}}',
    'dwon',
  ],
  'components-through-let': [
    '{{#let (match @on true=@Photo false=@Clip) as |Media|}}<Media />{{/let}}',
    'usable as a component',
  ],
  'branded-literal': ['{{match @branded a=1 unforeseen=2}}'],
  absorbed: [CLIP + LACKS_CLIP],
  'not-absorbed': [CLIP.replace('@embed', '@embed.type') + LACKS_CLIP, 'Missing arm for: clip'],
};

describe('a limit of the types', () => {
  const parts = {
    types: `declare class Photo extends Component<{ Args: { src: string } }> {}
declare class Clip extends Component<{ Args: { seconds: number } }> {}`,
    args: `post: { status: 'draft' | 'live' }; on: boolean; Photo: typeof Photo; Clip: typeof Clip;
branded: 'a' | ('b' & { __brand: 1 });
embed: { type: 'picture'; url: string } | { type: 'clip'; id: string } | { type: string; id: string }`,
  };
  const all = Object.entries(LIMITS).map(([name, [template]]) => [name, { ...parts, template }]);
  const app = createApp(
    LOOSE,
    'type limits',
    components(true, Object.fromEntries(all)),
    FULL_TYPES,
  );
  const { errors } = runChecker(LOOSE, app);

  for (const [name, [, expected]] of Object.entries(LIMITS)) {
    it(name, () => {
      const message = errors.find(({ file }) => file.startsWith(`${name}.`))?.message;
      if (expected) assert.ok(message?.includes(expected), message);
      else assert.equal(message, undefined);
    });
  }
});
