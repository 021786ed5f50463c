import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { check, inThisRun } from '../support/checkers.mjs';

const TYPES = `
type Kind = 'circle' | 'square' | 'dot';
type Shape = { type: 'circle'; radius: number } | { type: 'square'; side: number } | { type: 'dot' };
type Auth = { role: 'admin'; meta: { plan: 'pro' }; id: string } | { role: 'guest'; meta: { plan: 'free' } };
type Post = import('ember-variants').Reaction | { type: 'Gif' } | { type: 'Poll' };
enum Level { Low, High }
declare class Card extends Component<{ Args: { value: unknown } }> {}
declare class Row extends Component<{ Args: { item: unknown } }> {}
declare class Sized extends Component<{ Args: { value: unknown; size: number } }> {}
type Flags<Prefix extends string = 'a'> = Record<\`\${Prefix}\${1 | 2 | 3 | 4}\${1 | 2 | 3 | 4}\`, boolean>;
type Review = { type: 'in-review'; by: string } | { type: 'draft'; text: string };
declare class DraftRow extends Component<{ Args: { value: { type: 'draft' } } }> {}
declare class GifCard extends Component<{ Args: { value: { type: 'Gif' } } }> {}
interface Args {
  field: { kind: 'text'; value: string; size: 1 | 2 } | { kind: 'checkbox'; value: boolean; size: 1 | 2 };
  job: { id: string; status: 'new' | 'done' };
  review: Review;
  voices: (Post | { type: 'voice-note' })[];
  DraftRow: typeof DraftRow;
  GifCard: typeof GifCard;
  shape: Shape;
  kind: Kind;
  maybe?: Kind;
  auth: Auth;
  alert: { type: Level };
  media: { director: string } | { author: string };
  open: { type: string };
  status: 'paid' | 'failed' | (string & {});
  relay: 'cat' | 'dog' | '%other';
  openReserved: 'by' | 'on' | (string & {});
  reactions: Post[];
  reserved: 'by' | 'on';
  side: (square: { side: number }) => number;
  Card: typeof Card;
  Row: typeof Row;
  Sized: typeof Sized;
  tip: ModifierLike<{ Element: Element }>;
  wide: Flags & ({ kind: 'a'; meta: { is: 'a' } } | { kind: 'b'; meta: { is: 'b' } }) & Flags<'z'>;
}`;

const SHAPES = ['circle', 'square', 'dot'];
const KEYS = ['role', 'meta.plan'];

