// Each case has a template, the `verdict tags` of its findings, and what --fix and --strict make of it.
// Where Glint narrows by `eq`, that is `narrowed`, or else the same with each `eq` left as it was.

const SIZE = "size: 's' | 'm' | 'l'";
const TWO = "size: 's' | 'm'";
const ITEM = "item: { type: 'a'; a: string } | { type: 'b'; b: number }";
const PASS = "pass?: { kind: 'day'; hours: number } | { kind: 'free' } | null";

const chain = (tests, end = '') =>
  `${tests.map((test, index) => `{{${index ? 'else ' : '#'}if (${test})}}${index}`).join('')}${end}{{/if}}`;
const eq = (path, ...tags) => tags.map((tag) => `eq ${path} ${JSON.stringify(tag)}`);
const is = (path, ...tags) => eq(path, ...tags).map((test) => test.replace('eq', 'is-variant'));
const never = (subject) => `{{else}}{{assert-never ${subject}}}`;

export const CASES = {
  'missing-bare': { args: SIZE, template: chain(eq('@size', 's', 'm')), found: ['missing l'] },
  'missing-not-null': {
    args: "size?: 's' | 'm' | 'l' | null",
    template: chain(['eq "s" @size', 'eq this.args.size "l"']),
    found: ['missing m'],
  },
  'missing-two-spellings': {
    args: "job: { status: 'new' | 'done' | 'lost' }",
    template: chain(['eq @job.status "new"', 'is-variant @job "done" by="status"']),
    found: ['missing lost'],
  },
  'missing-enum': {
    types: 'enum Level { Low, Mid, High }',
    args: 'level: Level',
    members: 'Level = Level;',
    template: chain(['eq @level this.Level.Low', 'eq this.Level.High @level']),
    found: ['missing 1'],
  },
  'missing-nested-else': {
    args: SIZE,
    template: '{{#if (eq @size "s")}}0{{else}} {{! why }} {{#if (eq @size "m")}}1{{/if}} {{/if}}',
    found: ['missing l'],
  },
  'missing-inline': {
    args: SIZE,
    template: `<p class="a {{if (eq @size 's') 'x' (if (eq @size 'm') 'y')}}"></p>`,
    found: ['missing l'],
  },
  'missing-siblings': {
    args: SIZE,
    template: `${chain(eq('@size', 's'))}<hr />${chain(eq('@size', 'l'))}`,
    found: ['missing m'],
  },
  'missing-after-other': {
    args: `${SIZE}; busy: boolean`,
    template: chain(['not @busy', ...eq('@size', 's', 'm')]),
    found: ['missing l'],
  },
  'missing-negated': {
    args: SIZE,
    template: chain(['not (or (eq @size "s") (eq @size "m"))', 'eq @size "s"']),
    found: ['missing m'],
  },
  'missing-generic-owner': {
    args: "rows: { meta: { tone: 'hot' | 'warm' | 'cold' } }[]",
    template: `{{#each @rows as |row|}}${chain(['is-variant row "hot" by="meta.tone"', 'eq row.meta.tone "cold"'])}{{/each}}`,
    found: ['missing warm'],
  },
  'unknown-lone': {
    args: SIZE,
    template: '{{! @glint-ignore }}\n{{if (eq @size "xl") 1}}',
    found: ['unknown-tag xl'],
  },
  'unknown-in-chain': {
    args: TWO,
    template: `{{! @glint-ignore }}\n${chain(eq('@size', 's', 'm', 'xl'))}`,
    found: ['unguarded', 'unknown-tag xl'],
  },
  'fallback-else': {
    args: 'n: 1 | 2 | 3 | 4',
    template: chain(eq('@n', 1, 2), '{{else}}x'),
    found: ['fallback'],
  },
  'fallback-mixed': {
    args: `${SIZE}; busy: boolean`,
    template: chain([...eq('@size', 's', 'm'), 'and @busy (eq @size "l")']),
    found: ['fallback'],
  },
  unlisted: { args: 'name: string', template: chain(eq('@name', 'a', 'b')), found: ['unlisted'] },
  guarded: {
    args: TWO,
    template: chain(is('@size', 's', 'm'), never('@size')),
    found: ['guarded'],
  },
  'no-chain-shadowed': {
    args: "sizes: ('s' | 'm' | 'l')[]",
    template: `{{#each @sizes as |size|}}{{#if (eq size "s")}}0{{else}}{{#each @sizes as |size|}}${chain(eq('size', 'm'))}{{/each}}{{/if}}{{/each}}`,
    found: [],
  },
  'no-chain-same-test': { args: SIZE, template: chain(eq('@size', 's')).repeat(2), found: [] },

  'unguarded-bare': {
    args: TWO,
    template: chain(eq('@size', 's', 'm')),
    found: ['unguarded'],
    fixed: chain(is('@size', 's', 'm'), never('@size')),
  },
  'unguarded-or': {
    args: SIZE,
    template: chain(["or (eq @size 's') (eq 'm' @size)", "eq @size 'l'"]),
    found: ['unguarded'],
    fixed: chain(["is-variant @size 's' 'm'", "is-variant @size 'l'"], never('@size')),
    narrowed: chain(["is-variant @size 's' 'm'", "eq @size 'l'"], never('@size')),
  },
  'unguarded-one-object': {
    args: "job: { status: 'new' | 'done' }",
    template: chain(eq('@job.status', 'new', 'done')),
    found: ['unguarded'],
    fixed: chain(is('@job.status', 'new', 'done'), never('@job.status')),
  },
  'unguarded-one-object-by': {
    args: "job: { status: 'new' | 'done' }",
    template: chain(['is-variant @job "new" by="status"', 'is-variant @job "done" by="status"']),
    found: ['unguarded'],
    fixed: chain(is('@job.status', 'new', 'done'), never('@job.status')),
    narrowed: chain(is('@job.status', 'new', 'done'), never('@job.status')),
  },
  'unguarded-split-member': {
    args: "item: { type: 'a' | 'b' } | { type: 'c' }",
    template: chain(eq('@item.type', 'a', 'b', 'c')),
    found: ['unguarded'],
    fixed: chain(is('@item.type', 'a', 'b', 'c'), never('@item.type')),
  },
  'unguarded-union': {
    args: ITEM,
    template: `{{#if (eq @item.type "a")}}
  {{! @glint-expect-error }}
  {{@item.a}}
{{else if (eq @item.type "b")}}
  {{!-- @glint-expect-error: still wrong --}}
  {{@item.c}}
{{/if}}`,
    found: ['unguarded'],
    fixed: `{{#if (is-variant @item.type "a")}}
  {{@item.a}}
{{else if (is-variant @item.type "b")}}
  {{!-- @glint-expect-error: still wrong --}}
  {{@item.c}}
{{else}}
  {{assert-never @item}}
{{/if}}`,
    errsOnGlint2: true,
  },
  'unguarded-optional-union': {
    args: PASS,
    template: chain(eq('@pass.kind', 'day', 'free')),
    found: ['unguarded'],
    fixed: chain(is('@pass.kind', 'day', 'free'), never('@pass by="kind" optional=true')),
  },
  'unguarded-optional-object': {
    args: "job?: { status: 'new' | 'done' }",
    template: chain(eq('@job.status', 'new', 'done')),
    found: ['unguarded'],
    fixed: chain(is('@job.status', 'new', 'done'), never('@job.status optional=true')),
  },
  'unguarded-else': {
    args: ITEM,
    template: chain(
      eq('@item.type', 'a', 'b'),
      '{{else~}} <b title={{if true @item.type}}>{{@item.type}}</b>',
    ),
    found: ['unguarded'],
    fixed: chain(
      is('@item.type', 'a', 'b'),
      '{{else~}}{{assert-never @item report=false~}} <b title={{if true (tag-of @item)}}>{{tag-of @item}}</b>',
    ),
    errsOnGlint2: true,
  },
  'unguarded-optional-else': {
    args: "size?: 's' | 'm'",
    template:
      '{{#if (eq @size "s")}}\n\t0\n{{else if (eq @size "m")}}\n\t1\n{{else}}\n\tNone\n{{/if}}',
    found: ['unguarded'],
    fixed:
      '{{#if (is-variant @size "s")}}\n\t0\n{{else if (is-variant @size "m")}}\n\t1\n{{else}}\n\t{{assert-never @size optional=true report=false}}\n\tNone\n{{/if}}',
  },
  'unguarded-inline': {
    args: TWO,
    template:
      '{{if (eq @size "s") 1 (if (eq @size "m") 2)}} {{if (eq @size "s") 1 (if (eq @size "m") 2 0)}}',
    found: ['unguarded', 'unguarded'],
    fixed:
      '{{if (is-variant @size "s") 1 (if (is-variant @size "m") 2 (assert-never @size))}} {{if (is-variant @size "s") 1 (if (is-variant @size "m") 2 (unless (assert-never @size report=false) 0))}}',
  },
  'unguarded-siblings': {
    args: TWO,
    template: '{{#if (eq @size "s")}}\n  0\n{{/if}}\n{{#if (eq @size "m")}}\n  1\n{{/if}}',
    found: ['unguarded'],
    fixed:
      '{{#if (is-variant @size "s")}}\n  0\n{{else if (is-variant @size "m")}}\n  1\n{{else}}\n  {{assert-never @size}}\n{{/if}}',
  },
  'unguarded-siblings-apart': {
    args: TWO,
    template: `${chain(eq('@size', 's'))} and ${chain(eq('@size', 'm'))}`,
    found: ['unguarded'],
  },
  'unguarded-after-each': {
    args: `${TWO}; rows: string[]`,
    template:
      '{{#each @rows}}{{else if (eq @size "s")}}{{@size}}{{else if (eq @size "m")}}{{@size}}{{/each}}',
    found: ['unguarded'],
    fixed: `{{#each @rows}}{{else if (is-variant @size "s")}}{{@size}}{{else if (is-variant @size "m")}}{{@size}}${never('@size')}{{/each}}`,
  },
  'unguarded-in-named-block': {
    types: "import type { ComponentLike } from '@glint/template';",
    args: "Box: ComponentLike<{ Blocks: { head: ['s' | 'm'] } }>",
    template: `<@Box><:head as |size|>${chain(eq('size', 's', 'm'))}</:head></@Box>`,
    found: ['unguarded'],
    fixed: `<@Box><:head as |size|>${chain(is('size', 's', 'm'), never('size'))}</:head></@Box>`,
  },
  'unguarded-enclosed': {
    args: SIZE,
    template: `{{#if (not-eq @size "l")}}<p>${chain(eq('@size', 's', 'm'))}</p>{{/if}}`,
    found: ['unguarded'],
    fixed: `{{#unless (is-variant @size "l")}}<p>${chain(is('@size', 's', 'm'), never('@size'))}</p>{{/unless}}`,
    narrowed: `{{#unless (is-variant @size "l")}}<p>${chain(eq('@size', 's', 'm'), never('@size'))}</p>{{/unless}}`,
  },
  'unguarded-enclosed-by-and': {
    args: `${SIZE}; on: boolean`,
    template: `{{#if (and @on (not-eq @size "l"))}}${chain(eq('@size', 's', 'm'))}{{/if}}`,
    found: ['unguarded'],
    fixed: `{{#if (and @on (not-eq @size "l"))}}${chain(is('@size', 's', 'm'), `{{else if (is-variant @size "l")}}${never('@size')}`)}{{/if}}`,
    narrowed: `{{#if (and @on (not-eq @size "l"))}}${chain(eq('@size', 's', 'm'), `{{else if (is-variant @size "l")}}${never('@size')}`)}{{/if}}`,
  },
  'unguarded-once-narrowed': {
    args: "item: { type: 'a'; size: 's' | 'm' } | { type: 'b' }",
    template: `{{#if (eq @item.type "a")}}\n{{! @glint-expect-error }}\n<p>${chain(eq('@item.size', 's', 'm'))}</p>{{/if}}`,
    found: ['unlisted'],
    fixed: `{{#if (is-variant @item.type "a")}}\n<p>${chain(is('@item.size', 's', 'm'), never('@item.size'))}</p>{{/if}}`,
    errsOnGlint2: true,
  },
  'dropped-beside-one-kept': {
    args: "item: { type: 'a'; id: 1 } | { type: 'b'; id: 2 }; size: 's' | 'm'",
    template:
      chain(eq('@item.type', 'a', 'b'), '{{else}}{{@item.id}}') + chain(eq('@size', 's', 'm')),
    found: ['unguarded', 'unguarded'],
    fixed:
      chain(eq('@item.type', 'a', 'b'), '{{else}}{{@item.id}}') +
      chain(is('@size', 's', 'm'), never('@size')),
    errsOnGlint2: true,
  },
  lone: {
    args: `${ITEM}; job: { status: 'new' | 'done' }`,
    template:
      '{{if (eq @item.type "a") 1}} {{if (eq @job.status "new") 1}} {{eq @item.type "b"}} {{#if (not-eq @item.type "a")}}1{{else}}2{{/if}}',
    found: [],
  },
  'lone-that-mends': {
    args: ITEM,
    template: `{{#if (eq @item.type "a")}}
  {{! @glint-expect-error }}
  {{@item.a}}
{{/if}}
{{#if (eq @item.type "a")}}
  {{! @glint-expect-error }}
  {{@item.c}}
{{/if}}`,
    found: [],
    fixed: `{{#if (is-variant @item.type "a")}}
  {{@item.a}}
{{/if}}
{{#if (eq @item.type "a")}}
  {{! @glint-expect-error }}
  {{@item.c}}
{{/if}}`,
    errsOnGlint2: true,
  },
  'unguarded-through-get': {
    types: "import { get } from '@ember/helper';",
    args: "job: { status: 'new' | 'done' }",
    template: chain(['eq (get @job "status") "new"', 'eq "done" (get @job "status")']),
    found: ['unguarded'],
    fixed: chain(is('@job.status', 'new', 'done'), never('@job.status')),
    narrowed: chain(is('@job.status', 'new', 'done'), never('@job.status')),
  },
  'unguarded-round-another': {
    args: `${TWO}; busy: boolean`,
    template: chain(['eq @size "s"', 'not @busy', 'eq @size "m"']),
    found: ['unguarded'],
    fixed: chain(['is-variant @size "s"', 'not @busy', 'is-variant @size "m"'], never('@size')),
  },
  'unguarded-one-in-another': {
    args: `${TWO}; tone: 'a' | 'b'`,
    template: chain(eq('@size', 's', 'm'), chain(eq('@tone', 'a', 'b'))),
    found: ['unguarded', 'unguarded'],
    fixed: chain(
      is('@size', 's', 'm'),
      chain(is('@tone', 'a', 'b'), never('@tone')) + never('@size'),
    ),
  },
  'unguarded-shadowed-in-else': {
    args: "sizes: ('s' | 'm')[]; names: string[]",
    template: `{{#each @sizes as |v|}}${chain(eq('v', 's', 'm'), '{{else}}{{#each @names as |v|}}{{v}}{{/each}}')}{{/each}}`,
    found: ['unguarded'],
    fixed: `{{#each @sizes as |v|}}${chain(is('v', 's', 'm'), `${never('v report=false')}{{#each @names as |v|}}{{v}}{{/each}}`)}{{/each}}`,
  },
  'unguarded-escaped-else': {
    args: TWO,
    template: chain(eq('@size', 's', 'm'), ' \\{{else}} a {{else}}b'),
    found: ['unguarded'],
    fixed: chain(is('@size', 's', 'm'), ` \\{{else}} a ${never('@size report=false')}b`),
    isLooseOnly: true,
  },
  'unguarded-class-list': {
    args: "size?: 's' | 'm'",
    template: `<p class="a {{if (eq @size 's') 'x' (if (eq @size 'm') 'y' '')}}"></p>`,
    found: ['unguarded'],
    fixed: `<p class="a {{match @size s='x' m='y' undefined=''}}"></p>`,
  },
  'unguarded-class-list-of-ours': {
    args: ITEM,
    template: '<p class={{if (is-variant @item "a") "x" (if (is-variant @item "b") "y")}}></p>',
    found: ['unguarded'],
    fixed: '<p class={{match @item a="x" b="y"}}></p>',
  },
  'unguarded-class-list-with-else': {
    args: TWO,
    template: `<p class="a {{if (eq @size 's') 'x' (if (eq @size 'm') 'y' 'z')}}"></p>`,
    found: ['unguarded'],
    fixed: `<p class="a {{match @size s='x' m='y' unforeseen='z'}}"></p>`,
  },
  'unguarded-class-list-with-else-and-a-blank': {
    args: TWO,
    template: `<p class="a {{if (eq @size 's') '' (if (eq @size 'm') 'y' 'z')}}"></p>`,
    found: ['unguarded'],
    fixed: `<p class="a {{match @size s='' m='y' unforeseen='z'}}"></p>`,
  },
  'unguarded-class-list-with-a-tag-named-unforeseen': {
    args: "size: 's' | 'unforeseen'",
    template: `<p class="a {{if (eq @size 's') 'x' (if (eq @size 'unforeseen') 'y')}}"></p>`,
    found: ['unguarded'],
  },
  'unguarded-empty-else': {
    args: TWO,
    template: chain(eq('@size', 's', 'm'), '{{else}}{{! Nothing }}'),
    found: ['unguarded'],
    fixed: chain(is('@size', 's', 'm'), `${never('@size')}{{! Nothing }}`),
  },
  'guarded-with-a-fallback': {
    args: TWO,
    template: chain(is('@size', 's', 'm'), `${never('@size report=false')}Other`),
    found: ['guarded'],
  },
  'unguarded-else-that-is-a-function': {
    args: `${TWO}; f: () => void; takes: (f: unknown) => ''`,
    template: '{{@takes (if (eq @size "s") 1 (if (eq @size "m") 2 @f))}}',
    found: ['unguarded'],
    fixed: '{{@takes (match-value @size s=1 m=2 unforeseen=@f)}}',
  },
  'unguarded-handler-with-else': {
    args: `${TWO}; f: () => void; g: () => void; takes: (f: () => void) => ''`,
    template: '{{@takes (if (eq @size "s") @f (if (eq @size "m") @f @g))}}{{eq 1 1}}',
    found: ['unguarded'],
    fixed: '{{@takes (match-value @size s=@f m=@f unforeseen=@g)}}{{eq 1 1}}',
  },
  'unguarded-handler-that-may-be-missing': {
    args: `${TWO}; f?: () => void; g: () => void; takes: (f?: () => void) => ''`,
    template: '{{@takes (if (eq @size "s") @f (if (eq @size "m") @g @g))}}',
    found: ['unguarded'],
    fixed: '{{@takes (match-value @size s=@f m=@g unforeseen=@g)}}',
  },
  'unguarded-class-list-odd-tags': {
    args: "size: 'a/b' | 'else'",
    template: `<p class="a {{if (eq @size 'a/b') 'x' (if (eq @size 'else') 'y')}}"></p>`,
    found: ['unguarded'],
  },
  'unguarded-handler': {
    args: `${TWO}; f: () => void; takes: (f?: () => void) => ''`,
    template: '{{@takes (if (eq @size "s") @f (if (eq @size "m") @f))}}',
    found: ['unguarded'],
    fixed: '{{@takes (match-value @size s=@f m=@f)}}',
  },
  'last-member-handler': {
    args: `${SIZE}; f: () => void; g: () => void; takes: (f: () => void) => ''`,
    template: '{{@takes (if (eq @size "s") @f (if (eq @size "m") @f @g))}}',
    found: ['last-member l'],
    strict: '{{@takes (match-value @size s=@f m=@f l=@g)}}',
  },
  'last-member-enum': {
    types: 'enum Gear { Low, Mid, Top }',
    args: 'gear: Gear',
    members: 'Gear = Gear;',
    template: chain(['eq @gear this.Gear.Low', 'eq @gear this.Gear.Mid'], '{{else}}2'),
    found: ['last-member 2'],
    strict: chain(
      ['Low', 'Mid', 'Top'].map((one) => `is-variant @gear this.Gear.${one}`),
      never('@gear'),
    ),
  },
  'last-member-with-no-name': {
    types: 'enum Gear { Low, Mid, Top }',
    args: 'gear: Gear',
    members: 'readonly low = Gear.Low; readonly mid = Gear.Mid;',
    template: chain(['eq @gear this.low', 'eq @gear this.mid'], '{{else}}2'),
    found: ['last-member 2'],
  },
  'unguarded-by-another-enum': {
    types: 'enum Gear { Low, Top } enum Other { A, B }',
    args: 'gear: Gear',
    members: 'Gear = Gear; Other = Other;',
    template: `{{! @glint-ignore }}\n${chain(['eq @gear this.Gear.Low', 'or (eq @gear this.Other.B)'])}`,
    found: ['unguarded'],
  },

  'last-member': {
    args: "size?: 's' | 'm' | 'l'",
    template: chain(eq('@size', 's', 'm'), '{{else}}2'),
    found: ['last-member l'],
    strict: chain([...is('@size', 's', 'm'), 'is-variant @size "l" undefined'], never('@size')),
    narrowed: chain([...eq('@size', 's', 'm'), 'is-variant @size "l" undefined'], never('@size')),
  },
  'last-member-after-undefined': {
    args: "size?: 's' | 'm'",
    template: chain(['eq @size undefined', 'not-eq @size "s"'], '{{else}}2'),
    found: ['fallback'],
  },
  'last-member-with-undefined-tested': {
    args: "size?: 's' | 'm'",
    template: chain(['eq @size undefined', 'eq @size "s"'], '{{else}}2'),
    found: ['last-member m'],
    strict: chain(['is-variant @size undefined', ...is('@size', 's', 'm')], never('@size')),
  },
  'last-member-inline': {
    args: SIZE,
    template: '{{if (eq @size "s") 1 (if (eq @size "m") 2 3)}}',
    found: ['last-member l'],
    strict:
      '{{if (is-variant @size "s") 1 (if (is-variant @size "m") 2 (if (is-variant @size "l") 3 (assert-never @size)))}}',
  },
  'last-member-negated': {
    args: TWO,
    template: chain(['not-eq @size "s"', 'eq @size "s"']),
    found: ['last-member m'],
    strict: chain(is('@size', 'm', 's'), never('@size')),
    narrowed: chain(['is-variant @size "m"', 'eq @size "s"'], never('@size')),
  },
};
