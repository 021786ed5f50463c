import JSONAPIAdapter from '@ember-data/adapter/json-api';
import Model, { attr, belongsTo, hasMany } from '@ember-data/model';
import JSONAPISerializer from '@ember-data/serializer/json-api';
import { get, hash } from '@ember/helper';
import { render, settled, waitUntil } from '@ember/test-helpers';
import Store from 'ember-data/store';
import { setupRenderingTest } from 'ember-qunit';
import {
  filterVariant,
  isVariant,
  match,
  ReactionsList,
  RenderVariant,
  tagOf,
} from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { texts } from '../helpers';

class Reaction extends Model {
  @attr type;
  @attr detail;
}

class Post extends Model {
  @hasMany('reaction', { async: true, inverse: null }) later;
  @hasMany('reaction', { async: false, inverse: null }) now;
  @belongsTo('reaction', { async: true, inverse: null }) pinned;
}

const RECORDS = [
  { type: 'Emoji', detail: '+1' },
  { type: 'Comment', detail: { author: 'Al', comment: 'Hi' } },
].map((attributes, index) => ({ type: 'reaction', id: `${index + 1}`, attributes }));

const Detail = <template>{{@value.detail}}</template>;

module('with an Ember Data store', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);
  let store, post, respond;

  hooks.beforeEach(function () {
    const responded = new Promise((resolve) => (respond = resolve));

    this.owner.register('service:store', Store);
    this.owner.register('model:post', Post);
    this.owner.register('model:reaction', Reaction);
    this.owner.register('serializer:application', JSONAPISerializer);
    this.owner.register(
      'adapter:application',
      class extends JSONAPIAdapter {
        findHasMany = () => responded.then(() => ({ data: structuredClone(RECORDS) }));
        findBelongsTo = () => responded.then(() => ({ data: structuredClone(RECORDS[0]) }));
      },
    );

    store = this.owner.lookup('service:store');
    const links = { related: '/reactions' };
    post = store.push({
      data: { type: 'post', id: '1', relationships: { later: { links }, pinned: { links } } },
    });
  });

  const renderBoth = (name) =>
    render(
      <template>
        {{#let (get post name) as |list|}}
          {{#each (filterVariant list "Emoji") as |item|}}<b>{{item.detail}}</b>{{/each}}
          <ReactionsList @reactions={{list}} @key="id" />
        {{/let}}
      </template>,
    );
  const shown = () => texts('b, .reaction-item, .no-reactions');

  test('an async hasMany shows once it loads, and follows its records', async function (assert) {
    const rendered = renderBoth('later');
    await waitUntil(() => shown().length > 0);
    assert.deepEqual(shown(), ['No reactions yet. Be the first!']);

    respond();
    const [records] = await Promise.all([post.later, rendered]);
    await settled();
    assert.deepEqual(shown(), ['+1', '👍', 'Al says: Hi']);

    records.push(store.createRecord('reaction', { type: 'Emoji', detail: 'eyes' }));
    records[0].detail = 'heart';
    await settled();
    assert.deepEqual(shown(), ['heart', 'eyes', '❤️', 'Al says: Hi', '👀']);
    assert.deepEqual(reports, []);
  });

  test('a sync hasMany follows the store', async function (assert) {
    await renderBoth('now');

    const data = RECORDS.map(({ type, id }) => ({ type, id }));
    store.push({
      data: { type: 'post', id: '1', relationships: { now: { data } } },
      included: structuredClone(RECORDS),
    });
    await settled();
    assert.deepEqual(shown(), ['+1', '👍', 'Al says: Hi']);

    post.now[0].unloadRecord();
    await settled();
    assert.deepEqual(shown(), ['Al says: Hi']);
  });

  test('an async belongsTo has no tag until it loads', async function (assert) {
    const rendered = render(
      <template>
        <p>
          {{isVariant post.pinned "Emoji"}}
          {{match post.pinned Emoji="emoji" undefined="loading"}}
          {{tagOf post.pinned}}
          <RenderVariant @value={{post.pinned}} @components={{hash Emoji=Detail}}>…</RenderVariant>
        </p>
      </template>,
    );
    await waitUntil(() => texts('p').length > 0);
    assert.dom().hasText('false loading …');

    respond();
    await Promise.all([post.pinned, rendered]);
    await settled();
    assert.dom().hasText('true emoji Emoji +1');
  });
});