// Each template, and what the part of its error that follows "not assignable" must hold.
const ERRORS = [
  ['{{isVariant @shape "cirle"}}', SHAPES],
  ['{{isVariant @shape "dot" "cirle"}}', SHAPES],
  ['{{isVariant @kind "cirle"}}', SHAPES],
  ['{{isVariant @alert 2}}', ['0', '1']],
  ['{{isVariant @auth "amdin" by="role"}}', ['admin', 'guest']],
  ['{{#each (filterVariant (array @shape) "cirle")}}x{{/each}}', SHAPES],
  ['{{isVariant @auth "admin" by="roll"}}', KEYS],
  ['{{isVariant @auth "admin"}}', ['Set by', ...KEYS]],
  ['{{isVariant @wide "a"}}', ['Set by to one of: kind, meta.is"']],
  ['{{isVariant @field "text"}}', ['Set by to one of: kind"']],
  ['{{match @field text=1 checkbox=2}}', ['Set by to one of: kind"']],
  ['{{isVariant @field "text" by="knid"}}', [`type '"kind"'.`]],
  ['{{isVariant @job "new"}}', ['Set by to one of: status"']],
  ['{{match @review in-review=@side draft=1}}', ['The arm for in-review does not accept']],
  ['{{if (match @review in-review=@side else=1) 1}}', ['The arm for in-review does not accept']],
  ['{{if (match @review in-review=@tip else=1) 1}}', ['in-review: match would call']],
  ['{{if (match @alert 0=@side 1=1) 1}}', ['The arm for 0 does not accept']],
  [
    '<RenderVariant @value={{@review}} @components={{hash in-review=@DraftRow draft=@DraftRow}} />',
    ['The component for in-review does not accept'],
  ],
  [
    '<RenderVariant @value={{@review}} @components={{hash in-review=@Sized draft=@DraftRow}} />',
    ['in-review: This component needs @size'],
  ],
  [
    '<ReactionsList @reactions={{@voices}} @components={{hash Gif=@Card Poll=@Card voice-note=@GifCard}} />',
    ['The component for voice-note does not accept'],
  ],
  [
    '<ReactionsList @reactions={{@reactions}} @components={{hash Gif=@GifCard Poll=@GifCard}} />',
    ['ComponentWhoseValueTakes<', 'Poll'],
  ],
  ['{{tagOf @auth}}', ['Set by', ...KEYS]],
  ['{{if (match @kind dot=@tip else=1) 1}}', ['Use match-value']],
  ['{{matchValue @shape circle=1}}', ['Missing arm for', 'square', 'dot']],
  [
    '<RenderVariant @value={{@shape}} @components={{hash else=@Row}} />',
    ['needs @item', 'only @value'],
  ],
  ['<RenderVariant @value={{@shape}} @components={{hash else=@Sized}} />', ['needs @size']],
  ['{{assertNever @kind}}', ["type 'never'"]],
  ['{{assertNever @maybe optional=true}}', ["type 'undefined'"]],
  ['{{assertNever @kind optional=true}}', ["type 'never'"]],
  ['{{isVariant @media "film"}}', ['Set by']],
  ['{{hasKey @media "directer"}}', ['director', 'author']],
  ['{{match @shape circle=1}}', ['Missing arm for', 'square', 'dot']],
  ['{{match @shape cirle=1 else=2}}', ['Unknown arm: cirle', ...SHAPES]],
  ['{{match @shape cirle=1 square=2 dot=3}}', ['Unknown arm: cirle', ...SHAPES]],
  ['{{match @shape not-found=1 else=2}}', ['Unknown arm: not-found', ...SHAPES]],
  ['{{match @shape circle=@side else=2}}', ['radius']],
  ['{{match @auth by="roll" admin=1 guest=2}}', KEYS],
  ['{{match @auth admin=1 guest=2}}', ['Set by', ...KEYS]],
  ['<ReactionsList @reactions={{@reactions}} />', ['Missing component for', 'Gif', 'Poll']],
  [
    '<ReactionsList @reactions={{@reactions}} @components={{hash Gif=@Card}} />',
    ['Missing component for: Poll.'],
  ],
  [
    '<ReactionsList @reactions={{@reactions}} @components={{hash Gif=@Card Poll=@Sized}} />',
    ['needs @size'],
  ],
  ['{{match @shape circle=1 dot=2 unforeseen=3}}', ['Missing arm for: square. Add each."']],
  ['{{match @shape circle=1 else=2 unforeseen=3}}', ['unforeseen could never be chosen']],
  ['{{matchValue @shape circle=1 else=2 unforeseen=3}}', ['unforeseen could never be chosen']],
  ['{{match @open a=1}}', ['Add an else']],
  ['{{match @open a=1 unforeseen=2}}', ['listed. Add an else arm."']],
  ['{{match @status paid=1 unforeseen=2}}', ['Missing arm for: failed. Add each."']],
  ['{{match @status paid=1}}', ['Missing arm for: failed. Add each, and unforeseen=']],
  ['{{match @status paid=1 failed=2}}', ['Add unforeseen= for the rest']],
  ['{{match @relay cat=1}}', ['Missing arm for: dog. Add each, and unforeseen=']],
  ['{{match @relay cat=1 dog=2}}', ['Add unforeseen= for the rest']],
  ['{{match @relay cat=1 dgo=2 unforeseen=3}}', ['Unknown arm: dgo', 'dog']],
  ['{{match @openReserved on=1 unforeseen=2}}', ['The tag by is reserved']],
  [
    '<RenderVariant @value={{@relay}} @components={{hash cat=@Card}} />',
    ['Missing component for: dog. Add each, and as-known'],
  ],
  [
    '<RenderVariant @value={{@status}} @components={{hash paid=@Card failed=@Card}} />',
    ['Add as-known with a block for the rest'],
  ],
  ['{{if (asKnown @open) 1}}', ['as-known would leave nothing']],
  ['{{if (asKnown @auth) 1}}', ['Set by', ...KEYS]],
  ['{{if (asKnown @auth by="roll") 1}}', KEYS],
  ['{{match @reserved on=1 else=2}}', ['by', 'Use is-variant']],
  [
    '<RenderVariant @value={{@shape}} @components={{hash circle=@Card}} />',
    ['Missing component for', 'square', 'dot'],
  ],
  [
    '<RenderVariant @value={{@shape}} @components={{hash cirle=@Card else=@Card}} />',
    ['Unknown component: cirle', ...SHAPES],
  ],
  [
    '<RenderVariant @value={{@auth}} @by="roll" @components={{hash admin=@Card guest=@Card}} />',
    KEYS,
  ],
];

const head = `import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ModifierLike } from '@glint/template';
import { asKnown, assertNever, filterVariant, hasKey, isVariant, match, matchValue, ReactionsList, RenderVariant, tagOf } from 'ember-variants';
${TYPES}
export default class extends Component<{ Args: Args }> {
<template>
`;
const source = `${head}${ERRORS.map(([template]) => template).join('\n')}\n</template>\n}`;
const firstLine = head.split('\n').length;

for (const checker of inThisRun('Glint 1 .hbs', 'Glint 1 .gts', 'Glint 2', 'TypeScript 7')) {
  describe(`error messages on ${checker}`, () => {
    const { errors, output } = check(checker, { 'errors.gts': source }, { name: 'messages' });

    for (const [index, [template, expected]] of ERRORS.entries()) {
      it(template, () => {
        const found = errors.filter(({ line }) => line === firstLine + index);
        assert.equal(found.length, 1, JSON.stringify(found));

        const [{ message }] = found;
        const advice = message.split('not assignable')[1] ?? '';
        for (const part of expected) assert.ok(advice.includes(part), `no ${part} in: ${message}`);
        assert.doesNotMatch(advice, /%other/, 'asks for a placeholder');
        assert.ok(message.length <= 300, `too long: ${message}`);
        assert.doesNotMatch(advice, /\w(?<!ComponentWhoseValueTakes)</, 'names a generic type');
      });
    }

    it('optional=true blames the forgotten member, and not undefined', () => {
      assert.match(output, /^ +Type '"\w+"' is not assignable to type 'undefined'/m);
      assert.doesNotMatch(output, /Type 'undefined' is not assignable to type 'never'/);
    });
  });
}
