import { match, UnhandledVariantError } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

module('setupReports', function (hooks) {
  const { reportError } = window;
  const passedOn = [];
  const recorder = (error) => passedOn.push(error);

  hooks.beforeEach(function () {
    passedOn.length = 0;
    window.reportError = recorder;
  });
  hooks.afterEach(function (assert) {
    assert.strictEqual(window.reportError, recorder, 'the handler is put back');
    window.reportError = reportError;
  });

  const reports = setupReports(hooks);

  for (const tag of ['y', 'z']) {
    test(`collects the reports of one test: ${tag}`, function (assert) {
      match(tag, { a: 1 });

      assert.deepEqual(
        reports.map(({ message }) => message),
        [`Unhandled tag "${tag}". Handled tags: a.`],
      );
      assert.true(reports[0] instanceof UnhandledVariantError);
      assert.deepEqual(passedOn, []);
    });
  }

  test('lets any other error through', function (assert) {
    const others = [new TypeError('Broken'), 'text', null];
    for (const error of others) window.reportError(error);

    assert.deepEqual(passedOn, others);
    assert.deepEqual(reports, []);
  });
});
