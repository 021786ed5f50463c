// Installs the addon in real apps, outside the checkout. APPS=4.12,vite picks some of them.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, it } from 'node:test';

import { run } from '../support/run.mjs';
import { tarball } from './addon-package.mjs';
import { assertLintPasses, glintErrors, linesOf, withEdit } from './checks.mjs';
import { createApp } from './create-app.mjs';
import { assertBothConfigsLint } from './eslintrc.mjs';
import { migrate } from './migration.mjs';
import { assertReadmeIsTrue } from './readme.mjs';
import { picked } from './picked.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { expectServerAhead } from './server-ahead.mjs';
import { buildAndVisit } from './visit.mjs';

const PAGE = '2 round card circle 3 flat true card square 2 👍 1 Al says: Hi';

const packed = await tarball();

const squash = (text) => text.replace(/\s+/g, ' ').trim();

async function assertRenders(app, scenario, environment) {
  const seen = await buildAndVisit(app, scenario.build, environment, async (page) => [
    squash(await page.textContent('#probe')),
    await page.$eval('.comment-body', (body) => globalThis.getComputedStyle(body).whiteSpace),
  ]);
  assert.deepEqual(seen, [PAGE, 'pre-wrap']);
}

async function assertRendersInFastBoot(app) {
  const FastBoot = createRequire(path.join(app, 'package.json'))('fastboot');
  const result = await new FastBoot({ distPath: path.join(app, 'dist') }).visit('/');
  const { body } = await result.domContents();

  assert.equal(squash(body.replace(/<[^>]*>/g, '')), PAGE);
}

async function assertGlintSeesANewMember(app, scenario) {
  const template = scenario.strict ? 'app/templates/application.gts' : 'app/components/probe.hbs';
  const forgetful = linesOf(app, template, /\{\{(assert|match)|@components/);

  assert.equal(forgetful.length, 3);
  assert.deepEqual(await glintErrors(app, scenario), []);
  assert.deepEqual(
    await withEdit(
      app,
      'app/shapes.ts',
      (text) => text.replace('Circle | Square', "$& | { type: 'dot' }"),
      () => glintErrors(app, scenario),
    ),
    forgetful,
  );
  await run(app, ['npx', 'ember-variants', 'check']);
}

async function assertBlueprintRanOnce(app, { glint }) {
  const registration = path.join(app, 'types/ember-variants-registry.d.ts');
  const isLoose = glint === 'glint';
  assert.equal(fs.existsSync(registration), isLoose);

  const log = await run(app, ['npx', 'ember', 'generate', 'ember-variants', '--no-lint-fix']);
  assert.equal(log.includes('already registered'), isLoose);
}

describe('real apps', { concurrency: 2 }, () => {
  for (const [name, scenario] of picked(SCENARIOS)) {
    it(scenario.title, { concurrency: 1 }, async (t) => {
      const app = await createApp(name, scenario, packed);

      await t.test('the blueprint', () => assertBlueprintRanOnce(app, scenario));
      await t.test("the app's own lint passes", () => assertLintPasses(app));
      for (const environment of scenario.environments) {
        await t.test(`renders in ${environment}`, () => assertRenders(app, scenario, environment));
      }
      if (scenario.fastboot)
        await t.test('renders in FastBoot', () => assertRendersInFastBoot(app));
      if (scenario.glint) {
        await t.test('Glint passes, then sees a new member', () =>
          assertGlintSeesANewMember(app, scenario),
        );
      }
      if (scenario.eslintrc)
        await t.test("the manual's ESLint config keeps .eslintrc.js", () =>
          assertBothConfigsLint(app),
        );
      if (scenario.readme)
        await t.test("the README's examples", () => assertReadmeIsTrue(app, scenario));
      if (scenario.migration) {
        await migrate(t, app, scenario);
        await expectServerAhead(t, app, scenario);
      }
    });
  }
});
