import { array, hash } from '@ember/helper';
import { click, find, findAll, focus, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { ReactionsList } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { axeViolations, Cell, comment, emoji, texts } from '../helpers';

const ignore = () => {};
const counted = (detail, count) => ({ ...emoji(detail), count });
const chips = () => texts('.reaction-chip');

module('<ReactionsList> as a reaction bar', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  test('@countBy sums a field, and what is no count is one', async function (assert) {
    const list = [
      counted('+1', 40),
      counted('thumbsup', 2),
      counted('rocket', 0),
      ...[undefined, null, '3', -1, 1.5, NaN, Infinity].map((count) => counted('eyes', count)),
    ];
    await render(
      <template>
        <ReactionsList @reactions={{list}} @grouped={{true}} @countBy="count" />
        <ReactionsList @reactions={{list}} @grouped={{true}} />
      </template>,
    );

    assert.deepEqual(chips(), ['👍 42', '👀 7', '👍 2', '🚀 1', '👀 7']);
  });

  test('@choices come first, show no zero, and are given back as written', async function (assert) {
    const list = new Cell([]);
    const grouped = new Cell(true);
    const react = (...args) => assert.step(args.join());
    await render(
      <template>
        <ReactionsList
          @reactions={{list.value}}
          @grouped={{grouped.value}}
          @choices={{array "THUMBS_UP" "heart" "+1"}}
          @selected={{array "❤"}}
          @onReact={{react}}
        />
      </template>,
    );
    assert.deepEqual(texts('button, .no-reactions'), [
      '👍',
      '❤️',
      'No reactions yet. Be the first!',
    ]);
    assert.deepEqual(await axeViolations(), []);

    list.value = ['eyes', '2764'].map(emoji);
    await settled();
    assert.deepEqual(chips(), ['👍', '❤️ 1', '👀 1']);
    assert.dom('[aria-pressed=true]').hasText('❤️ 1');
    for (const button of findAll('button')) await click(button);
    assert.verifySteps(['THUMBS_UP', 'heart', '👀']);

    grouped.value = false;
    await settled();
    assert.deepEqual(texts('li'), ['👍', '❤️ 1', '👀', '❤️']);
  });

  module('as reactions come and go', function (hooks) {
    let list, onReact;
    const [mine, heart, theirs] = ['+1', 'heart', '+1'].map((name, id) => ({ ...emoji(name), id }));
    const copies = (...items) => items.map((item) => ({ ...item }));
    const key = new Cell();

    async function show(...items) {
      list.value = items;
      await settled();
      return chips();
    }

    hooks.beforeEach(async function () {
      list = new Cell([mine, heart, theirs]);
      key.value = undefined;
      const react = () => onReact();
      await render(
        <template>
          <ReactionsList
            @reactions={{list.value}}
            @key={{key.value}}
            @grouped={{true}}
            @onReact={{react}}
          />
          <input aria-label="Elsewhere" />
        </template>,
      );
    });

    for (const [name, after] of [
      ['is removed', [heart, theirs]],
      ['is removed, and the rest fetched again', copies(heart, theirs)],
    ]) {
      test(`a chip keeps its place and focus when its first reaction ${name}`, async function (assert) {
        const thumb = find('button');
        onReact = () => (list.value = after);
        await click(thumb);

        assert.deepEqual(chips(), ['👍 1', '❤️ 1']);
        assert.dom(thumb).isFocused();
        assert.deepEqual(await show(emoji('heart'), emoji('+1')), ['❤️ 1', '👍 1'], 'another post');
        assert.dom(thumb).isFocused();
      });
    }

    test('a newest-first list adds its chips at the end', async function (assert) {
      assert.deepEqual(await show(emoji('eyes'), emoji('heart'), ...list.value), [
        '👍 2',
        '❤️ 2',
        '👀 1',
      ]);
    });

    test('@key shows that fresh objects are the same post', async function (assert) {
      key.value = 'id';
      await settled();
      assert.deepEqual(await show(...copies(heart, theirs)), ['👍 1', '❤️ 1']);
      assert.deepEqual(await show({ ...heart, id: 8 }, { ...mine, id: 9 }), ['❤️ 1', '👍 1']);
    });

    test('focus moves to the next chip, then the one before, then the list', async function (assert) {
      const [eyes, rocket, tada] = ['eyes', 'rocket', 'tada'].map(emoji);
      await show(mine, heart, eyes, rocket, tada);
      await focus(findAll('button')[2]);

      await show(mine, heart, rocket, tada);
      assert.dom(document.activeElement).hasText('🚀 1');
      await show(mine, heart);
      assert.dom(document.activeElement).hasText('❤️ 1');
      await show();
      assert.dom('.reactions-list').isFocused();
      assert.deepEqual(await axeViolations(), []);
    });

    test('focus that is elsewhere stays there', async function (assert) {
      await focus('input');
      await show();
      assert.dom('input').isFocused();
    });
  });

  test('chips follow @choices that are sorted anew, and are no buttons inside a link', async function (assert) {
    const list = ['+1', 'heart', 'heart'].map(emoji);
    const byCount = new Cell();
    await render(
      <template>
        <a href="/posts/1">
          <ReactionsList @reactions={{list}} @grouped={{true}} @choices={{byCount.value}} />
        </a>
      </template>,
    );
    assert.deepEqual(chips(), ['👍 1', '❤️ 2']);

    byCount.value = ['heart', '+1'];
    await settled();
    assert.deepEqual(chips(), ['❤️ 2', '👍 1']);
    assert.dom('button').doesNotExist();
    assert.deepEqual(await axeViolations(), []);
  });

  test('@selected marks a chip that is no button', async function (assert) {
    const list = ['+1', 'heart'].map(emoji);
    await render(
      <template>
        <ReactionsList @reactions={{list}} @grouped={{true}} @selected={{array "❤"}} />
      </template>,
    );

    const [plain, mine] = findAll('.reaction-chip').map((chip) => getComputedStyle(chip));
    assert.deepEqual([plain.fontWeight, mine.fontWeight], ['400', '700']);
    assert.notEqual(plain.backgroundColor, mine.backgroundColor);
    assert.deepEqual(texts('[aria-current=true]'), ['❤️ 1']);
    assert.deepEqual(await axeViolations(), []);
  });

  test('a custom emoji is one chip, with or without colons', async function (assert) {
    const list = [':parrot:', 'parrot', 'yes', '+1', ':D', 'D:'].map(emoji);
    await render(
      <template>
        <ReactionsList
          @reactions={{list}}
          @grouped={{true}}
          @selected={{array "parrot"}}
          @shortcodes={{hash yes="+1"}}
          @onReact={{ignore}}
        />
      </template>,
    );

    assert.deepEqual(chips(), [':parrot: 2', '👍 2', ':D 1', 'D: 1']);
    assert.dom('[aria-pressed=true]').hasText(':parrot: 2');
  });

  test('a long spelling takes one line, and its whole text is still there', async function (assert) {
    const long = 'so long '.repeat(63);
    const list = [emoji('+1'), emoji(long)];
    await render(
      <template>
        <ReactionsList @reactions={{list}} @grouped={{true}} @onReact={{ignore}} />
        <ReactionsList @reactions={{list}} />
      </template>,
    );

    const [shortChip, longChip, shortRow, longRow] = findAll('li');
    assert.strictEqual(longChip.offsetHeight, shortChip.offsetHeight);
    assert.true(longRow.offsetHeight < 1.5 * shortRow.offsetHeight, 'one line, in any font');
    assert.true(longChip.offsetWidth < 300);
    assert.deepEqual(
      findAll('[title]').map(({ title, textContent }) => [title, textContent]),
      Array(2).fill([long, long]),
    );
    assert.deepEqual(await axeViolations(), []);
  });

  test('an empty detail is a bad item', async function (assert) {
    const list = [emoji(''), emoji(' '), comment('Al', '')];
    await render(<template><ReactionsList @reactions={{list}} @grouped={{true}} /></template>);

    assert.deepEqual(texts('li'), ['Al says:']);
    assert.true(reports[0].message.endsWith('detail must not be empty.'));
  });

  test('the hidden attribute hides it', async function (assert) {
    await render(<template><ReactionsList hidden /></template>);
    assert.dom('.reactions-list').isNotVisible();
  });
});
