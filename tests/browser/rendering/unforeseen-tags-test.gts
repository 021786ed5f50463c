import { hash } from '@ember/helper';
import { render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import {
  asKnown,
  assertNever,
  match,
  matchValue,
  RenderVariant,
  UnhandledVariantError,
} from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

import { Cell } from '../helpers';

const A = <template>A</template>;

const FORMS = {
  'match in a template': <template>{{match @value by="type" a="A" b="B"}}</template>,
  'match on a plain object': <template>{{onPlainObject @value}}</template>,
  RenderVariant: <template>
    <RenderVariant @value={{@value}} @components={{hash a=A b=A}} />
  </template>,
};

function onPlainObject(value) {
  return match(value, { by: 'type', a: 'A', b: 'B' });
}

module('an unforeseen tag', function (hooks) {
  setupRenderingTest(hooks);

  test("reaches the page's error handler", async function (assert) {
    const { onerror } = window;
    window.onerror = (...args) => (assert.step(args[4].name), true);
    await render(<template>{{match "z" a="A"}}</template>);
    window.onerror = onerror;

    assert.verifySteps(['UnhandledVariantError']);
  });

  module('with reports collected', function (hooks) {
    const reports = setupReports(hooks);

    for (const [name, Form] of Object.entries(FORMS)) {
      test(`${name} reports it, and the app renders on`, async function (assert) {
        const cell = new Cell({ type: 'a' });
        await render(<template><Form @value={{cell.value}} /></template>);

        for (const type of ['z', 'constructor', 'toString', '__proto__', 'by', 'else']) {
          cell.value = { type, secret: 'payload' };
          await settled();
          assert.dom().hasText('');

          const [report, ...more] = reports.splice(0);
          assert.true(report instanceof UnhandledVariantError);
          assert.strictEqual(report.message, `Unhandled tag "${type}". Handled tags: a, b.`);
          assert.deepEqual(more, []);
        }

        cell.value = { type: 'a' };
        await settled();
        assert.dom().hasText('A');
      });

      test(`${name} reports 10,000 rows once per tag`, async function (assert) {
        const rows = Array.from({ length: 10_000 }, (_, index) => ({ type: index % 2 }));
        await render(<template>{{#each rows as |row|}}<Form @value={{row}} />{{/each}}</template>);

        assert.deepEqual(
          reports.map(({ message }) => message.slice(0, 16)),
          ['Unhandled tag 0.', 'Unhandled tag 1.'],
        );
      });
    }

    test('goes to else, and is not reported', async function (assert) {
      const tags = ['constructor', '__proto__', 'by', 'else', { type: ['a'] }];
      await render(
        <template>
          {{#each tags as |tag|}} {{match tag by="type" a="A" else="E"}} {{/each}}
        </template>,
      );

      assert.dom().hasText('E E E E E');
      assert.deepEqual(reports, []);
    });

    test('goes to unforeseen, and is not reported', async function (assert) {
      const values = [{ type: 'a' }, { type: 'z' }, { type: 'constructor' }, undefined];
      const describe = (value) => `?${value?.type}`;
      const isDescribe = (arm) => arm === describe;
      await render(
        <template>
          {{#each values as |value|}}
            {{match value a="A" unforeseen=describe}}
            {{isDescribe (matchValue value a="A" unforeseen=describe)}}
          {{/each}}
        </template>,
      );

      assert.dom().hasText('A false ?z true ?constructor true ?undefined true');
      assert.deepEqual(reports, []);
    });

    test('goes to an unforeseen that is undefined or null, and is not reported', async function (assert) {
      await render(
        <template>
          [{{match "x" a="A" unforeseen=undefined}}{{matchValue "y" a="A" unforeseen=null}}]
        </template>,
      );

      assert.dom().hasText('[]');
      assert.strictEqual(match('z', { a: 1, unforeseen: undefined }), undefined);
      assert.strictEqual(match('z', { a: 1, unforeseen: null }), null);
      assert.deepEqual(reports, []);
    });

    test('passes through as-known as it is, and gets the block', async function (assert) {
      const cell = new Cell({ kind: 'z' });
      await render(
        <template>
          <RenderVariant
            @value={{asKnown cell.value by="kind"}}
            @by="kind"
            @components={{hash a=A}}
          >New</RenderVariant>
        </template>,
      );
      assert.dom().hasText('New');

      cell.value = { kind: 'a' };
      await settled();
      assert.dom().hasText('A');

      for (const value of [cell.value, 'z', null, undefined])
        assert.strictEqual(asKnown(value), value);
      assert.deepEqual(reports, []);
    });

    test('leaves unforeseen alone for a known tag, and goes to else before it', async function (assert) {
      const evaluate = () => assert.step('evaluated');
      await render(
        <template>
          {{match "a" a="A" unforeseen=(evaluate)}}
          {{match "z" unforeseen="U" else="E"}}
          {{match "unforeseen" unforeseen="U" else="E"}}
        </template>,
      );

      assert.dom().hasText('A E U');
      assert.verifySteps([]);
    });

    test('does not go to a component named unforeseen', async function (assert) {
      await render(
        <template><RenderVariant @value="z" @components={{hash unforeseen=A}} /></template>,
      );
      assert.dom().hasText('');
      assert.strictEqual(reports.length, 1);
    });

    test('assert-never reports it unless report is false', async function (assert) {
      await render(
        <template>
          {{assertNever "x" report=false}}
          {{assertNever "y" report=true}}
          {{assertNever "z" report=undefined}}
        </template>,
      );
      assert.dom().hasText('');
      assert.deepEqual(
        reports.map(({ message }) => message.split('"')[1]),
        ['y', 'z'],
      );
    });

    test('assert-never renders nothing, and reports it', async function (assert) {
      const value = { kind: 'z', secret: 'payload' };
      await render(<template>[{{assertNever value by="kind"}}]</template>);

      assert.dom().hasText('[]');
      assert.deepEqual(
        reports.map(({ message }) => message),
        ['Unhandled tag "z". It reached assert-never.'],
      );
    });

    test('assert-never with optional=true reports all but a missing value', async function (assert) {
      const [none, untagged, empty] = [undefined, {}, ''];
      await render(
        <template>[{{assertNever none optional=true}}{{assertNever null optional=true}}]</template>,
      );
      assert.dom().hasText('[]');
      assert.deepEqual(reports, []);

      await render(
        <template>
          {{assertNever untagged optional=true}}
          {{assertNever empty optional=true}}
          {{assertNever null optional=false}}
        </template>,
      );
      assert.deepEqual(
        reports.map(({ message }) => message.split('.')[0]),
        ['Unhandled tag undefined', 'Unhandled tag ""', 'Unhandled tag null'],
      );
    });

    test('that is an object is neither matched nor printed', function (assert) {
      for (const type of [['a'], Object.create(null)]) {
        assert.strictEqual(match({ type }, { a: 1 }), undefined);
      }
      assert.deepEqual(
        reports.map(({ message }) => message),
        ['Unhandled tag (an object). Handled tags: a.'],
      );
    });

    test('goes to console.error where there is no reportError', function (assert) {
      const { error } = console;
      window.reportError = undefined;
      console.error = (report) => assert.step(report.name);
      match('z', { a: 1 });
      console.error = error;

      assert.verifySteps(['UnhandledVariantError']);
    });
  });
});
