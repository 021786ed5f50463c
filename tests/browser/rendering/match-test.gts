import { array } from '@ember/helper';
import { render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { setupRenderingTest } from 'ember-qunit';
import { match } from 'ember-variants';
import { module, test } from 'qunit';

import { Cell } from '../helpers';

module('match', function (hooks) {
  setupRenderingTest(hooks);

  test('evaluates only the chosen arm', async function (assert) {
    const cell = new Cell('a');
    const step = (name) => (assert.step(name), name);

    await render(
      <template>{{match cell.value a=(step "a") b=(step "b") else=(step "else")}}</template>,
    );
    assert.verifySteps(['a']);

    cell.value = 'z';
    await settled();
    assert.verifySteps(['else']);
    assert.dom().hasText('else');
  });

  test('names an arm for any primitive tag', async function (assert) {
    const values = [{ type: 0 }, true, null, undefined, {}, { type: 'todos/add' }, 'toString'];

    await render(
      <template>
        {{#each values as |value|}}
          {{! prettier-ignore }}
          {{match value 0="zero" true="yes" null="null" undefined="none" [todos/add]="add" toString="own"}}
        {{/each}}
      </template>,
    );
    assert.dom().hasText('zero yes null none none add own');
  });

  test('calls a function arm with the value itself', function (assert) {
    const value = { type: 'class' };

    assert.strictEqual(match(value, { class: (it) => it }), value);
    assert.strictEqual(
      match(value, {
        class(it) {
          return it;
        },
      }),
      value,
    );
    assert.strictEqual(
      match(value, {
        other: 1,
        else: function (it) {
          return it;
        },
      }),
      value,
    );
    assert.strictEqual(match(7, { else: String }), '7');
  });

  test('gives a falsy arm as it is, and not the else', function (assert) {
    for (const a of [undefined, null, false, 0, ''])
      assert.strictEqual(match('a', { a, else: 1 }), a);
  });

  test('finds an arm that is a method of a class', function (assert) {
    class Arms {
      a() {
        return 'found';
      }
    }
    assert.strictEqual(match('a', new Arms()), 'found');
  });

  test('gives a component or any other class as it is', async function (assert) {
    class Backed extends Component {
      <template>backed</template>
    }
    class Plain {}
    const Bare = <template>bare</template>;

    await render(
      <template>
        {{#each (array "a" "b") as |tag|}}
          {{#let (match tag a=Backed b=Bare) as |Chosen|}} <Chosen /> {{/let}}
        {{/each}}
      </template>,
    );
    assert.dom().hasText('backed bare');
    assert.strictEqual(match('a', { a: Plain }), Plain);
  });

  test('as bare content, prints a component as text', async function (assert) {
    const Photo = <template><img alt="" /></template>;
    await render(<template>{{match "photo" photo=Photo}}</template>);

    assert.dom('img').doesNotExist();
    assert.dom().hasAnyText();
  });
});
