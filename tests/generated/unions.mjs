// The kinds of union that a random template may test, and how each is declared, tested and made.

import { equal, reads } from 'ember-source/@ember/object/computed.js';
import { get } from 'ember-source/@ember/object/index.js';
import isType from 'ember-variants/helpers/is-type';

/** Ways to write a test in a script, given the tag as code. `define` adds a member, and gives its name. */
const COMPARISONS = [
  (tag) => `this.args.s === ${tag}`,
  (tag) => `${tag} == this.args?.s`,
  (tag) => `!(this.s !== ${tag})`,
  (tag) => `[${tag}].includes(this.args.s)`,
  (tag) => `this.is(this.s, ${tag})`,
  (tag) => `get(this, 'args.s') === ${tag}`,
  (tag, define) => define((name) => `@equal('args.s', ${tag}) declare ${name}: boolean;`),
  (tag, define) =>
    define(
      (name) =>
        `get ${name}() { switch (this.s) { case ${tag}: break; default: return false; } return true; }`,
    ),
];

const comparing = (inTemplate, inScript) => ({
  inTemplate: ({ helper, tag }, subject) => `(${helper} ${subject} ${inTemplate(tag)})`,
  inScript: ({ tag, spelling }, define) =>
    COMPARISONS[spelling % COMPARISONS.length](inScript(tag), define),
});

const GUARDS = [
  (subject, tag) => `(has-key ${subject} "${tag}")`,
  (subject, tag) => `(is-type ${subject} this.T.Is_${tag})`,
  (subject, tag) => `(this.T.is_${tag} ${subject})`,
];

const BODIES = [
  (tag) => `'${tag}' in one`,
  (tag) => `(one as Is_${tag}).${tag} !== undefined`,
  (tag) => `one.name === '${tag}'`,
];

/** `declare` gives a module that exports `Tag`, and `valueOf` a member, given that module's exports. */
export const UNIONS = {
  literals: {
    ...comparing(
      (tag) => `"${tag}"`,
      (tag) => `'${tag}'`,
    ),
    declare: (tags) => `export type Tag = ${tags.map((tag) => `'${tag}'`).join(' | ')};`,
    valueOf: (tag) => tag,
  },
  enum: {
    ...comparing(
      (tag) => `this.T.Tag.${tag}`,
      (tag) => `T.Tag.${tag}`,
    ),
    declare: (tags) => `export enum Tag { ${tags} }`,
    valueOf: (tag, { Tag }) => Tag[tag],
  },
  guards: {
    inTemplate({ helper, tag, spelling }, subject) {
      const test = GUARDS[spelling % GUARDS.length](subject, tag);
      return helper === 'not-eq' ? `(not ${test})` : test;
    },
    inScript: ({ tag }) => `T.is_${tag}(this.s)`,
    declare: (tags) => `export type Tag = ${tags.map((tag) => `Is_${tag}`).join(' | ')};
${tags.map((tag) => `export class Is_${tag} { ${tag} = 1; name: string = '${tag}'; }`).join('\n')}
${tags.map((tag, index) => `export const is_${tag} = (one: Tag): one is Is_${tag} => ${BODIES[index % BODIES.length](tag)};`).join('\n')}`,
    valueOf: (tag, exports) => new exports[`Is_${tag}`](),
  },
  // Each class has all the fields of those before it, and extends none of them.
  classes: {
    inTemplate({ helper, tag }, subject) {
      const test = `(is-type ${subject} this.T.Is_${tag})`;
      return helper === 'not-eq' ? `(not ${test})` : test;
    },
    inScript: ({ tag }) => `isType(this.s, T.Is_${tag})`,
    declare: (tags) => `export type Tag = ${tags.map((tag) => `Is_${tag}`).join(' | ')};
${tags
  .map(
    (tag, index) =>
      `export class Is_${tag} { ${tags
        .slice(0, index)
        .map((one) => `${one} = 1;`)
        .join(' ')} id = 0; }`,
  )
  .join('\n')}`,
    valueOf: (tag, exports) => new exports[`Is_${tag}`](),
  },
};

/** What the scripts import from Ember, as code and as it is. */
export const EMBER = {
  imports:
    "import { get } from '@ember/object';\nimport { equal, reads } from '@ember/object/computed';\nimport { isType } from 'ember-variants';",
  values: { get, equal, reads, isType },
};
