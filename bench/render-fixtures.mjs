// @ts-check
// The page that the render benchmark runs in.

const TAGS = Array.from({ length: 10 }, (_, index) => `t${index}`);

/** @type {(test: (tag: string) => string, branch: (tag: string) => string) => string} */
const chain = (test, branch) =>
  `${TAGS.map((tag, index) => `{{${index ? 'else ' : '#'}if (${test(tag)})}}${branch(tag)}`).join('')}{{/if}}`;

/** @type {(tag: string) => string} */
const text = (tag) => tag;

/**
 * What one row is, and the form that it is compared with. Each prints its row's tag.
 * @type {Record<string, { row: string, against: string }>}
 */
export const FORMS = {
  'built-in `eq` chain': {
    row: chain((tag) => `eq row.type "${tag}"`, text),
    against: 'built-in `eq` chain',
  },
  'ember-truth-helpers chain': {
    row: chain((tag) => `truthEq row.type "${tag}"`, text),
    against: 'built-in `eq` chain',
  },
  '`is-variant` chain': {
    row: chain((tag) => `isVariant row "${tag}"`, text),
    against: 'built-in `eq` chain',
  },
  '`match`': {
    row: `{{match row ${TAGS.map((tag) => `${tag}="${tag}"`).join(' ')}}}`,
    against: 'built-in `eq` chain',
  },
  'no branching': { row: '{{row.type}}', against: 'built-in `eq` chain' },
  '`eq` chain of components': {
    row: chain(
      (tag) => `eq row.type "${tag}"`,
      (tag) => `<C${tag} @value={{row}} />`,
    ),
    against: '`eq` chain of components',
  },
  '`<RenderVariant>`': {
    row: `<RenderVariant @value={{row}} @components={{hash ${TAGS.map((tag) => `${tag}=C${tag}`).join(' ')}}} />`,
    against: '`eq` chain of components',
  },
};

const SCOPE = ['eq', 'hash', 'isVariant', 'match', 'ReactionsList', 'RenderVariant', 'truthEq'];

/** @type {(template: string, scope?: string[]) => string} */
const component = (template, scope = []) =>
  `setComponentTemplate(precompileTemplate(${JSON.stringify(template)}, { strictMode: true, scope: () => ({ ${scope} }) }), templateOnly())`;

const forms = Object.entries(FORMS).map(([name, { row }]) => {
  const template = `{{#each @state.items key="@index" as |row|}}<p>${row}</p>{{/each}}`;
  return `${JSON.stringify(name)}: ${component(template, [...SCOPE, ...TAGS.map((tag) => `C${tag}`)])}`;
});

// What a list with the same markup costs if it checks nothing, and reads no spelling.
const COMMENT = `<div class="comment">
  <p class="comment-author"><bdi>{{item.detail.author}}</bdi> says:</p>
  <p class="comment-body" dir="auto">{{item.detail.comment}}</p>
</div>`;

/** @type {(list: string, body: string) => string} */
const items = (list, body) => `<ul class="reaction-items" role="list">
  {{#each ${list} as |item|}}
    <li class="reaction-item" data-kind={{item.type}}>${body}</li>
  {{/each}}
</ul>`;

const BY_HAND = `<div class="reactions-list">{{#if @grouped}}{{#let (group @state.items) as |all|}}
<ul class="reaction-groups" role="list">{{#each all.chips key="emoji" as |chip|}}<li><span class="reaction-chip"><span class="emoji-reaction">{{chip.emoji}}</span> <span class="reaction-count">{{chip.count}}</span></span></li>{{/each}}</ul>
${items('all.comments', COMMENT)}{{/let}}
{{else}}${items('@state.items', `{{#if (eq item.type "Comment")}}${COMMENT}{{else}}<span class="emoji-reaction">{{item.detail}}</span>{{/if}}`)}{{/if}}</div>`;

export const PAGE = `
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { eq, hash } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import truthEq from 'ember-truth-helpers/helpers/eq';
import { isVariant, match, ReactionsList, RenderVariant } from 'ember-variants';
import { group, timeList, timeRows } from './bench/render-page.mjs';

${TAGS.map((tag) => `const C${tag} = ${component('{{@value.type}}')};`).join('\n')}
const forms = { ${forms} };
const List = ${component('<ReactionsList @reactions={{@state.items}} @grouped={{@grouped}} />', SCOPE)};
const ByHand = ${component(BY_HAND, ['eq', 'group'])};

globalThis.bench = {
  rows: (name, count) => timeRows(forms[name], ${JSON.stringify(TAGS)}, count),
  list: (count, grouped, byHand) => timeList(byHand ? ByHand : List, count, grouped),
};`;
