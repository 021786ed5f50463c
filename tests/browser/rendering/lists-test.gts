import { A } from '@ember/array';
import ArrayProxy from '@ember/array/proxy';
import { array, get } from '@ember/helper';
import { set } from '@ember/object';
import ObjectProxy from '@ember/object/proxy';
import { find, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { filterVariant, ReactionsList } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { Cell, comment, emoji, texts } from '../helpers';

const ignore = () => {};

const LISTS = {
  'an A() array': (items) => items,
  'an ArrayProxy': (content) => ArrayProxy.create({ content }),
};

module('a list is read as {{#each}} reads it', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  const Both = <template>
    {{#each (filterVariant @list "Emoji") as |item|}}<b>{{item.detail}}</b>{{/each}}
    <ReactionsList
      @reactions={{@list}}
      @selected={{@selected}}
      @grouped={{true}}
      @onReact={{ignore}}
    />
  </template>;
  const shown = () => texts('b, li');

  for (const [name, wrap] of Object.entries(LISTS)) {
    test(`${name} from a block parameter follows pushObject`, async function (assert) {
      const [items, names] = [A([emoji('+1')]), A()];
      const [lists, selections] = [[wrap(items)], [wrap(names)]];
      await render(
        <template>
          {{#each lists as |list|}}
            {{#each selections as |selected|}}<Both
                @list={{list}}
                @selected={{selected}}
              />{{/each}}
          {{/each}}
        </template>,
      );

      items.pushObject(emoji('eyes'));
      await settled();
      assert.deepEqual(shown(), ['+1', 'eyes', '👍 1', '👀 1']);

      names.pushObject('eyes');
      await settled();
      assert.deepEqual(texts('[aria-pressed=true]'), ['👀 1']);
    });
  }

  test('anything with forEach', async function (assert) {
    const [list, selected] = [emoji('+1'), '+1'].map((item) => ({
      forEach: (visit) => visit(item),
    }));
    await render(<template><Both @list={{list}} @selected={{selected}} /></template>);

    assert.deepEqual(texts('b, [aria-pressed=true]'), ['+1', '👍 1']);
  });

  test('what is no list has no items', async function (assert) {
    for (const value of [false, 7, 'Emoji', Promise.resolve([emoji('+1')]), { error: 'x' }])
      assert.deepEqual(filterVariant(value, 'Emoji'), []);

    await render(<template><Both @list={{false}} @selected={{false}} /></template>);
    assert.dom('.no-reactions').exists();
    assert.deepEqual(reports, []);
  });

  test('the list follows set(), and reads through an ObjectProxy', async function (assert) {
    const items = [emoji('+1'), comment('Al', 'Hi'), comment('Bo', 'Ho'), emoji('eyes')];
    const proxy = ObjectProxy.create({ content: items[3] });
    await render(
      <template>
        <ReactionsList @reactions={{array (get items 0) (get items 1) (get items 2) proxy}} />
      </template>,
    );
    assert.deepEqual(shown(), ['👍', 'Al says: Hi', 'Bo says: Ho', '👀']);

    set(items[0], 'detail', 'heart');
    set(items[1], 'type', 'Emoji');
    set(items[1], 'detail', 'rocket');
    set(items[2], 'detail.comment', 'Hey');
    set(proxy, 'content', comment('Cy', 'Yo'));
    await settled();
    assert.deepEqual(shown(), ['❤️', '🚀', 'Bo says: Hey', 'Cy says: Yo']);
  });

  test('adding an item reads none of the others again, and keeps their elements', async function (assert) {
    const watched = {
      type: 'Emoji',
      get detail() {
        assert.step('read');
        return 'yes';
      },
    };
    const [list, shortcodes] = [new Cell([watched]), new Cell({ yes: '+1' })];
    await render(
      <template>
        <ReactionsList @reactions={{list.value}} @shortcodes={{shortcodes.value}} />
      </template>,
    );
    const row = find('li');
    assert.verifySteps(['read']);

    list.value = [emoji('eyes'), watched];
    await settled();
    assert.verifySteps([]);

    shortcodes.value = { yes: 'heart' };
    await settled();
    assert.verifySteps(['read']);
    assert.dom(row).hasText('❤️');
    assert.true(row.isConnected);
  });

  test('a new array shows what changed in an untracked item', async function (assert) {
    const items = [emoji('+1'), comment('Al', 'Hi')];
    const cell = new Cell(items);
    await render(<template><ReactionsList @reactions={{cell.value}} /></template>);

    items[0].detail = 'heart';
    items[1].detail.comment = 'Ho';
    cell.value = [...items];
    await settled();
    assert.deepEqual(shown(), ['❤️', 'Al says: Ho']);
  });
});
