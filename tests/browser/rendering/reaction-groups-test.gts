import { array } from '@ember/helper';
import { click, find, findAll, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { ReactionsList } from 'ember-variants';
import { module, test } from 'qunit';
import { TrackedArray, TrackedSet } from 'tracked-built-ins';

import { axeViolations, comment, emoji, texts } from '../helpers';

const LIST = [
  comment('Al', 'Hi'),
  ...['❤', '+1', '❤️', '128077', ':+1::skin-tone-6:', '1f44d', 'party', 'party'].map(emoji),
];
const ignore = () => {};

module('<ReactionsList @grouped>', function (hooks) {
  setupRenderingTest(hooks);

  test('counts every spelling together, and skin tones apart, above the comments', async function (assert) {
    await render(<template><ReactionsList @reactions={{LIST}} @grouped={{true}} /></template>);

    assert.deepEqual(texts('li'), ['❤️ 2', '👍 3', '👍🏿 1', 'party 2', 'Al says: Hi']);
    assert.dom('button').doesNotExist();
  });

  test('chips toggle, and keep focus when their count changes', async function (assert) {
    const list = new TrackedArray([emoji('eyes'), emoji('+1')]);
    const selected = new TrackedSet(['1f440']);
    const react = (...args) => {
      assert.step(args.join());
      list.push(emoji(args[0]));
      selected.add(args[0]);
    };
    const pressed = () => findAll('button').map((button) => button.ariaPressed);

    await render(
      <template>
        <ReactionsList
          @reactions={{list}}
          @grouped={{true}}
          @onReact={{react}}
          @selected={{selected}}
        />
      </template>,
    );
    assert.deepEqual(pressed(), ['true', 'false']);
    assert.dom('.no-reactions').doesNotExist();

    const thumb = find('li:last-child button');
    await click(thumb);
    assert.verifySteps(['👍']);
    assert.deepEqual(pressed(), ['true', 'true']);
    assert.dom(thumb).hasText('👍 2').isFocused().hasAttribute('type', 'button');
  });

  test('<:group> fills each chip', async function (assert) {
    const list = [
      { ...emoji('+1'), by: 'Al' },
      { ...emoji('👍'), by: 'Bo' },
    ];
    await render(
      <template>
        <ReactionsList
          @reactions={{list}}
          @grouped={{true}}
          @onReact={{ignore}}
          @selected={{array "+1"}}
        >
          <:group as |group|>
            {{group.emoji}}
            {{group.count}}
            {{group.selected}}
            {{#each group.reactions as |item|}} {{item.by}} {{/each}}
          </:group>
        </ReactionsList>
      </template>,
    );

    assert.deepEqual(texts('button'), ['👍 2 true Al Bo']);
  });

  test('axe finds nothing in any state', async function (assert) {
    const bad = [null];
    await render(
      <template>
        <ReactionsList />
        <ReactionsList @reactions={{LIST}} />
        <ReactionsList @reactions={{LIST}} @grouped={{true}} />
        <ReactionsList
          @reactions={{LIST}}
          @grouped={{true}}
          @onReact={{ignore}}
          @selected={{array "+1"}}
        />
        <ReactionsList @reactions={{bad}}><:unknown>Unknown</:unknown></ReactionsList>
      </template>,
    );

    assert.deepEqual(await axeViolations(), []);
  });

  test('takes its colours from custom properties', async function (assert) {
    await render(
      <template>
        <ReactionsList
          @reactions={{LIST}}
          @grouped={{true}}
          style="--reactions-surface: rgb(1, 2, 3)"
        />
        <p class="comment" id="outside">Not ours</p>
      </template>,
    );

    assert.dom('.reaction-chip').hasStyle({ backgroundColor: 'rgb(1, 2, 3)' });
    assert.dom('#outside').hasStyle({ paddingLeft: '0px' });
  });
});
