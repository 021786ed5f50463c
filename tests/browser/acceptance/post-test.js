import { click, fillIn, visit, waitFor } from '@ember/test-helpers';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { axeViolations, texts } from '../helpers';

module('the post', function (hooks) {
  setupApplicationTest(hooks);
  hooks.beforeEach(() => visit('/'));

  test('toggles an emoji', async function (assert) {
    await click('article button');
    assert.dom('article button').hasText('👍 4').hasAria('pressed', 'true');
    assert.dom('[data-test-latest]').hasText('Latest: 👍');

    await click('article button');
    assert.dom('article button').hasText('👍 3').hasAria('pressed', 'false');
  });

  test('switches grouping', async function (assert) {
    await click('[data-test-grouped]');
    assert.deepEqual(texts('article .reaction-item .emoji-reaction'), [
      '👍',
      '👍',
      '👍',
      '🎉',
      '❤️',
    ]);
  });

  test('clears, then adds a comment', async function (assert) {
    await click('[data-test-clear]');
    assert.dom('article .no-reactions').exists();

    assert.deepEqual(texts('.reaction-chip'), ['👍', '🎉', '❤️', '🚀']);

    await fillIn('[name=comment]', 'First!');
    await click('[data-test-comment-form] button');
    assert.deepEqual(texts('article .comment'), ['Guest says: First!']);
    assert.dom('[name=comment]').hasValue('');
  });

  test("shows the app's own kind of reaction among the comments", function (assert) {
    assert.strictEqual(texts('article .reaction-item')[2], '🧺 Kim is coming, with 2 baskets.');
  });

  test('shows the type and the template of a reaction, and the error for a new member', async function (assert) {
    await waitFor('[role=switch]', { timeout: 20_000 });
    const [template, script] = texts('[open] .listing');
    assert.true(template.includes('{{else if (is-variant reaction "Emoji")}}'));
    assert.true(script.includes("type: 'Emoji'; detail: string"));
    assert.dom('.output').hasText('Ines: Count me in.');

    await click('[role=switch]');
    assert.dom('.wrong + .glint-error').includesText('type: "Gif"');
  });

  test('starts with good JSON, and offers bad', async function (assert) {
    assert.dom('[data-test-import]').includesText('2 accepted, 0 rejected.');
    assert.dom('.problems').doesNotExist();

    await click('[data-test-bad-data]');
    assert.dom('.problems li').exists({ count: 2 });
  });

  test('sorts pasted JSON', async function (assert) {
    await fillIn('[data-test-import] textarea', '[{');
    assert.dom('[data-test-import]').includesText('That is not JSON.');

    await fillIn('[data-test-import] textarea', '\ufeff[{ "type": "EMOJI", "detail": "eyes" }, 7]');
    assert
      .dom('[data-test-import]')
      .includesText('1 accepted, 1 rejected. 7: item must be an object');

    await click('[data-test-add]');
    assert.strictEqual(texts('.reaction-chip').at(-1), '👀 1');
  });

  test('axe finds nothing', async function (assert) {
    assert.deepEqual(await axeViolations(), []);
  });
});
