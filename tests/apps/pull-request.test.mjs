// Runs the job that docs/setup.md gives for a pull request, on real installs under npm and pnpm.
// APPS=workspace-pnpm picks one.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { commit, git, strict } from '../node/check/harness.mjs';
import { blocksOf } from '../support/docs.mjs';
import { copyLock, installCommandOf } from '../support/locks.mjs';
import { emptyFolder, writeFiles } from '../support/paths.mjs';
import { attempt, run } from '../support/run.mjs';
import { tarball } from './addon-package.mjs';
import { edit, glintErrors } from './checks.mjs';
import { picked } from './picked.mjs';
import { component, SOURCES, WORKSPACES } from './workspace.mjs';

const packed = await tarball();

const PROBLEMS = [
  'The else stood for "lost" of @dispute.status, and now takes "appeal_needs_response", "appeal_under_review" too.',
  'The else stood for "Reminder" of @notice.__typename, and now takes "SecurityAlert" too.',
  'The else stood for "free" of @plan, and now takes "enterprise" too.',
];

/** The script of each step of the job, with the words that the page gives for pnpm. */
function stepsFor(manager) {
  const job = blocksOf('docs/setup.md', 'yaml').find((code) => code.includes('pull_request'));
  const steps = job.match(/(?<=run: )(?!\|).*|(?<=run: \|\n)( {10}.*\n)+/g);
  if (manager === 'npm') return steps;

  return steps.map((step) =>
    step
      .replaceAll('npm run', 'pnpm run')
      .replaceAll('npm ci', 'pnpm install --frozen-lockfile')
      .replaceAll('npx', 'pnpm exec'),
  );
}

function recipeOver(module) {
  const recipe = blocksOf('docs/recipes.md', 'hbs').find((code) => code.includes('__typename'));
  const imports = `import { asKnown, assertNever, isVariant, match } from 'ember-variants';
import type { Notice } from './generated/${module}';`;
  return component(imports, 'notice: Notice', strict(recipe));
}

/** A clone, with nothing installed, of a branch that brings a member from each source. */
async function clonePullRequest(name, manager) {
  const home = emptyFolder(`apps/${name}`);
  const origin = path.join(home, 'origin');
  const add = (spec) =>
    run(origin, [manager, 'add', '--save-dev', '--save-exact', '--prefer-offline', spec]);

  writeFiles(origin, { ...SOURCES, 'vendor/ember-variants.tgz': fs.readFileSync(packed) });
  await run(origin, copyLock(name, origin));
  await add('ember-variants@file:vendor/ember-variants.tgz');
  commit(origin);

  git(origin, 'checkout', '-b', 'feature');
  await add('stripe@23.4.0');
  edit(origin, 'schema.graphql', (text) =>
    text.replace('| Reminder', '$& | SecurityAlert\ntype SecurityAlert { risk: Int! }'),
  );
  edit(origin, 'packages/plans/src/index.ts', (text) => text.replace(';', " | 'enterprise';"));
  commit(origin);

  // The base is where the two part, and not where main has got to since.
  git(origin, 'checkout', 'main');
  git(origin, 'commit', '--allow-empty', '--no-gpg-sign', '--message=Later');
  git(home, 'clone', '--branch', 'feature', origin, 'clone');
  return path.join(home, 'clone');
}

describe("the manual's job for a pull request", { concurrency: 2 }, () => {
  for (const [name, manager] of picked(WORKSPACES)) {
    it(`under ${manager}`, { concurrency: 1 }, async (t) => {
      const clone = await clonePullRequest(name, manager);
      const [checkOut, prepare, glint, check] = stepsFor(manager).map((step) => [
        ...['bash', '-e', '-c'],
        `export CI=true GITHUB_BASE_REF=main\n${step}`,
      ]);

      await t.test('refuses a base that is not installed', async () => {
        await run(clone, checkOut);
        await run(clone, installCommandOf(name));
        const { code, output } = await attempt(clone, check);
        assert.match(output, /The base checkout \.\.\/base is not installed/);
        assert.equal(code, 2);
      });

      await t.test('finds the member of an SDK, a generator and a build', async () => {
        await run(clone, prepare);
        await run(clone, glint);
        const { code, output } = await attempt(clone, check);
        assert.deepEqual(
          output.match(/(?<=^::error .* {2})The else.*?(?=%0A)/gm),
          PROBLEMS,
          output,
        );
        assert.doesNotMatch(output, /cannot be seen|Warning/);
        assert.equal(code, 1);
      });

      await t.test(
        'the recipe for graphql-codegen fits its output, and asks for a new member',
        async () => {
          const errorsIn = (tree) => {
            writeFiles(tree, {
              'app/plain.gts': recipeOver('graphql'),
              'app/open.gts': recipeOver('open'),
            });
            return glintErrors(tree, { glint: 'ember-tsc' });
          };
          assert.deepEqual(await errorsIn(path.join(clone, '../base')), []);
          assert.deepEqual(
            (await errorsIn(clone)).map((place) => place.split(':')[0]),
            ['app/open.gts', 'app/open.gts', 'app/plain.gts', 'app/plain.gts'],
          );
        },
      );
    });
  }
});
