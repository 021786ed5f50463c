import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { comment, emoji, texts } from '../helpers';

module('globals in .hbs', function (hooks) {
  const reports = setupReports(hooks);
  setupRenderingTest(hooks);

  test('is-variant, match and assert-never', async function (assert) {
    this.set('shape', { kind: 'circle' });
    await render(hbs`
      {{#if (is-variant this.shape "circle" "ring" by="kind")}}round
      {{else}}{{assert-never this.shape by="kind"}}
      {{/if}}
      {{match this.shape by="kind" circle="C" ring="R"}}
    `);
    assert.dom().hasText('round C');

    this.set('shape', { kind: 'constructor' });
    await settled();
    assert.dom().hasText('');
    assert.deepEqual(reports.map(String), [
      'UnhandledVariantError: Unhandled tag "constructor". It reached assert-never.',
    ]);

    this.set('shape', { kind: 'ring' });
    await settled();
    assert.dom().hasText('round R');
  });

  test('has-key, is-type and filter-variant', async function (assert) {
    this.set('list', [emoji('1f680'), comment('Al', 'Hi')]);
    await render(hbs`
      {{#each (filter-variant this.list "Comment") as |item|}}
        {{has-key item.detail "author"}} {{has-key item "author"}}
        {{is-type item.detail "object"}} {{is-type item.detail "string"}}
      {{/each}}
    `);
    assert.dom().hasText('true false true false');
  });

  test('the guards and to-emoji', async function (assert) {
    this.set('item', emoji('1f680'));
    await render(hbs`
      {{is-reaction this.item}} {{is-emoji-reaction this.item}} {{is-comment-reaction this.item}}
      {{to-emoji this.item.detail}}
    `);
    assert.dom().hasText('true true false 🚀');
  });

  test('match goes by the text of a tag, where is-variant goes by ===', async function (assert) {
    this.set('level', '1');
    await render(
      hbs`{{match this.level 1="taken" unforeseen="passed"}} {{is-variant this.level 1}}`,
    );
    assert.dom().hasText('taken false');
  });

  test('both components', async function (assert) {
    this.setProperties({ update: { type: 0, name: 'Bled' }, list: [emoji('128077')] });
    await render(hbs`
      <RenderVariant @value={{this.update}} @components={{hash 0=(component "cards/place")}} class="it" />
      <ReactionsList @reactions={{this.list}} />
    `);
    assert.deepEqual(texts('.it, .emoji-reaction'), ['📍 Checked in at Bled', '👍']);
  });
});
