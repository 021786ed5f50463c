import { array, hash } from '@ember/helper';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { ReactionsList } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';
import { TrackedArray } from 'tracked-built-ins';

import { Cell, comment, emoji, texts } from '../helpers';

module('<ReactionsList>', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  test('shows comments and emoji in order', async function (assert) {
    const list = new Set([
      emoji('128077'),
      comment('Al', 'Hi'),
      emoji(128640),
      emoji('tada'),
      emoji('123'),
    ]);
    await render(
      <template>
        <ReactionsList @reactions={{list}} @shortcodes={{hash tada="🎉"}} id="it" />
      </template>,
    );

    assert.deepEqual(texts('#it.reactions-list ul > li.reaction-item'), [
      '👍',
      'Al says: Hi',
      '🚀',
      '🎉',
      '123',
    ]);
    assert.deepEqual(texts('.comment > .comment-author, .comment > .comment-body'), [
      'Al says:',
      'Hi',
    ]);
    assert.strictEqual(find('.comment-author').textContent, 'Al says:');
    assert.dom('.emoji-reaction').exists({ count: 4 });
    assert.dom('.no-reactions').doesNotExist();
  });

  test('shows the empty state for an empty or missing list', async function (assert) {
    await render(
      <template>
        <ReactionsList />
        <ReactionsList @reactions={{null}} />
        <ReactionsList @reactions={{(array)}} @grouped={{true}} />
      </template>,
    );

    assert.deepEqual(texts('.no-reactions'), Array(3).fill('No reactions yet. Be the first!'));
    assert.dom('ul').doesNotExist();
  });

  test('each block replaces its part, and is given the item itself', async function (assert) {
    const list = [{ ...comment('Al', 'Hi'), id: 1 }, { ...emoji('+1'), id: 2 }, { type: 'Poll' }];
    const indexOf = (item) => list.indexOf(item);

    await render(
      <template>
        <ReactionsList @reactions={{list}}>
          <:comment as |item|>{{indexOf item}} {{item.id}} {{item.detail.author}}</:comment>
          <:emoji as |item shown|>{{indexOf item}} {{item.detail}} {{shown}}</:emoji>
          <:unknown as |item|>{{indexOf item}} {{item.type}}</:unknown>
        </ReactionsList>
        <ReactionsList><:empty>Rien</:empty></ReactionsList>
      </template>,
    );

    assert.deepEqual(texts('.reactions-list'), ['0 1 Al 1 +1 👍 2 Poll', 'Rien']);
    assert.deepEqual(reports, []);
  });

  test('reports and skips bad items, without their payload', async function (assert) {
    const unreadable = {
      get type() {
        throw new Error('secret');
      },
    };
    const list = [
      null,
      'secret',
      unreadable,
      { type: 'Comment' },
      emoji({}),
      { type: 'Poll', detail: 'secret' },
      emoji('eyes'),
    ];
    await render(<template><ReactionsList @reactions={{list}} @key="id" /></template>);

    assert.deepEqual(texts('.reaction-item'), ['👀']);
    assert.deepEqual(
      reports.map(({ message }) => message),
      [
        'Unhandled tag undefined. The reaction was skipped: item must be an object.',
        'Unhandled tag "Comment". The reaction was skipped: detail must be an object.',
        'Unhandled tag "Emoji". The reaction was skipped: detail must be a string or a number.',
        'Unhandled tag "Poll". The reaction was skipped: type must be "Comment" or "Emoji".',
      ],
    );
  });

  test('gives bad items to <:unknown>, also with a key, and so what is no list', async function (assert) {
    const list = [null, undefined, 7, { type: 'Comment' }];
    await render(
      <template>
        <ReactionsList @reactions={{list}} @key="id"><:unknown>?</:unknown></ReactionsList>
        <ReactionsList @reactions={{hash error="500"}}><:unknown
            as |item|
          >{{item.error}}</:unknown></ReactionsList>
      </template>,
    );

    assert.deepEqual(texts('.reaction-item'), ['?', '?', '?', '?', '500']);
  });

  test('shows an item whose key throws, and keeps the rows of the others', async function (assert) {
    const broken = Object.defineProperty(comment('Bo', 'Ho'), 'id', {
      get() {
        throw new Error('No such field');
      },
    });
    const first = { ...comment('Al', 'Hi'), id: 1 };
    const list = new Cell([first, broken]);
    await render(<template><ReactionsList @reactions={{list.value}} @key="id" /></template>);
    const row = find('li');

    list.value = [broken, { ...first }];
    await settled();
    assert.deepEqual(texts('li'), ['Bo says: Ho', 'Al says: Hi']);
    assert.strictEqual(find('li:last-child'), row);
  });

  test('shows a comment with no author', async function (assert) {
    const list = [comment(null, 'a'), comment(undefined, 'b'), comment('', 'c')];
    await render(<template><ReactionsList @reactions={{list}} /></template>);

    assert.deepEqual(
      texts('.comment'),
      ['a', 'b', 'c'].map((text) => `Someone says: ${text}`),
    );
  });

  test('shows an author of only white space as none, and leaves the item as it is', async function (assert) {
    const list = [comment(' ', 'a'), comment('\t\n\u00a0\u3000', 'b'), comment(' Al ', 'c')];
    await render(
      <template>
        <ReactionsList @reactions={{list}} />
        <ReactionsList @reactions={{list}}>
          <:comment as |it|><i>{{it.detail.author}}</i></:comment>
        </ReactionsList>
      </template>,
    );

    const exactTexts = (selector: string) => findAll(selector).map((one) => one.textContent);
    assert.deepEqual(exactTexts('.comment-author bdi'), ['Someone', 'Someone', ' Al ']);
    assert.deepEqual(exactTexts('i'), [' ', '\t\n\u00a0\u3000', ' Al ']);
  });

  test('keeps text as text, with its line breaks and direction, and wraps it', async function (assert) {
    const markup = '<img src=x>\n  &amp;';
    const list = [
      comment(markup, markup),
      comment('ليلى', 'مرحبا!'),
      comment('x'.repeat(300), 'x'.repeat(900)),
      emoji(markup),
    ];
    await render(<template><ReactionsList @reactions={{list}} /></template>);

    const [first, arabic] = findAll('.comment-body');
    assert.dom('img').doesNotExist();
    assert.strictEqual(first.innerText, markup);
    assert.deepEqual(
      [first, arabic].map((body) => getComputedStyle(body).direction),
      ['ltr', 'rtl'],
    );
    assert.strictEqual(find('.reactions-list').scrollWidth, find('.reactions-list').clientWidth);
  });

  test('follows a tracked array, and leaves the other rows in place', async function (assert) {
    const list = new TrackedArray([comment('Al', 'Hi'), emoji('+1')]);
    await render(<template><ReactionsList @reactions={{list}} /></template>);
    const before = findAll('.comment, .emoji-reaction');

    list.unshift(emoji('eyes'));
    await settled();

    const [added, ...after] = findAll('.comment, .emoji-reaction');
    assert.dom(added).hasText('👀');
    assert.deepEqual(
      after.map((node) => before.indexOf(node)),
      [0, 1],
    );
  });

  for (const [key, expected] of [
    ['id', [-1, 0]],
    ['@index', [0, -1]],
    ['@identity', [-1, -1]],
  ]) {
    test(`keys rows by ${key}`, async function (assert) {
      const withId = (id) => ({ ...emoji('+1'), id });
      const cell = new Cell([withId(1)]);
      await render(<template><ReactionsList @reactions={{cell.value}} @key={{key}} /></template>);
      const before = findAll('.reaction-item');

      cell.value = [withId(2), withId(1)];
      await settled();
      assert.deepEqual(
        findAll('.reaction-item').map((node) => before.indexOf(node)),
        expected,
      );
    });
  }

  test('reads an iterator only once', async function (assert) {
    const once = [emoji('+1'), emoji('+1')].values();
    const grouped = new Cell(false);
    await render(
      <template><ReactionsList @reactions={{once}} @grouped={{grouped.value}} /></template>,
    );

    grouped.value = true;
    await settled();
    assert.dom().hasText('👍 2');
  });
});
