// Unions with a member whose tag is `string` or a pattern, which may hide the tags of the others.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun } from '../../support/checkers.mjs';
import {
  assertMessages,
  CHAIN,
  commit,
  component,
  createApp,
  ELSE,
  LOOSE,
  sized,
  verdictsOf,
} from './harness.mjs';

const MEMBERS = "{ type: 's'; s: 1 } | { type: 'm'; m: 1 }";
const OPEN = { type: `${MEMBERS} | { type: string }`, added: "{ type: 'z' }" };
const ON_TYPE = CHAIN.replaceAll('@size', '@size.type');
const NO_BRANCH = 'No branch for the new "z" of @size.type.';

const DATA = '"data-${string}"';
const PATTERN = { type: MEMBERS, added: '{ type: `data-${string}` }' };
const NOTE = `Note: no branch for the new ${DATA} of @size.type.`;

const OPEN_SIZE = { type: "'s' | 'm' | (string & {})", added: "'z'", template: ELSE };
const wrapped = (chain) =>
  `{{#let (as-known @size) as |size|}}${chain.replaceAll('@size', 'size')}{{/let}}`;
const underAsKnown = (test) => `{{#unless (eq @size "${test}")}}${wrapped(CHAIN)}{{/unless}}`;

// `found` is what plain `check` says once `type` has `added`, and `since` what `--since` says.
const CASES = {
  chain: { ...OPEN, template: ON_TYPE, found: ['unlisted'], since: [NO_BRANCH] },
  'chain-with-a-fallback': {
    ...OPEN,
    template: ON_TYPE.replace('{{/if}}', '{{else}}?{{/if}}'),
    found: ['unlisted'],
    since: [NO_BRANCH],
  },
  'owner-may-be-missing': {
    ...OPEN,
    type: `${OPEN.type} | undefined`,
    template: ON_TYPE,
    found: ['unlisted'],
    since: [NO_BRANCH],
  },
  match: {
    ...OPEN,
    template: '{{match @size.type s=0 m=1 else=2}}',
    found: [],
    since: [NO_BRANCH],
  },
  name: {
    ...OPEN,
    template: '<p class="a-{{@size.type}}"></p>',
    found: [],
    since: ['Note: this builds the name "a-z" from the new "z" of @size.type. See that it exists.'],
  },
  getter: {
    ...OPEN,
    members: "get isKnown() { return this.args.size.type === 's' || this.args.size.type === 'm'; }",
    template: '{{if this.isKnown 0 1}}',
    found: [],
    since: [NO_BRANCH.replace(/\.$/, ', which this.isKnown tests.')],
  },
  'tag-in-a-let': {
    ...OPEN,
    template: `{{#let @size.type as |type|}}${CHAIN.replaceAll('@size', 'type')}{{/let}}`,
    found: ['unlisted'],
    since: [NO_BRANCH.replace('@size.type', 'type')],
  },
  'tag-in-a-let-at-match': {
    ...OPEN,
    template: '{{#let @size.type as |type|}}{{match type s=0 m=1 else=2}}{{/let}}',
    found: [],
    since: [NO_BRANCH.replace('@size.type', 'type')],
  },
  'tag-from-a-getter': {
    ...OPEN,
    members: 'get type(): string { return this.args.size.type; }',
    template: CHAIN.replaceAll('@size', 'this.type'),
    found: ['unlisted'],
    since: [NO_BRANCH.replace('@size.type', 'this.type')],
  },
  'tag-from-a-getter-in-a-name': {
    ...OPEN,
    members: 'get type() { return this.args.size.type; }',
    template: '<p class="a-{{this.type}}"></p>',
    found: [],
    since: ['Note: this builds the name "a-z" from the new "z" of this.type. See that it exists.'],
  },
  'getter-that-changes-the-tag': {
    ...OPEN,
    members: 'get type() { return this.args.size.type.slice(0, 1); }',
    template: '<p class="a-{{this.type}}"></p>',
    found: [],
    since: [],
  },
  handled: {
    ...OPEN,
    template: ON_TYPE,
    now: ON_TYPE.replace('{{/if}}', '{{else if (eq @size.type "z")}}2{{/if}}'),
    found: ['unlisted'],
    since: [],
  },
  accepted: {
    ...OPEN,
    template: ON_TYPE,
    now: `{{! ember-variants-ignore("z"): why }}\n${ON_TYPE}`,
    found: ['unlisted'],
    since: [],
  },
  'tag-that-no-member-has': {
    ...OPEN,
    added: 'never',
    template: '',
    now: ON_TYPE.replace('"m"', '"unlisted"'),
    found: ['unlisted'],
    since: [],
  },

  'open-part-is-no-member': {
    type: MEMBERS,
    added: '{ type: string }',
    template: ON_TYPE,
    found: ['unlisted'],
    since: [],
  },

  pattern: { ...PATTERN, template: ON_TYPE, found: ['fallback'], since: [NOTE] },
  'pattern-in-an-else': {
    ...PATTERN,
    template: '{{if (eq @size.type "s") 0 1}}',
    found: [],
    since: [`Note: the else stood for "m" of @size.type, and now takes ${DATA} too.`],
  },
  'pattern-at-match': {
    ...PATTERN,
    template: '{{match @size s=0 m=1 unforeseen=2}}',
    found: [],
    since: [NOTE],
  },
  'pattern-in-a-name': {
    ...PATTERN,
    template: '<p class="a-{{@size.type}}"></p>',
    found: [],
    since: [
      `Note: this builds the name "a-data-\${string}" from the new ${DATA} of @size.type. See that it exists.`,
    ],
  },
  'pattern-accepted': {
    ...PATTERN,
    template: ON_TYPE,
    now: `{{! ember-variants-ignore(${DATA.replace('$', '\\u0024')}): why }}\n${ON_TYPE}`,
    found: ['fallback'],
    since: [],
  },
  'old-pattern': {
    ...OPEN,
    type: `${MEMBERS} | ${PATTERN.added}`,
    template: ON_TYPE.replace('{{/if}}', '{{else}}?{{/if}}'),
    found: ['fallback'],
    since: [NO_BRANCH],
  },

  'wrapped-in-as-known': {
    ...OPEN_SIZE,
    now: wrapped(ELSE),
    found: [],
    since: ['The else stood for "m" of size, and now takes "z" too.'],
  },
  'owner-wrapped-in-as-known': {
    ...OPEN,
    template: ON_TYPE,
    now: wrapped(ON_TYPE),
    found: ['missing z'],
    since: [NO_BRANCH.replace('@', '')],
  },
  'old-gap-wrapped-in-as-known': {
    type: `${OPEN.type} | ${OPEN.added}`,
    added: 'never',
    template: ON_TYPE,
    now: wrapped(ON_TYPE),
    found: ['missing z'],
    since: [],
  },
  'as-known-in-a-getter': {
    ...OPEN_SIZE,
    members: 'get size() { return asKnown(this.args.size); }',
    now: ELSE.replace('@', 'this.'),
    found: [],
    since: ['The else stood for "m" of this.size, and now takes "z" too.'],
  },
  'closed-by-its-type': { ...OPEN_SIZE, becomes: "'s' | 'm' | 'z'", found: [], since: [] },

  'as-known-under-a-test': {
    type: "'s' | 'm' | 'l' | (string & {})",
    added: 'never',
    template: underAsKnown('l'),
    found: ['unguarded'],
    since: [],
  },
  'as-known-with-a-gap': {
    type: "'s' | 'm' | 'l' | 'xl' | (string & {})",
    added: 'never',
    template: underAsKnown('l'),
    found: ['missing xl'],
    since: [],
  },
};

