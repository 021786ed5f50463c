import { A } from '@ember/array';
import ArrayProxy from '@ember/array/proxy';
import { hash } from '@ember/helper';
import EmberObject from '@ember/object';
import ObjectProxy from '@ember/object/proxy';
import { render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import * as addon from 'ember-variants';
import fc from 'fast-check';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { Cell, comment, emoji } from '../helpers';

const { ReactionsList, RenderVariant } = addon;
const Card = <template>
  <i></i>
</template>;

const odd = fc.oneof(
  fc.anything({
    maxDepth: 2,
    key: fc.constantFrom('type', 'detail', 'by', 'else', 'a', 'forEach', 'length', 'toString'),
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
  fc.constantFrom(
    ...['', '.', 'a', 'a.', 'this.a', '@each', '@index', 'type', 'detail', 'else', '__proto__'],
    ...[Symbol('a'), { [Symbol.iterator]: 1 }, Promise.resolve(), () => 1, class {}, Card],
    ...[A([1]), ArrayProxy.create(), ObjectProxy.create(), EmberObject.create({ type: 'a' })],
  ),
);
const item = fc.oneof(
  odd,
  odd.map(emoji),
  odd.map((text) => comment(text, 'Hi')),
);
const anyValue = fc.oneof(odd, item, fc.array(item, { maxLength: 4 }));

// Each is called as Ember would call it, with the named arguments last.
const HELPERS = Object.entries(addon).filter(([name]) => /^(?!default)[a-z]/.test(name));

module('no value in any argument makes a render throw', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  for (const [name, helper] of HELPERS) {
    test(name, function (assert) {
      const named = fc.record({ by: anyValue, a: anyValue, else: anyValue }, { requiredKeys: [] });
      const { failed, counterexample, errorInstance } = fc.check(
        fc.property(fc.array(anyValue, { maxLength: 3 }), fc.option(named), (positional, last) => {
          helper(...positional, ...(last ? [last] : []));
        }),
        { seed: 1, numRuns: 1000 },
      );
      assert.false(failed, `${fc.stringify(counterexample)} ${errorInstance}`);
    });
  }

  test('the components', async function (assert) {
    const cell = new Cell([]);
    await render(
      <template>
        {{#let cell.value as |it|}}
          <RenderVariant @value={{it.a}} @by={{it.b}} @components={{it.c}} />
          <RenderVariant @value={{it.a}} @components={{hash a=it.b undefined=it.c else=it.d}} />
          <ReactionsList
            @reactions={{it.a}}
            @key={{it.b}}
            @grouped={{it.c}}
            @selected={{it.d}}
            @shortcodes={{it.e}}
            @choices={{it.f}}
            @countBy={{it.g}}
            @onReact={{it.h}}
          />
          <ReactionsList @reactions={{it.a}} @key={{it.b}}><:unknown>?</:unknown></ReactionsList>
        {{/let}}
      </template>,
    );

    const drawn = new Set();
    const args = fc.record(Object.fromEntries([...'abcdefgh'].map((name) => [name, anyValue])));
    for (cell.value of fc.sample(args, { seed: 1, numRuns: 600 })) {
      await settled();
      for (const selector of ['i', '.comment', '.reaction-chip'])
        if (this.element.querySelector(selector)) drawn.add(selector);
    }

    assert.strictEqual(drawn.size, 3, 'the values reach each kind of output');
    assert.true(reports.every((error) => error instanceof addon.UnhandledVariantError));
  });
});
