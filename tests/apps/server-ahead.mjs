// The story of "When the server is ahead of the app" in docs/recipes.md, with the app's own tests.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { commit } from '../node/check/harness.mjs';
import { findChromium, FLAGS } from '../support/chromium.cjs';
import { blocksOf } from '../support/docs.mjs';
import { readFiles, writeFiles } from '../support/paths.mjs';
import { attempt, run } from '../support/run.mjs';
import { glintErrors, linesOf, withEdit } from './checks.mjs';
import { writeFormatted } from './create-app.mjs';
import { buildAndVisit } from './visit.mjs';

const TEMPLATE = `<p class="ticket {{if (eq @kind 'bug') 'red' (if (eq @kind 'task') '' 'grey')}}">
  {{#if (eq @kind "bug")}}Bug{{else if (eq @kind "task")}}Task{{else}}Unknown: {{@kind}}{{/if}}
</p>`;

const ticketClass = (template = '') => `import Component from '@glimmer/component';
import type { Kind } from '../kind';

export default class Ticket extends Component<{ Args: { kind: Kind } }> {${template}}`;

const TEST = `import { render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import Ticket from 'my-app/components/ticket';
import { module, test } from 'qunit';

module('a kind that the app does not know', function (hooks) {
  setupRenderingTest(hooks);

  test('gets the fallback', async function (assert) {
    await render(<template><Ticket @kind="epic" /></template>);
    assert.dom('.ticket.grey').hasText('Unknown: epic');
  });
});
`;

const OPEN_TEST = `import { render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import Open from 'my-app/components/open';
import { module, test } from 'qunit';

module('an open union', function (hooks) {
  setupRenderingTest(hooks);

  for (const [status, embed, text] of [
    ['succeeded', { $type: 'clip', seconds: 3 }, 'Paid 3 seconds'],
    ['disputed', { $type: 'poll' }, 'Other Something new'],
  ]) {
    test('shows ' + text, async function (assert) {
      const charge = { status };
      await render(<template><Open @charge={{charge}} @embed={{embed}} /></template>);
      assert.dom().hasText(text);
    });
  }
});
`;

/** A component that is made of the manual's examples for an open type. */
function openUnionFiles() {
  const about = (language) =>
    blocksOf('docs/recipes.md', language)
      .filter((code) => /\b(charge|embed)\b/.test(code))
      .join('');
  return {
    'components/open.hbs': about('hbs'),
    'components/open.ts': `import templateOnly from '@ember/component/template-only';
${about('ts')}
export default templateOnly<{ Args: Args }>();`,
  };
}

// Nothing but `setupReports` assigns to this.
const TEST_SUPPORT = /globalThis\.reportError ?=[^=]/;

/** Has the app's Testem start the browser that our own tests use. */
async function useOurBrowser(app) {
  const file = ['testem.js', 'testem.cjs'].map((name) => path.join(app, name)).find(fs.existsSync);
  const settings = {
    browser_paths: { Chrome: await findChromium() },
    browser_args: { Chrome: ['--headless', '--remote-debugging-port=0', ...FLAGS] },
    port: 0,
  };
  fs.appendFileSync(file, `Object.assign(module.exports, ${JSON.stringify(settings)});\n`);
}

async function assertTestsPass(app, { strict }) {
  const { scripts } = JSON.parse(fs.readFileSync(path.join(app, 'package.json'), 'utf8'));
  const log = await run(app, ['npm', 'run', 'test:ember' in scripts ? 'test:ember' : 'test']);
  assert.match(log, /^ok .*gets the fallback$/m);
  assert.equal(log.match(/^ok .*a server that is ahead/gm).length, 2);
  if (!strict) assert.equal(log.match(/^ok .*an open union/gm).length, 2);
}

export async function expectServerAhead(t, app, scenario) {
  const template = `app/components/ticket.${scenario.strict ? 'gts' : 'hbs'}`;
  const check = (...flags) => attempt(app, ['npx', 'ember-variants', 'check', template, ...flags]);

  await useOurBrowser(app);
  writeFiles(app, {
    'tests/integration/ticket-test.gjs': TEST,
    ...(!scenario.strict && { 'tests/integration/open-test.gjs': OPEN_TEST }),
    'tests/integration/manual-test.gts': blocksOf('docs/recipes.md', 'gts').find((code) =>
      code.includes('setupReports'),
    ),
  });
  await writeFormatted(app, {
    'kind.ts': "export type Kind = 'bug' | 'task';",
    ...(scenario.strict
      ? { 'components/ticket.gts': ticketClass(`<template>${TEMPLATE}</template>`) }
      : {
          'components/ticket.ts': ticketClass(),
          'components/ticket.hbs': TEMPLATE,
          ...openUnionFiles(),
        }),
  });

  await t.test('a fallback and its test stay green through --fix', async () => {
    const { code, output } = await check('--fix');
    assert.match(output, /^Guarded 2 chains/);
    assert.equal(code, 0, output);
    assert.deepEqual(await glintErrors(app, scenario), []);
    await assertTestsPass(app, scenario);
  });

  await t.test("the test support is in the tests' bundle, and not in the app's", async () => {
    const scripts = await buildAndVisit(app, scenario.build, 'development', (page) =>
      page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)"),
    );
    const built = readFiles(path.join(app, 'dist'));
    const loaded = scripts.map((url) => built[new URL(url).pathname.slice(1)]).join('');

    assert.match(loaded, /Unhandled tag/);
    assert.ok(!TEST_SUPPORT.test(loaded));
    assert.ok(TEST_SUPPORT.test(Object.values(built).join('')));
  });

  await t.test('a new member fails Glint and --since, though there is a fallback', async () => {
    commit(app);
    const [errors, since] = await withEdit(
      app,
      'app/kind.ts',
      (text) => text.replace("'task'", "$& | 'epic'"),
      async () => [await glintErrors(app, scenario), await check('--since', 'main')],
    );

    const guards = linesOf(app, template, /\{\{(assert-?never|match)/i);
    assert.deepEqual([errors, guards.length], [guards, 2]);
    assert.equal(since.output.match(/No branch for the new "epic" of @kind/g).length, 2);
    assert.equal(since.code, 1);
  });
}
