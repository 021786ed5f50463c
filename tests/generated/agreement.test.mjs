// Runs random tests on random unions, then has the checker confirm that each value belongs to the
// type of the branch that it took.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import fc from 'fast-check';

import { bundleWithEmber } from '../support/bundle.mjs';
import { check } from '../support/checkers.mjs';
import { DECLARATIONS, source, tagsIn, union } from './generated-unions.mjs';

const SEED = Number(process.env.SEED ?? 1);
const UNIONS = 250;

const bundle = await bundleWithEmber(
  "export { filterVariant, hasKey, isType, isVariant, match } from 'ember-variants';",
);
const addon = await import(`data:text/javascript,${encodeURIComponent(bundle)}`);

const HEAD = `import { filterVariant, hasKey, isType, isVariant, match } from 'ember-variants';
import type { Unproven } from 'ember-variants/-private/types/tags/unproven';
${DECLARATIONS}
type Marked<Value> = Value extends null | undefined ? Value : Value & Unproven;
declare function belongs<Value extends Branch, Branch>(): void;
declare function either<Tag>(): Tag;
`;

/** Each test is its source, and the results that it can give for a value. */
function testsFor(subject, picks) {
  const { key } = subject;
  const tags = tagsIn(subject);
  const [a, b] = picks.map((pick) => tags[pick % tags.length]);
  const options = key === 'type' ? [] : [{ by: key }];
  const call = (helper, ...args) => `${helper}(value, ${args.join(', ')})`;
  const test = (helper, ...args) => ({
    code: call(helper, ...args.map(source)),
    run: (value) => [addon[helper](value, ...args)],
  });
  const [maybeA, maybeB] = [a ?? 'a', b ?? 'a'];
  const type = ['string', 'number', 'boolean', 'object', 'undefined'][picks[0] % 5];

  return [
    test('isVariant', a, ...options),
    test('isVariant', a, b, ...options),
    test('isType', type),
    test('hasKey', 'p'),
    ...(key.includes('.') ? [] : [test('hasKey', key)]),
    {
      code: call(
        'isVariant',
        `either<${source(maybeA)} | ${source(maybeB)}>()`,
        ...options.map(source),
      ),
      run: (value) => [maybeA, maybeB].map((tag) => addon.isVariant(value, tag, ...options)),
    },
  ];
}

function program(subject, picks, index, lie) {
  const { key, values } = subject;
  const claims = (took, branch = 'typeof value') =>
    values
      .filter(({ value }) => took(value))
      .map(({ type }) => `belongs<Marked<${type}>, ${branch}>();`)
      .join('\n');
  const scope = (body) => `(value: Union${index}) => {\n${body}\n};`;

  const guards = testsFor(subject, picks).map(({ code, run }) =>
    scope(`if (${code}) {
${claims((value) => run(value).includes(!lie))}
} else {
${claims((value) => run(value).includes(lie))}
}`),
  );

  const tags = tagsIn(subject);
  const tag = tags[picks[1] % tags.length];
  const tookArm = (value) => addon.match(value, { by: key, [tag]: !lie, else: lie });
  const kept = (value) => addon.filterVariant([value], tag, { by: key }).length === Number(!lie);

  return [
    `type Union${index} = ${subject.type};`,
    ...guards,
    scope(`match(value, { by: '${key}', ${source(String(tag))}: (value) => {
${claims(tookArm)}
}, else: (value) => {
${claims((value) => !tookArm(value))}
} });`),
    scope(`const list = filterVariant([value], ${source(tag)}, { by: '${key}' });
${claims(kept, '(typeof list)[number]')}`),
  ].join('\n');
}

describe(`types and run time agree (seed ${SEED})`, () => {
  const samples = fc.sample(fc.tuple(union, fc.tuple(fc.nat(99), fc.nat(99))), {
    seed: SEED,
    numRuns: UNIONS,
  });
  const file = (some, lie) =>
    HEAD + some.map(([subject, picks], index) => program(subject, picks, index, lie)).join('\n');
  const files = { 'true.ts': file(samples, false), 'swapped.ts': file(samples.slice(0, 20), true) };
  const { errors } = check('Glint 1 .gts', files, { name: 'agreement' });

  it('puts each value in the type of the branch that it takes', () => {
    const lines = files['true.ts'].split('\n');
    const above = (line, pattern) => lines.slice(0, line).findLast((text) => pattern.test(text));
    const faults = errors
      .filter(({ file }) => file !== 'swapped.ts')
      .slice(0, 5)
      .map(({ line, message }) => [
        above(line, /^type /),
        above(line, /^(if|match|const)/),
        message,
      ]);
    assert.deepEqual(faults, []);
  });

  it('fails when the branches are swapped', () => {
    assert.ok(errors.filter(({ file }) => file === 'swapped.ts').length > 100);
  });
});
