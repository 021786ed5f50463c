import { filterVariant, hasKey, isType, isVariant } from 'ember-variants';
import isVariantByPath from 'ember-variants/helpers/is-variant';
import { module, test } from 'qunit';

module('isVariant', function () {
  test('is the default export of its own module too', function (assert) {
    assert.strictEqual(isVariantByPath, isVariant);
  });

  test('compares with ===', function (assert) {
    assert.true(isVariant({ type: 0 }, 1, 0));
    assert.false(isVariant({ type: 0 }, '0', false, null));
    assert.false(isVariant({ type: NaN }, NaN));
  });

  test('a primitive is its own tag, whatever the key', function (assert) {
    for (const value of ['a', '', 0, false, null, undefined]) {
      assert.true(isVariant(value, value));
      assert.true(isVariant(value, value, { by: 'length' }));
      assert.false(isVariant(value, 'other'));
    }
  });

  test('never guesses the key', function (assert) {
    assert.false(isVariant({ kind: 'a' }, 'a'));
    assert.true(isVariant({ kind: 'a' }, undefined));
    assert.true(isVariant({ type: 'a' }, 'a', { by: undefined }));
  });

  test('follows a path, unless a property has that name', function (assert) {
    const by = { by: 'meta.kind' };
    assert.true(isVariant({ meta: { kind: 'a' } }, 'a', by));
    assert.true(isVariant({ meta: null }, undefined, by));
    assert.true(isVariant({ 'meta.kind': 'name', meta: { kind: 'path' } }, 'name', by));
    assert.true(isVariant({ 'meta.kind': undefined, meta: { kind: 'path' } }, undefined, by));
    assert.true(isVariant({ meta: { '@odata.type': 'a' } }, 'a', { by: 'meta.@odata.type' }));
    assert.true(isVariant({ this: { kind: 'a' } }, 'a', { by: 'this.kind' }));
  });
});

module('hasKey', function () {
  test('is true for any value but undefined', function (assert) {
    for (const value of [null, 0, '', false]) assert.true(hasKey({ value }, 'value'));
    assert.false(hasKey({ value: undefined }, 'value'));
    assert.true(hasKey(new Map(), 'size'), 'an inherited getter');
  });

  test('is false for what is no object', function (assert) {
    for (const value of ['text', 1, null, undefined]) assert.false(hasKey(value, 'length'));
  });

  test('takes a name, never a path', function (assert) {
    assert.true(hasKey({ 'a.b': 1 }, 'a.b'));
    assert.false(hasKey({ a: { b: 1 } }, 'a.b'));
  });
});

module('isType', function () {
  test('knows the typeof names and "array"', function (assert) {
    const names = [
      'array',
      'bigint',
      'boolean',
      'function',
      'number',
      'object',
      'string',
      'symbol',
      'undefined',
    ];
    const typesOf = (value) => names.filter((name) => isType(value, name)).join('+');

    assert.deepEqual([[], 1n, true, typesOf, 1, {}, null, '', Symbol(), undefined].map(typesOf), [
      'array+object',
      'bigint',
      'boolean',
      'function',
      'number',
      'object',
      'object',
      'string',
      'symbol',
      'undefined',
    ]);
  });

  test('tests a class with instanceof', function (assert) {
    assert.true(isType(new RangeError(), 'string', Error));
    assert.false(isType(new Error(), 'string', RangeError));
    assert.false(isType('text', String));
  });
});

module('filterVariant', function () {
  const [a, b, c] = [{ kind: 'a' }, { kind: 'b' }, { kind: 'c' }];

  test('keeps the matching items of any iterable, in order', function (assert) {
    for (const list of [[a, null, b, c], new Set([a, b, c]), [a, b, c].values()]) {
      const kept = filterVariant(list, 'c', 'a', { by: 'kind' });
      assert.deepEqual(kept, [a, c]);
      assert.strictEqual(kept[0], a);
    }
  });

  test('gives [] for a missing list', function (assert) {
    assert.deepEqual(filterVariant(null, 'a'), []);
    assert.deepEqual(filterVariant(undefined, 'a'), []);
  });
});
