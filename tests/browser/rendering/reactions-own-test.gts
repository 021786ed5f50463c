import { array, hash } from '@ember/helper';
import { findAll, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { setupRenderingTest } from 'ember-qunit';
import { ReactionsList } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { Cell, comment, emoji, texts } from '../helpers';

const gif = (url, id) => ({ type: 'Gif', detail: { url }, id });
const poll = (question, id) => ({ type: 'Poll', detail: { question }, id });

const Gif = <template>
  <i class="gif">GIF {{@value.detail.url}}</i>
</template>;
const Poll = <template>Poll {{@value.detail.question}}</template>;

module("<ReactionsList> with an app's own kinds", function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  test('shows each in order, and among the comments when grouped', async function (assert) {
    const list = [gif('a'), emoji('+1'), comment('Al', 'Hi'), poll('When?')];
    const grouped = new Cell(false);
    await render(
      <template>
        <ReactionsList
          @reactions={{list}}
          @grouped={{grouped.value}}
          @components={{hash Gif=Gif Poll=Poll}}
        />
      </template>,
    );
    assert.deepEqual(texts('.reaction-item'), ['GIF a', '👍', 'Al says: Hi', 'Poll When?']);

    grouped.value = true;
    await settled();
    assert.deepEqual(texts('.reaction-item'), ['GIF a', 'Al says: Hi', 'Poll When?']);
    assert.deepEqual(texts('.reaction-chip'), ['👍 1']);
    assert.deepEqual(reports, []);
  });

  test('keeps a component when other items or components are added', async function (assert) {
    const first = gif('a');
    const [list, map] = [new Cell([first]), new Cell({ Gif })];
    await render(
      <template><ReactionsList @reactions={{list.value}} @components={{map.value}} /></template>,
    );
    const [element] = findAll('.gif');
    assert.dom('.no-reactions').doesNotExist();

    list.value = [poll('When?'), gif('b'), first, emoji('+1')];
    map.value = { Gif, Poll };
    await settled();
    assert.deepEqual(texts('.reaction-item'), ['Poll When?', 'GIF b', 'GIF a', '👍']);
    assert.strictEqual(findAll('.gif')[1], element);
  });

  test('gives a component only its own member, while a key keeps its row', async function (assert) {
    const seen = [];
    class Watcher extends Component {
      get url() {
        return seen[seen.push(this.args.value.detail.url) - 1];
      }
      willDestroy() {
        super.willDestroy();
        seen.push(`left as ${this.args.value.type}`);
      }
      <template>{{this.url}}</template>
    }
    const item = new Cell(gif('a', 1));
    await render(
      <template>
        <ReactionsList
          @reactions={{array item.value}}
          @key="id"
          @components={{hash Gif=Watcher Poll=Poll}}
        />
      </template>,
    );
    for (const next of [gif('b', 1), poll('When?', 1), gif('c', 1), { ...emoji('+1'), id: 1 }]) {
      item.value = next;
      await settled();
    }
    assert.deepEqual(seen, ['a', 'b', 'left as Gif', 'c', 'left as Gif']);
  });

  test('follows a tag that changes, tracked or not', async function (assert) {
    const [tracked, plain] = [new TrackedObject(gif('a')), gif('b')];
    const list = new Cell([tracked, plain]);
    await render(
      <template>
        <ReactionsList @reactions={{list.value}} @components={{hash Gif=Gif Poll=Poll}} />
      </template>,
    );
    Object.assign(tracked, poll('When?'));
    await settled();
    assert.deepEqual(texts('.reaction-item'), ['Poll When?', 'GIF b']);

    Object.assign(plain, poll('Where?'));
    list.value = [...list.value];
    await settled();
    assert.deepEqual(texts('.reaction-item'), ['Poll When?', 'Poll Where?']);
  });

  test('follows any plain field that is changed in place, once the list is set again', async function (assert) {
    const item = comment('Al', 'Hi');
    const list = new Cell([item]);
    await render(
      <template>
        <ReactionsList @reactions={{list.value}} @components={{hash Gif=Gif}}>
          <:unknown>?</:unknown>
        </ReactionsList>
      </template>,
    );

    for (const [fields, expected] of [
      [{ type: 'Gif' }, 'GIF'],
      [{ type: 'Poll' }, '?'],
      [gif('a'), 'GIF a'],
      [emoji('+1'), '👍'],
      [{ detail: null }, '?'],
      [comment('Al', 'Hi'), 'Al says: Hi'],
      [comment(null, 'Hi'), 'Someone says: Hi'],
      [{ type: undefined }, '?'],
    ]) {
      list.value = [Object.assign(item, fields)];
      await settled();
      assert.deepEqual(texts('.reaction-item'), [expected]);
    }
  });

  test('a wide item leaves the others as wide as the list', async function (assert) {
    const list = [comment('Al', 'Hi'), gif('a')];
    const Wide = <template>
      <canvas width="480"></canvas>
    </template>;
    await render(
      <template>
        <ReactionsList @reactions={{list}} @components={{hash Gif=Wide}} style="width: 320px" />
      </template>,
    );
    assert.strictEqual(findAll('.comment')[0].offsetWidth, 320);
  });

  test("the report of a tag with no component names the app's kinds", async function (assert) {
    const list = [{ type: 'Clip' }];
    await render(
      <template>
        <ReactionsList @reactions={{list}} @components={{hash Gif=Gif Poll=Poll Clip=null}} />
      </template>,
    );
    assert.deepEqual(
      reports.map(({ message }) => message),
      [
        'Unhandled tag "Clip". The reaction was skipped: type must be "Comment", "Emoji", "Gif" or "Poll".',
      ],
    );
  });

  test('a tag with no component is unknown, as is a bad comment', async function (assert) {
    const tags = ['Poll', 'constructor', '__proto__', 'toString', 'Text', 'Comment'];
    const list = [...tags.map((type) => ({ type })), gif('a')];
    const map = { Gif, Text: 'no component', Comment: Gif, else: Gif };
    await render(
      <template>
        <ReactionsList @reactions={{list}} @components={{map}} id="with-block">
          <:unknown as |item|>No {{item.type}}</:unknown>
        </ReactionsList>
        <ReactionsList @reactions={{list}} @components={{hash Gif=Gif}} id="without" />
      </template>,
    );

    assert.deepEqual(texts('#with-block li'), [...tags.map((tag) => `No ${tag}`), 'GIF a']);
    assert.deepEqual(texts('#without li'), ['GIF a']);
    assert.deepEqual(
      reports.map(({ message }) => message.split('"')[1]),
      tags,
    );
  });
});