for (const checker of inThisRun(LOOSE, 'Glint 2', 'Glint 1.1 .hbs', 'Glint 2 at 1.5')) {
  await describe(`an open union, on ${checker}`, async () => {
    function filesOf([name, one], hasGrown) {
      const {
        type,
        added,
        becomes = `${type} | ${added}`,
        template,
        now = template,
        members,
      } = one;
      const parts = sized(`./${name}-type`, hasGrown ? now : template);
      if (members?.includes('asKnown')) parts.types += "import { asKnown } from 'ember-variants';";
      return {
        [`${name}-type.ts`]: `export type Size = ${hasGrown ? becomes : type};`,
        ...component(name, checker.endsWith('.hbs'), { ...parts, members }),
      };
    }
    const filesWith = (hasGrown) =>
      Object.assign({}, ...Object.entries(CASES).map((one) => filesOf(one, hasGrown)));

    const app = createApp(checker, 'open unions', filesWith(false));
    commit(app.folder);
    app.write(filesWith(true));
    const found = await app.findings();
    const since = await app.findings('--since', 'main', '--verbose');

    for (const [name, one] of Object.entries(CASES)) {
      it(name, () => {
        assert.deepEqual(verdictsOf(found, name), one.found);
        assertMessages(since, name, one.since);
      });
    }
  });
}
