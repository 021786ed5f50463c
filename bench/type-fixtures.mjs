// @ts-check
// The programs whose type-checking the benchmark measures.

/** @typedef {Record<string, string>} Files */

/** @type {<T>(length: number, make: (index: number) => T) => T[]} */
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** @type {(size: number, prefix?: string) => string} */
const union = (size, prefix = 't') =>
  `type Item = ${times(size, (i) => `{ type: '${prefix}${i}'; field${i}: string }`).join(' | ')};`;

/** @type {(types: string, template: string) => string} */
const component = (types, template) => `import Component from '@glimmer/component';
import { assertNever, isVariant, match, tagOf } from 'ember-variants';
${types}
export default class extends Component<{ Args: { item: Item } }> {
  <template>${template}</template>
}`;

/** @type {Record<string, (size: number, prefix: string) => string>} */
const TEMPLATES = {
  empty: () => '{{@item.type}}',
  match: (size, prefix) =>
    `{{match @item ${times(size, (i) => `${prefix}${i}="${i}"`).join(' ')}}}`,
  'is-variant': (size, prefix) => chain(size, (i) => `isVariant @item "${prefix}${i}"`),
  'is-variant on the tag': (size, prefix) =>
    chain(size, (i) => `isVariant @item.type "${prefix}${i}"`),
  'tag-of': () => '{{tagOf @item.type}}',
  eq: (size, prefix) => chain(size, (i) => `eq @item.type "${prefix}${i}"`),
};

/** @type {(size: number, test: (index: number) => string) => string} */
function chain(size, test) {
  const branches = times(size, (i) => `{{${i ? 'else ' : '#'}if (${test(i)})}}{{@item.field${i}}}`);
  return `${branches.join('\n')}{{else}}{{assertNever @item}}{{/if}}`;
}

/** @type {Record<string, (size: number) => string>} */
const SCRIPTS = {
  'match, functions': (size) => `import { match } from 'ember-variants';
export const show = (item: Item) =>
  match(item, { ${times(size, (i) => `t${i}: (it) => it.field${i}`).join(',\n')} });`,
  'ts-pattern': (size) => `import { match } from 'ts-pattern';
export const show = (item: Item) =>
  match(item)${times(size, (i) => `.with({ type: 't${i}' }, (it) => it.field${i})`).join('\n')}.exhaustive();`,
};

/**
 * One use of a form over a union of `size` members. The form `empty` is the baseline.
 * @type {(form: string, size: number) => Files}
 */
export function oneUnion(form, size) {
  const script = SCRIPTS[form];
  return script
    ? { ...oneUnion('empty', size), 'script.ts': `${script(size)}\n${union(size)}` }
    : { 'item.gts': component(union(size), templateFor(form, size, 't')) };
}

/**
 * 500 components, each over a union of its own with 3 to 6 members and tags of its own.
 * @type {(form: string) => Files}
 */
export function everyday(form) {
  return Object.fromEntries(
    times(500, (i) => {
      const [size, prefix] = [3 + (i % 4), `c${i}t`];
      return [`item-${i}.gts`, component(union(size, prefix), templateFor(form, size, prefix))];
    }),
  );
}

/** @type {(form: string, size: number, prefix: string) => string} */
function templateFor(form, size, prefix) {
  const template = TEMPLATES[form];
  if (!template) throw new Error(`No such form: ${form}`);
  return template(size, prefix);
}
