import { render } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { setupRenderingTest } from 'ember-qunit';
import { match } from 'ember-variants';
import { setupReports } from 'ember-variants/test-support';
import { module, test } from 'qunit';

class Late extends Component {
  willDestroy() {
    super.willDestroy();
    match('z', { a: 1 });
  }

  <template>Late</template>
}

module('setupReports, in the order that the manual gives', function (hooks) {
  const reports = setupReports(hooks);

  // These run in reverse, so this one comes after Ember's teardown.
  hooks.afterEach(function (assert) {
    assert.deepEqual(reports.map(String), [
      'UnhandledVariantError: Unhandled tag "z". Handled tags: a.',
    ]);
  });
  setupRenderingTest(hooks);

  test("collects a report during Ember's teardown", async function (assert) {
    await render(<template><Late /></template>);
    assert.deepEqual(reports, []);
  });
});
