// Installs the addon in real apps, outside the checkout. APPS=4.12,vite picks some of them.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { it } from 'node:test';

import { parseErrors } from '../support/checkers.mjs';
import { attempt, run } from '../support/run.mjs';
import { tarball } from './addon-package.mjs';
import { createApp } from './create-app.mjs';
import { assertMigrates } from './migration.mjs';
import { SCENARIOS } from './scenarios.mjs';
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

async function assertGlintSeesANewMember(app, { glint, strict }) {
  await run(app, ['npx', glint]);

  const shapes = path.join(app, 'app/shapes.ts');
  fs.writeFileSync(
    shapes,
    fs.readFileSync(shapes, 'utf8').replace('Circle | Square', "$& | { type: 'dot' }"),
  );

  const template = strict ? 'app/templates/application.gts' : 'app/components/probe.hbs';
  const forgetful = fs
    .readFileSync(path.join(app, template), 'utf8')
    .split('\n')
    .flatMap((text, index) =>
      /\{\{(assert|match)|<RenderVariant/.test(text) ? `${template}:${index + 1}` : [],
    );
  const { output } = await attempt(app, ['npx', glint]);

  assert.equal(forgetful.length, 3);
  assert.deepEqual(
    parseErrors(output)
      .map(({ file, line }) => `${file}:${line}`)
      .sort(),
    forgetful.sort(),
  );
}

async function assertBlueprintRanOnce(app, { glint }) {
  const registration = path.join(app, 'types/ember-variants-registry.d.ts');
  const isLoose = glint === 'glint';
  assert.equal(fs.existsSync(registration), isLoose);

  const log = await run(app, ['npx', 'ember', 'generate', 'ember-variants']);
  assert.equal(log.includes('already registered'), isLoose);
}

for (const name of process.env.APPS?.split(',') ?? Object.keys(SCENARIOS)) {
  const scenario = SCENARIOS[name];

  it(scenario.title, async (t) => {
    const app = await createApp(name, scenario, packed);

    await t.test('the blueprint', () => assertBlueprintRanOnce(app, scenario));
    for (const environment of scenario.environments) {
      await t.test(`renders in ${environment}`, () => assertRenders(app, scenario, environment));
    }
    if (scenario.fastboot) await t.test('renders in FastBoot', () => assertRendersInFastBoot(app));
    if (scenario.migration) await t.test('migrates from eq', () => assertMigrates(app, scenario));
    if (scenario.glint) {
      await t.test('Glint passes, then sees a new member', () =>
        assertGlintSeesANewMember(app, scenario),
      );
    }
  });
}
