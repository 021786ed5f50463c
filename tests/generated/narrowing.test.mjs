// The compiler is the oracle: wherever `===`, `typeof`, `in` or `instanceof` compiles, our test
// compiles too, and each branch is at least as narrow.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import fc from 'fast-check';

import { check } from '../support/checkers.mjs';
import { DECLARATIONS, source, tagsIn, union } from './generated-unions.mjs';

const SEED = Number(process.env.SEED ?? 1);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });

const HEAD = `import { hasKey, isType, isVariant } from 'ember-variants';
${DECLARATIONS}
class Base { id = 1 }
class Left extends Base { left = 1 }
class Right extends Base { right = 1 }
class Bare extends Base {}
class Other<T = 1> { other?: T; kind = 1 }
`;

// Each trial gives `a` and `b` one type, tests `a` our way and `b` the compiler's way, and compares
// the paths in `yes` and `no`.

function tagTrials({ key, type, values }, pick) {
  if (key.includes('.')) return [];

  const tags = tagsIn({ key, values });
  const tag = tags[pick % tags.length];
  const by = key === 'type' ? '' : `, { by: '${key}' }`;
  const both = ['', `?.${key}`];
  const trials = (tag) => {
    const theirs = `b?.${key} === ${source(tag)}`;
    return {
      itself: { type, ours: `isVariant(a?.${key}, ${source(tag)})`, theirs, yes: both, no: both },
      // An else branch drops whole members only, so the tag is not narrowed there.
      owner: { type, ours: `isVariant(a, ${source(tag)}${by})`, theirs, yes: both, no: [''] },
    };
  };

  const { itself, owner } = trials(tag);
  // To us a missing value is its own tag, where `?.` makes `null` into `undefined`.
  if (tag == null && values.some(({ value }) => value === null)) return [itself];
  // A dictionary may lack its tag, which the compiler overlooks.
  if ((tag === undefined || tag === 1) && type.includes('Record')) return [itself];

  const general = owner.ours.replace(source(tag), '$&, $&').replace('(a', '(b');
  return [
    itself,
    owner,
    { ...itself, generic: true },
    { ...owner, generic: true, ...(isDecided(type) ? {} : { yes: [], no: [] }) },
    ...Object.values(trials('misspelt')).map((trial) => ({ ...trial, typo: true })),
    // A second tag takes the general path, which the quick one must agree with.
    { type, ours: owner.ours, theirs: general, yes: [''], no: [''] },
    {
      type,
      ours: general.replace('(b', '(a'),
      theirs: owner.ours.replace('(a', '(b'),
      yes: [''],
      no: [''],
    },
  ];
}

// A type parameter is narrowed by its owner only if each member has one tag.
const isDecided = (type) => !/[?`]|string|number|any|: [^}]* \| /.test(type);

function otherTrials({ type }, pick) {
  const name = ['string', 'number', 'boolean', 'object', 'undefined'][pick % 5];
  const whole = { type, yes: [''], no: [''] };
  return [
    { ...whole, ours: `isType(a, '${name}')`, theirs: `typeof b === '${name}'` },
    { ...whole, ours: `hasKey(a, 'p')`, theirs: `'p' in b` },
  ];
}

const CLASSES = ['Base', 'Left', 'Right', 'Other', 'Date', 'Error'];

// A class and its twin, such as `Base` and `Bare`, are tried only where the base class is the member.
const classTrial = fc
  .tuple(
    fc.subarray([...CLASSES, 'string', 'null', 'Other<2>'], { minLength: 2 }),
    fc.constantFrom(...CLASSES, 'Bare', 'TypeError'),
  )
  .filter(([members, name]) => name !== 'Bare' || !/Left|Right/.test(members))
  .map(([members, name]) => ({
    type: members.join(' | '),
    ours: `isType(a, ${name})`,
    theirs: `b instanceof ${name}`,
    yes: [''],
    no: [''],
  }));

// Five lines: the head, the compiler's test, ours, and the two branches.
function print({ type, ours, theirs, yes, no, generic }) {
  // Only a read of a value, and not `typeof`, narrows a type parameter by its constraint.
  const compare = (paths) =>
    paths.map((path) => `{ const x = b${path}; (a${path}) satisfies typeof x; }`).join(' ');
  return `${generic ? `<T extends ${type}>(a: T` : `(a: ${type}`}, b: ${type}) => {
void (${theirs});
void (${ours});
if (${ours}) { if (${theirs}) { ${compare(yes)} } }
else if (!(${theirs})) { ${compare(no)} } };`;
}

describe(`never worse than the compiler's own tests (seed ${SEED})`, () => {
  const trials = [
    ...sample(fc.tuple(union, fc.nat(99)), 200).flatMap(([subject, pick]) => [
      ...tagTrials(subject, pick),
      ...otherTrials(subject, pick),
    ]),
    ...sample(classTrial, 150),
    // A test that narrows nothing, to show that the comparison can fail.
    { type: '1 | 2', ours: 'Boolean(a)', theirs: 'b === 1', yes: [''], no: [''], canary: true },
  ];
  const files = { 'oracle.ts': [HEAD, ...trials.map(print)].join('\n') };
  const { errors } = check('Glint 1 .gts', files, { name: 'oracle' });

  // A value that is narrowed to nothing has no tag to compare.
  const byLine = new Map(
    errors
      .filter(({ message }) => !message.endsWith("does not exist on type 'never'."))
      .map(({ line, message }) => [line, message]),
  );
  const results = trials.map((trial, index) => {
    const at = (offset) => byLine.get(HEAD.split('\n').length + index * 5 + offset);
    return { ...trial, theirError: at(2), ourError: at(3), wider: at(4) ?? at(5) };
  });
  const valid = results.filter(({ theirError }) => !theirError);
  const firstFew = (faults) =>
    faults
      .slice(0, 5)
      .map((fault) => `${print(fault).replaceAll('\n', ' ')} // ${fault.ourError ?? fault.wider}`);

  it('compares hundreds of tests', () => assert.ok(valid.length > 800, `${valid.length}`));

  it('adds no error', () => {
    assert.deepEqual(firstFew(valid.filter(({ ourError }) => ourError)), []);
  });

  it('loses no error', () => {
    const typos = results.filter(({ typo, theirError }) => typo && /no overlap/.test(theirError));
    assert.ok(typos.length > 30);
    assert.deepEqual(firstFew(typos.filter(({ ourError }) => !ourError)), []);
  });

  it('narrows each branch at least as far', () => {
    const wider = valid.filter(({ wider, ourError }) => wider && !ourError);
    assert.ok(wider.pop()?.canary);
    assert.deepEqual(firstFew(wider), []);
  });
});
