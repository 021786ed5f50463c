import { click, fillIn, find, visit, waitFor } from '@ember/test-helpers';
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

  test('adds an RSVP', async function (assert) {
    await click('[data-test-rsvp-form] button');
    await fillIn('[data-test-rsvp-form] input', '3');
    await click('[data-test-rsvp-form] button');

    assert.deepEqual(texts('article .rsvp').slice(1), [
      '🧺 Guest is coming, with 1 basket.',
      '🧺 Guest is coming, with 3 baskets.',
    ]);
    assert.dom('[data-test-latest]').hasText('Latest: Guest is coming');
  });

  test('takes an RSVP as JSON, and confirms that it was added', async function (assert) {
    const rsvp = (baskets) => ({ type: 'rsvp', detail: { name: 'Al', baskets } });
    await fillIn('[data-test-import] textarea', JSON.stringify([rsvp(4), rsvp('many')]));
    assert.dom('.problems').includesText('detail.baskets must be a whole number');
    assert.dom('[data-test-confirmation]').hasNoText();

    await click('[data-test-add]');
    assert.strictEqual(texts('article .rsvp').at(-1), '🧺 Al is coming, with 4 baskets.');
    assert.dom('[data-test-confirmation]').hasText('Added 1 reaction. The post now has 10.');

    await click('[data-test-bad-data]');
    assert.dom('[data-test-confirmation]').hasNoText();
  });

  test('says what an RSVP needs, and the guard takes as many baskets as the form', async function (assert) {
    const most = Number(find('[data-test-rsvp-form] input').max);
    const rsvps = [0, most, most + 1].map((baskets) => ({
      type: 'Rsvp',
      detail: { name: 'Al', baskets },
    }));
    await fillIn('[data-test-import] textarea', JSON.stringify(rsvps));

    assert.dom('[data-test-import]').includesText(`a whole number from 0 to ${most}.`);
    assert.dom('[data-test-import]').includesText('2 accepted, 1 rejected.');
    assert.dom('.problems').includesText(`"baskets":${most + 1}`);
  });

  test('says why each RSVP or blank comment is refused, in the order of the data', async function (assert) {
    const count = 'detail.baskets must be a whole number from 0 to 99';
    const rsvp = (detail) => ({ type: ' RSVP', detail });
    const cases = [
      [rsvp(undefined), 'detail must be an object'],
      [rsvp(['Al', 1]), 'detail must be an object'],
      [{ type: 'Comment', detail: { comment: ' \n' } }, 'detail.comment must not be blank'],
      [rsvp({ baskets: 1 }), 'detail.name must be a string'],
      [rsvp({ name: ' ', baskets: 1 }), 'detail.name must not be blank'],
      [rsvp({ name: 'Al' }), count],
      [rsvp({ name: 'Al', baskets: 1.5 }), count],
      [rsvp({ name: 'Al', baskets: -1 }), count],
    ];
    await fillIn('[data-test-import] textarea', JSON.stringify(cases.map(([item]) => item)));

    assert.deepEqual(
      texts('.rejections li'),
      cases.map(([item, reason]) => `${reason} ${JSON.stringify(item)}`),
    );
    assert.dom('[data-test-add]').doesNotExist();
  });

  test('gives the reason for a rejection first, and only the start of a long input', async function (assert) {
    const data = Array(50).fill({ type: 'Emoji', detail: '🎉'.repeat(40) });
    await fillIn('[data-test-import] textarea', JSON.stringify({ data }));

    const echo = `{"data":[{"type":"Emoji","detail":"${'🎉'.repeat(40)}"},{"…`;
    assert.deepEqual(texts('.rejections li'), [`input must be an array ${echo}`]);
  });

  test('names the right line of a JSON error, after blank lines', async function (assert) {
    const text = '\n\n \n[{ "type": "Emoji"\n"detail": 1 }]';
    await fillIn('[data-test-import] textarea', `\ufeff${text}`);

    // Each browser has its own words for it.
    const shown = find('[data-test-import] .problems').textContent;
    assert.throws(
      () => JSON.parse(` ${text}`),
      ({ message }) => shown === `That is not JSON. ${message}`,
    );
  });

  test('drops a confirmation once there is new input beside it', async function (assert) {
    for (const [form, field] of [
      ['[data-test-comment-form]', 'textarea'],
      ['[data-test-rsvp-form]', 'input'],
    ]) {
      await fillIn(`${form} ${field}`, '2');
      await click(`${form} button`);
      assert.dom(`${form} [role=status]`).includesText('Added 1 reaction.');
      await fillIn(`${form} ${field}`, '3');
      assert.dom(`${form} [role=status]`).hasNoText();
    }
  });

  test('drops a confirmation once the post has changed again', async function (assert) {
    for (const control of ['[data-test-clear]', 'article button']) {
      await click('[data-test-add]');
      assert.dom('[data-test-confirmation]').includesText('The post now has');
      await click(control);
      assert.dom('[data-test-confirmation]').hasNoText();
    }
  });

  test('says why it does not add a comment of spaces', async function (assert) {
    await fillIn('[name=comment]', '   ');
    await click('[data-test-comment-form] button');
    assert.dom('[data-test-comment-form] [role=status]').includesText('Nothing was added.');
    assert.dom('article .comment').exists({ count: 3 });
  });

  test("keeps the visitor's JSON while it shows the bad data", async function (assert) {
    await fillIn('[data-test-import] textarea', '["mine"]');
    await click('[data-test-bad-data]');
    assert.dom('[data-test-import] textarea').hasValue(/"Poll"/);
    assert.dom('[data-test-bad-data]').hasText('Back to my data');

    await click('[data-test-bad-data]');
    assert.dom('[data-test-import] textarea').hasValue('["mine"]');
  });

  test('has another title than the gallery', async function (assert) {
    assert.strictEqual(document.title, 'A post – ember-variants');
    await click('nav [href$=gallery]');
    assert.strictEqual(document.title, 'Gallery – ember-variants');
  });

  test('keeps comments and drafts while the gallery is open', async function (assert) {
    await fillIn('[name=comment]', 'Sent');
    await click('[data-test-comment-form] button');
    await click('article button');
    await fillIn('[name=comment]', 'Not yet sent');
    await fillIn('[data-test-rsvp-form] input', '7');
    await fillIn('[data-test-import] textarea', '[]');

    await click('nav [href$=gallery]');
    assert.dom('article').doesNotExist();
    await click('nav a');

    assert.strictEqual(texts('article .comment').at(-1), 'Guest says: Sent');
    assert.dom('article button').hasAria('pressed', 'true');
    assert.dom('[name=comment]').hasValue('Not yet sent');
    assert.dom('[data-test-rsvp-form] input').hasValue('7');
    assert.dom('[data-test-import] textarea').hasValue('[]');
  });

  test("keeps the example's switch and member while the gallery is open", async function (assert) {
    await waitFor('[role=switch]', { timeout: 20_000 });
    await click('[role=switch]');
    await click('label:last-child [type=radio]');

    await click('nav [href$=gallery]');
    await waitFor('[role=switch]', { timeout: 20_000 });
    assert.dom('[role=switch]:checked').doesNotExist();
    await click('nav a');

    await waitFor('[role=switch]', { timeout: 20_000 });
    assert.dom('[role=switch]').isChecked();
    assert.dom('[role=alert]').includesText('type: "Gif"');
    assert.dom('.output').hasText('👍');
  });

  test('an unknown address leads back to it', async function (assert) {
    await visit('/no/such/page');
    assert.dom('main h1').hasText('There is no such page');

    await click('main a');
    assert.dom('article').exists();
  });

  test('shows the type and the template of a reaction, and the error for a new member', async function (assert) {
    await waitFor('[role=switch]', { timeout: 20_000 });
    const [template, script] = texts('[open] .listing');
    assert.true(template.includes('{{else if (is-variant reaction "Emoji")}}'));
    assert.true(script.includes("type: 'Emoji'; detail: string"));
    assert.dom('.output').hasText('Ines: Count me in.');

    assert.dom('.switch').hasText('Add Gif to the union');

    await click('summary');
    assert.dom('details').doesNotHaveAttribute('open');
    await click('[role=switch]');
    assert.dom('[open] .wrong + .glint-error').includesText('type: "Gif"');
  });

  test('starts with good JSON, and offers bad', async function (assert) {
    assert.dom('[data-test-import]').includesText('3 accepted, 0 rejected.');
    assert.dom('.problems').doesNotExist();

    await click('[data-test-bad-data]');
    assert.dom('.problems li').exists({ count: 3 });
  });

  test('sorts pasted JSON', async function (assert) {
    await fillIn('[data-test-import] textarea', ' ');
    assert.dom('[data-test-import] [role=status]').hasText('Paste a JSON array of reactions.');
    assert.dom('.problems').doesNotExist();

    await fillIn('[data-test-import] textarea', '[{');
    assert.dom('[data-test-import]').includesText('That is not JSON.');

    await fillIn('[data-test-import] textarea', '\ufeff[{ "type": "EMOJI", "detail": "eyes" }, 7]');
    assert
      .dom('[data-test-import]')
      .includesText('1 accepted, 1 rejected. item must be an object 7');

    await click('[data-test-add]');
    assert.strictEqual(texts('.reaction-chip').at(-1), '👀 1');
  });

  test('axe finds nothing', async function (assert) {
    assert.deepEqual(await axeViolations(), []);
  });
});
