import { hash } from '@ember/helper';
import { set } from '@ember/object';
import ObjectProxy from '@ember/object/proxy';
import { render, settled } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { setupRenderingTest } from 'ember-qunit';
import { filterVariant, hasKey, isVariant, match, RenderVariant } from 'ember-variants';
import { module, test } from 'qunit';

class Tracked {
  @tracked type = 'a';
}

const SUBJECTS = {
  '@tracked': [() => new Tracked(), (value, tag) => (value.type = tag)],
  'classic set()': [() => ({ type: 'a' }), (value, tag) => set(value, 'type', tag)],
  "an ObjectProxy's content": [
    () => ObjectProxy.create({ content: { type: 'a' } }),
    (value, type) => value.set('content', { type }),
  ],
  "a property of an ObjectProxy's content": [
    () => ObjectProxy.create({ content: { type: 'a' } }),
    (value, tag) => set(value.content, 'type', tag),
  ],
};

const A = <template>A</template>;
const Other = <template>other</template>;
const count = (list) => list.length;

module('reactivity', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, [create, retag]] of Object.entries(SUBJECTS)) {
    test(`follows ${name}`, async function (assert) {
      const value = create();
      const parent = { meta: value };
      const list = [value];

      await render(
        <template>
          {{isVariant value "a"}}
          {{isVariant parent "a" by="meta.type"}}
          {{hasKey value "type"}}
          {{match value a="A" else="other"}}
          {{count (filterVariant list "a")}}
          <RenderVariant @value={{value}} @components={{hash a=A else=Other}} />
        </template>,
      );
      assert.dom().hasText('true true true A 1 A');

      retag(value, undefined);
      await settled();
      assert.dom().hasText('false false false other 0 other');
    });
  }

  test('reads the discriminant and nothing else', async function (assert) {
    const read = new Set();
    const value = new Proxy(
      { type: 'a', payload: 1 },
      {
        get: (target, key) => (read.add(key), target[key]),
        ownKeys: () => (read.add('(keys)'), []),
      },
    );

    isVariant(value, 'a');
    hasKey(value, 'type');
    match(value, { a: 1 });
    filterVariant([value], 'a');

    // Ember's `get` probes for its own proxies by symbol.
    assert.deepEqual(
      [...read].filter((key) => typeof key === 'string'),
      ['type'],
    );
  });
});
