// Random unions, each with the values that it admits. A value carries its own exact type as source.

import fc from 'fast-check';

export const DECLARATIONS = `enum Text { A = 'a', B = 'b' }
enum Count { Zero, One }
type Brand = { brand: true };`;

const literal = (value) => ({ value, type: JSON.stringify(value) ?? 'undefined' });
const unit = (tag) => ({ type: tag.type, values: [tag] });
const wide = (type, ...values) => ({ type, values: values.map(literal) });

const TAG_TYPES = [
  ...['a', 'b', 'c', 'x-1', '0', 0, 1, true, false, null, undefined].map(literal).map(unit),
  unit({ value: 'a', type: 'Text.A' }),
  unit({ value: 'b', type: 'Text.B' }),
  unit({ value: 0, type: 'Count.Zero' }),
  wide('string', 'a', 'x-1', '0', 'other'),
  wide('number', 0, 1, 7),
  wide('(string & {})', 'a', 'other'),
  { type: '(string & Brand)', values: [{ value: 'a', type: "('a' & Brand)" }] },
  wide('`x-${string}`', 'x-1', 'x-2'),
];
const ANY = wide('any', 'a', 0, undefined);

const tagType = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...TAG_TYPES.slice(0, 3), ...TAG_TYPES.slice(11, 13)) },
  { weight: 2, arbitrary: fc.constantFrom(...TAG_TYPES) },
);

const merge = (types) => ({
  type: types.map(({ type }) => type).join(' | '),
  values: types.flatMap(({ values }) => values),
});

const PROPERTIES = {
  plain: (key) => key,
  readonly: (key) => `readonly ${key}`,
  getter: (key) => `get ${key}()`,
  optional: (key) => `${key}?`,
};
const style = fc.constantFrom('plain', 'plain', 'readonly', 'getter', 'optional');

/** Objects that hold one of `inner`'s values under `name`. */
function holding(name, inner, style = 'plain') {
  const key = JSON.stringify(name);
  const present = inner.values.map(({ value, type }) => ({
    value: { [name]: value },
    type: `{ ${key}: ${type} }`,
  }));
  return {
    type: `{ ${PROPERTIES[style](key)}: ${inner.type} }`,
    values:
      style === 'optional' ? [...present, { value: {}, type: `{ ${key}?: never }` }] : present,
  };
}

// Few fields, so that one member is often a subtype of another.
function withField(member, field) {
  if (!field) return member;

  const extra = `{ ${field}: 1 }`;
  return {
    type: `(${member.type} & ${extra})`,
    values: member.values.map(({ value, type }) => ({
      value: { ...value, [field]: 1 },
      type: `${type} & ${extra}`,
    })),
  };
}

function objectMember(key) {
  const rarely = fc.nat(4).map((roll) => roll === 0);
  const tags = fc.oneof(
    { weight: 8, arbitrary: tagType },
    { weight: 4, arbitrary: fc.array(tagType, { minLength: 2, maxLength: 3 }).map(merge) },
    { weight: 1, arbitrary: fc.constant(ANY) },
  );
  return fc
    .tuple(tags, style, style, rarely, fc.constantFrom('p', 'q', 'r', ''))
    .map(([tag, own, parent, dottedName, field]) => {
      const [head, rest] = dottedName ? [key] : key.split('.');
      const member = rest
        ? holding(head, holding(rest, tag, own), parent)
        : holding(head, tag, own);
      return withField(member, field);
    });
}

const untagged = fc.constantFrom('p', 'q').map((field) => holding(field, unit(literal(1))));

const dictionary = fc.constant({
  type: 'Record<string, 1>',
  values: [
    { value: {}, type: 'Record<string, never>' },
    { value: { p: 1 }, type: '{ p: 1; [name: string]: 1 }' },
  ],
});

/** `{ key, type, values }`. The first member has a string tag, so that `key` is a valid one. */
export const union = fc.constantFrom('type', 'type', 'kind', 'meta.kind').chain((key) => {
  const anchor = key.split('.').reduceRight((inner, name) => holding(name, inner), TAG_TYPES[0]);
  const member = fc.oneof(
    { weight: 10, arbitrary: objectMember(key) },
    { weight: 1, arbitrary: untagged },
    { weight: 1, arbitrary: dictionary },
    { weight: 1, arbitrary: tagType },
  );
  return fc
    .array(member, { minLength: 1, maxLength: 4 })
    .map((members) => ({ key, ...merge([withField(anchor, 'p'), ...members]) }));
});

/** The tags that the union's values have, read without the addon. */
export function tagsIn({ key, values }) {
  const read = (value) =>
    key in value ? value[key] : key.split('.').reduce((owner, name) => owner?.[name], value);
  return [...new Set(values.map(({ value }) => (Object(value) === value ? read(value) : value)))];
}

export const source = (value) => JSON.stringify(value) ?? 'undefined';
