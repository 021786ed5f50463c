import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { matchValue, tagOf } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { Cell } from '../helpers';

module('match-value and tag-of', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  test('chooses a handler, a modifier or a helper, and calls none itself', async function (assert) {
    const mode = new Cell('edit');
    const save = (what) => assert.step(`save ${what}`);
    const open = (what) => assert.step(`open ${what}`);
    const [red, blue] = ['red', 'blue'].map((id) => modifier((element) => void (element.id = id)));
    const [upper, lower] = [(text) => text.toUpperCase(), (text) => text.toLowerCase()];

    await render(
      <template>
        {{#let
          (matchValue mode.value edit=red view=blue) (matchValue mode.value edit=upper view=lower)
          as |paint format|
        }}
          <button
            type="button"
            {{paint}}
            {{on "click" (fn (matchValue mode.value edit=save view=open) "it")}}
          >
            {{format "Go"}}
          </button>
        {{/let}}
      </template>,
    );
    assert.verifySteps([]);
    assert.dom('#red').hasText('GO');
    await click('button');

    mode.value = 'view';
    await settled();
    assert.dom('#blue').hasText('go');
    await click('button');
    assert.verifySteps(['save it', 'open it']);
    assert.strictEqual(matchValue({ kind: 'a' }, { by: 'kind', a: Map }), Map);
  });

  test('evaluates one arm, and reports as match does', async function (assert) {
    const never = () => assert.step('evaluated');
    await render(<template>{{matchValue "a" a=1 b=(never)}}{{matchValue "c" a=(never)}}</template>);

    assert.dom().hasText('1');
    assert.verifySteps([]);
    assert.deepEqual(
      reports.map(({ message }) => message),
      ['Unhandled tag "c". Handled tags: a.'],
    );
  });

  test('both are globals, and tag-of follows its value', async function (assert) {
    this.set('item', { type: 'a', meta: { kind: 1 } });
    await render(
      hbs`{{tag-of this.item}} {{tag-of this.item by="meta.kind"}} {{match-value this.item else="x"}}`,
    );
    assert.dom().hasText('a 1 x');

    this.set('item.type', 'b');
    await settled();
    assert.dom().hasText('b 1 x');
    assert.deepEqual([tagOf('idle'), tagOf(null), tagOf({})], ['idle', null, undefined]);
  });
});
