import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { setupRenderingTest } from 'ember-qunit';
import { RenderVariant } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { Cell } from '../helpers';

const Photo = <template>
  <b ...attributes>{{@value.src}}</b>
</template>;

module('<RenderVariant>', function (hooks) {
  setupRenderingTest(hooks);
  const reports = setupReports(hooks);

  test('passes the member and the attributes, and adds no text of its own', async function (assert) {
    const post = { kind: 'photo', src: 'cat.jpg' };
    await render(
      <template>
        <p>[<RenderVariant
            @value={{post}}
            @by="kind"
            @components={{hash photo=Photo}}
            class="card"
          />]</p>
      </template>,
    );

    assert.dom('b.card').hasText('cat.jpg');
    assert.dom('p').hasText('[cat.jpg]');
  });

  test('shows its block for an unforeseen tag, and reports nothing', async function (assert) {
    const cell = new Cell({ type: 'poll' });
    await render(
      <template>
        <RenderVariant @value={{cell.value}} @components={{hash photo=Photo}}>Update</RenderVariant>
      </template>,
    );
    assert.dom().hasText('Update');

    cell.value = { type: 'photo', src: 'cat.jpg' };
    await settled();
    assert.dom().hasText('cat.jpg');
    assert.deepEqual(reports, []);
  });

  test('reports a missing map or component, and does not throw', async function (assert) {
    await render(
      <template>
        <RenderVariant @value="a" />
        <RenderVariant @value="b" @components={{hash b=undefined}} />
      </template>,
    );

    assert.deepEqual(
      reports.map(({ message }) => message.slice(0, 17)),
      ['Unhandled tag "a"', 'Unhandled tag "b"'],
    );
  });

  test('what is no component falls to the else, or to the block', async function (assert) {
    const Other = <template>other</template>;
    await render(
      <template>
        <RenderVariant @value="a" @components={{hash a=undefined else=Other}} />
        <RenderVariant @value="a" @components={{hash a="text" else=(component Other)}} />
        <RenderVariant @value="a" @components={{null}}>block</RenderVariant>
        <RenderVariant @value="a" @components={{hash a=null b=Other}} />
      </template>,
    );

    assert.dom().hasText('other other block');
    assert.deepEqual(
      reports.map(({ message }) => message),
      ['Unhandled tag "a". Handled tags: b.'],
    );
  });

  test('keeps an instance within a tag, and never shows it another member', async function (assert) {
    class Counter extends Component {
      @tracked clicks = 0;
      bump = () => this.clicks++;

      willDestroy() {
        super.willDestroy();
        assert.step(`destroyed with ${this.args.value?.name}`);
      }

      <template>
        <button type="button" {{on "click" this.bump}}>{{@value.name}} {{this.clicks}}</button>
      </template>
    }
    const cell = new Cell({ type: 'a', name: 'first' });
    const show = (value) => ((cell.value = value), settled());

    await render(
      <template>
        <RenderVariant @value={{cell.value}} @components={{hash a=Counter else=Counter}} />
      </template>,
    );
    await click('button');

    await show({ type: 'a', name: 'second' });
    assert.dom().hasText('second 1');
    assert.verifySteps([]);

    await show({ type: 'b', name: 'third' });
    assert.dom().hasText('third 0');
    assert.verifySteps(['destroyed with second']);

    await show(null);
    assert.verifySteps(['destroyed with third'], 'two tags that share the else');

    await show({ type: 'a', name: 'last' });
    assert.verifySteps(['destroyed with undefined']);
    assert.dom().hasText('last 0');

    await render(<template></template>);
    assert.verifySteps(['destroyed with last']);
  });

  test('a child keeps its member when the whole component goes as the value changes', async function (assert) {
    class Child extends Component {
      willDestroy() {
        super.willDestroy();
        assert.step(this.args.value.type);
      }

      <template>{{@value.type}}</template>
    }
    const cell = new Cell({ type: 'a' });

    await render(
      <template>
        {{#if cell.value}}<RenderVariant
            @value={{cell.value}}
            @components={{hash a=Child}}
          />{{/if}}
      </template>,
    );
    cell.value = undefined;
    await settled();

    assert.verifySteps(['a']);
  });
});
