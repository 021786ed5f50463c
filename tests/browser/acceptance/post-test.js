import { click, fillIn, visit } from '@ember/test-helpers';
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

    assert.deepEqual(texts('article button'), ['👍', '🎉', '❤️', '🚀']);

    await fillIn('[name=comment]', 'First!');
    await click('[data-test-comment-form] button');
    assert.deepEqual(texts('article .comment'), ['Guest says: First!']);
    assert.dom('[name=comment]').hasValue('');
  });

  test('sorts pasted JSON', async function (assert) {
    await fillIn('[data-test-import] textarea', '[{');
    assert.dom('[data-test-import]').includesText('That is not JSON.');

    await fillIn('[data-test-import] textarea', '\ufeff[{ "type": "EMOJI", "detail": "eyes" }, 7]');
    assert
      .dom('[data-test-import]')
      .includesText('1 accepted, 1 rejected. 7: item must be an object');

    await click('[data-test-add]');
    assert.strictEqual(texts('article button').at(-1), '👀 1');
  });

  test('axe finds nothing', async function (assert) {
    assert.deepEqual(await axeViolations(), []);
  });
});
