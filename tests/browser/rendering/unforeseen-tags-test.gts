import { hash } from '@ember/helper';
import { render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { assertNever, match, RenderVariant, UnhandledVariantError } from 'ember-variants';
import { module, test } from 'qunit';

import { Cell, setupReports } from '../helpers';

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
