// Each case has the type of @s, a template, and the `verdict tags` of its findings.

const TWO = "'a' | 'b'";
const THREE = "'a' | 'b' | 'c'";
const FIVE = "'a' | 'b' | 'c' | 'd' | 'e'";

const is = (tag, path = '@s') => `(eq ${path} "${tag}")`;
const chain = (conditions, end = '') =>
  `${conditions.map((one, index) => `{{${index ? 'else ' : '#'}if ${one}}}${index}`).join('')}${end}{{/if}}`;
const only = (tag) => chain([is(tag)]);
const inside = (condition, body) => `{{#if ${condition}}}<p>${body}</p>{{/if}}`;
const [A, B, C] = ['a', 'b', 'c'].map((tag) => is(tag));
const AB = chain([A, B]);

const of = (type, template, found, more) => ({
  args: `s: ${type}; flag: boolean; other: { s: string }; f: (value: unknown) => boolean`,
  template,
  found: [found].flat(),
  ...more,
});
const withGetter = (members, found, condition = 'this.isIt') =>
  of(THREE, chain([condition, A, B]), found, { members });

const IS_C = "get isIt() { return this.args.s === 'c'; }";

export const MODEL_CASES = {
  'flag-between': of(THREE, chain([A, '@flag', B]), 'missing c'),
  'flag-last': of(THREE, chain([A, B, '@flag']), 'missing c'),
  'flag-in-written-else': of(
    THREE,
    chain([A, B], '{{else}}{{#if @flag}}x{{/if}}'),
    'last-member c',
  ),
  'and-first': of(THREE, chain([`(and ${A} @flag)`, A, B]), 'missing c'),
  'or-with-a-flag': of(TWO, chain([`(or ${A} @flag)`, B]), 'unguarded'),
  'and-may-take': of(THREE, chain([A, B, `(and ${C} @flag)`]), 'fallback'),
  'loading-or-missing': of(
    `${THREE} | undefined`,
    chain(['(or (not @s) @flag)', A, B]),
    'missing c',
  ),
  'truthy-takes-the-rest': of(THREE, chain([A, B, '@s']), 'fallback'),
  'falsy-ruled-out': of(`'' | ${THREE}`, chain(['(not @s)', A, B]), 'missing c'),
  'ruled-out-by-not': of(FIVE, inside(`(not (or @flag ${C}))`, AB), 'missing d e'),
  'alias-of-subject': of(
    FIVE,
    `{{#unless ${C}}}{{#let @s as |k|}}${chain([is('a', 'k'), B])}{{/let}}{{/unless}}`,
    'missing d e',
  ),
  'alias-of-test': of(THREE, `{{#let ${A} as |isA|}}${chain(['isA', B])}{{/let}}`, 'missing c'),
  'one-flag-twice': of(
    THREE,
    `{{#if (and ${C} @flag)}}0{{else}}<hr />${inside('@flag', AB)}{{/if}}`,
    'fallback',
  ),
  'ruled-out-by-another-key': of(
    "{ kind: 'x'; size: 'a' | 'b' | 'c' } | { kind: 'y'; size: 'd' }",
    inside(is('x', '@s.kind'), chain([is('a', '@s.size'), is('b', '@s.size')])),
    'missing c',
  ),
  'primitive-beside-objects': of(
    "'none' | { type: 'a' } | { type: 'b' } | { type: 'c' }",
    chain([is('none'), '(is-variant @s "a")', '(is-variant @s "b")']),
    'missing c',
  ),

  'open-to-strings': of(`${THREE} | (string & {})`, AB + only('z'), 'missing c'),
  'open-and-complete': of(`${TWO} | (string & {})`, AB, 'fallback'),
  'open-to-numbers': of(`${TWO} | number`, only('z') + '<hr />{{eq @s 1}}', 'unknown-tag z'),
  'open-to-a-pattern': of("'a' | `x-${string}`", '{{eq @s "x-1"}}{{eq @s "y"}}', 'unknown-tag y'),
  closed: of(THREE, inside(`(or ${A} ${B})`, AB), 'guarded'),
  boolean: of('boolean', chain(['(eq @s true)', '(eq @s false)']), 'guarded'),

  ...Object.fromEntries(
    Object.entries({
      array: 'string[]',
      'array-proxy': "import('@ember/array/proxy').default<string>",
      'object-proxy': "import('@ember/object/proxy').default<{}>",
      'is-truthy': '{ isTruthy: boolean }',
    }).map(([name, type]) => [
      `empty-${name}`,
      of(`${type} & { state: ${TWO} }`, inside('(not @s)', chain([is('a', '@s.state')])), []),
    ]),
  ),
  'never-empty': of(
    `{ content: string; state: ${TWO} }`,
    inside('(not @s)', chain([is('a', '@s.state')])),
    'unreachable a',
  ),

  twice: of(FIVE, chain([A, B, B], '{{else}}x'), ['fallback', 'unreachable b']),
  'dead-inside': of(THREE, inside('(is-variant @s "a")', inside(B, only('c'))), 'unreachable b'),
  'dead-negation': of(TWO, inside(A, chain(['(not-eq @s "a")'])), 'unreachable b'),
  'half-dead': of(FIVE, chain([A, `(or ${A} ${B})`], '{{else}}x'), 'fallback'),

  'getter-reads-it': withGetter("get isIt() { return this.args.s > 'b'; }", 'fallback'),
  'getter-unpacks-it': withGetter(
    "get isIt() { const { s } = this.args; return s > 'b'; }",
    'fallback',
  ),
  'getter-by-getter': withGetter(
    "get isIt() { return !this.last(); } last() { return this.args['s'] > 'b'; }",
    'fallback',
  ),
  'method-reads-it': withGetter("isIt = () => this.args.s > 'b';", 'fallback', '(this.isIt)'),
  'getter-reads-others': withGetter(
    'get isIt() { const { flag } = this.args; return flag && this.args.other.s; }',
    'missing c',
  ),
  'getter-above': of(THREE, inside('this.isIt', AB), 'fallback', {
    members: "get isIt() { return this.args.s < 'c'; }",
  }),
  'getter-is-read': of(FIVE, chain(['this.isIt', A, B]), 'missing d e', { members: IS_C }),
  'getter-completes-it': withGetter(IS_C, 'fallback'),
  'getter-shuts-out': of(THREE, `{{#unless this.isIt}}<p>${AB}</p>{{/unless}}`, 'fallback', {
    members: IS_C,
  }),
  'getter-kills-a-branch': of(THREE, inside('this.isIt', only('a')), [], { members: IS_C }),
  'getter-with-a-typo': withGetter("get isIt() { return this.args.s === 'x'; }", 'missing c'),
  'getter-of-an-alias': of(
    `{ state: ${THREE} }`,
    chain(['this.isIt', is('a', '@s.state'), is('b', '@s.state')]),
    'fallback',
    { members: "get job() { return this.args.s; } get isIt() { return this.job.state > 'b'; }" },
  ),
  'getter-of-a-namesake': of(
    `{ state: ${THREE} }`,
    chain(['this.isIt', is('a', '@s.state'), is('b', '@s.state')]),
    'missing c',
    { members: "s = { state: 'x' }; get isIt() { return this.s.state > 'b'; }" },
  ),
  'getter-of-a-model': of(
    'Job',
    chain(['@s.isIt', is('a', '@s.state'), is('b', '@s.state')]),
    'fallback',
    {
      types: `class Job { declare state: ${THREE}; get isIt() { return this.state > 'b'; } }`,
    },
  ),
  'getter-with-no-body': of(
    'Job',
    chain(['@s.isIt', is('a', '@s.state'), is('b', '@s.state')]),
    'fallback',
    { types: `declare class Job { state: ${THREE}; get isIt(): boolean; }` },
  ),
  'function-with-no-body': of(THREE, chain(['(this.isIt)', A, B]), 'missing c', {
    types: 'declare function isIt(): boolean;',
    members: 'isIt = isIt;',
  }),
  'part-of-a-getter': withGetter(
    "get flags() { return { isIt: this.args.s > 'b' }; }",
    'fallback',
    'this.flags.isIt',
  ),
  'owner-is-a-getter': of(
    `{ state: ${THREE} } | undefined`,
    inside('this.job', chain([is('a', 'this.job.state'), is('b', 'this.job.state')])),
    'missing c',
    { members: 'get job() { return this.args.s; }' },
  ),
  'helper-reads-it': of(THREE, chain([A, B, '(@f @s)']), 'fallback'),
  'helper-reads-others': of(THREE, chain([A, B, '(@f @flag)']), 'missing c'),

  'beside-a-block': of(THREE, `${only('c')}\n${AB}`, 'fallback'),
  'beside-too-few': of(FIVE, `${only('c')}\n${AB}`, 'missing d e'),
  'beside-a-chain': of(`${THREE} | 'd'`, AB + chain([C, is('d')]), ['fallback', 'fallback']),
  'beside-one-that-shares': of(THREE, chain([`(or ${A} ${C})`]) + AB, 'missing c'),
  'most-siblings': of(THREE, `${only('a')}\n${only('b')}`, 'missing c'),
  'half-the-siblings': of(`${THREE} | 'd'`, `${only('a')}\n${only('b')}`, 'fallback'),
  'negated-sibling': of(THREE, chain([`(not (or ${A} ${B}))`]) + only('a'), 'fallback'),
  'named-elsewhere': of(THREE, `${only('a')}${only('b')}<p hidden={{eq @s "c"}}></p>`, 'fallback'),
  'named-by-an-arm': of(THREE, `${only('a')}${only('b')}{{match @s c=1 else=2}}`, 'fallback'),
  'named-by-a-filter': of(
    "({ type: 'a' } | { type: 'b' } | { type: 'c' })[]",
    `{{#each @s as |one|}}${chain([is('a', 'one.type')])}${chain([is('b', 'one.type')])}{{/each}}{{#each (filter-variant @s "c")}}x{{/each}}`,
    'fallback',
  ),
  'class-list': of(
    THREE,
    `<p class="{{if (eq @s 'a') 'x'}} {{if (eq @s 'b') 'y'}}"></p>`,
    'missing c',
  ),
  'two-attributes': of(THREE, `<p class={{if ${A} "x"}} title={{if ${B} "y"}}></p>`, []),
};
