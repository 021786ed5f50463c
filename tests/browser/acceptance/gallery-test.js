import { click, findAll, visit, waitUntil } from '@ember/test-helpers';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { axeViolations, texts } from '../helpers';

const EXAMPLES = {
  'remote-data': ['Loading…', 'Found 3 cities.', 'The server timed out.'],
  account: ['Signed in as kim@example.com', 'Signed in as root@example.com', 'Service number 42'],
  feed: ['📍 Checked in at Lake Bled', '🎧 A recording of 95 seconds'],
  reducer: ['Added “Water the fern”', 'Removed task 7', 'Cleared the list'],
  'film-or-book': ['Metropolis, directed by Fritz Lang', 'Middlemarch, written by George Eliot'],
  'audit-log': [
    'Invited kim@example.com',
    'Installed version 3',
    'Changed the billing settings',
    'Deleted record 1042',
  ],
  'loose-data': ['Ines wrote “Nice”', '🚀', 'A malformed Comment'],
};

module('the gallery', function (hooks) {
  setupApplicationTest(hooks);
  hooks.beforeEach(async function () {
    await visit('/gallery');
    // Test waiters do nothing in a production build.
    await waitUntil(() => findAll('details').length === 2 * findAll('.example').length, {
      timeout: 20_000,
    });
  });

  for (const [name, expected] of Object.entries(EXAMPLES)) {
    test(`${name} shows each member, and its source`, async function (assert) {
      const example = `[data-test-example=${name}]`;
      const shown = [];
      for (const radio of findAll(`${example} [type=radio]`)) {
        await click(radio);
        shown.push(...texts(`${example} .output`));
      }
      assert.deepEqual(shown, expected);

      const [template, script] = texts(`${example} .listing`);
      assert.true(template.startsWith('<Picker'));
      assert.true(script.includes('export default class'));
    });
  }

  test('a switch shows the added line, and the error under its line', async function (assert) {
    const example = '[data-test-example=account]';
    assert.dom('[role=switch]').exists({ count: 6 });
    assert.dom('[data-test-example=loose-data]').includesText('This one has no switch.');
    assert.dom('.added, .glint-error').doesNotExist();

    await click(`${example} [role=switch]`);
    assert.deepEqual(texts('[open] .added'), ["| { accountType: 'guest' }"]);
    assert.dom('.wrong').includesText('assert-never');
    assert.dom('.wrong + .glint-error').includesText('accountType: "guest"');
    assert.dom(`${example} .token-string`).exists();

    await click(`${example} [role=switch]`);
    assert.dom('.added, .glint-error').doesNotExist();
  });

  test('an else if is coloured as an if is', function (assert) {
    const lines = findAll('[data-test-example=remote-data] .line');
    const [first, second] = ['{{#if', '{{else if'].map((start) =>
      [...lines.find((line) => line.textContent.includes(start)).children].map(
        (token) => token.className,
      ),
    );
    assert.true(first.includes('token-keyword'));
    assert.deepEqual(second, first);
  });

  test('axe finds nothing', async function (assert) {
    assert.deepEqual(await axeViolations(), []);
  });
});
