// Runs the job that docs/setup.md gives, on real installs under npm and pnpm. APPS=workspace-pnpm picks one.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { commit, git, strict } from '../node/check/harness.mjs';
import { blocksOf } from '../support/docs.mjs';
import { copyLock } from '../support/locks.mjs';
import { emptyFolder, writeFiles } from '../support/paths.mjs';
import { run } from '../support/run.mjs';
import { tarball } from './addon-package.mjs';
import { edit, glintErrors } from './checks.mjs';
import { picked } from './picked.mjs';
import { createRunner, jobFor, TOKEN } from './runner.mjs';
import {
  appFolderFor,
  component,
  configAt,
  sourcesFor,
  SUBMODULE,
  WORKSPACES,
} from './workspace.mjs';

const packed = await tarball();

const PULL_REQUEST = { event: 'pull_request', branch: 'feature', target: 'main' };
const PROBLEMS = [
  'The else stood for "lost" of @dispute.status, and now takes "appeal_needs_response", "appeal_under_review" too.',
  'The else stood for "Reminder" of @notice.__typename, and now takes "SecurityAlert" too.',
  'The else stood for "free" of @plan, and now takes "enterprise" too.',
  'The else stood for "silver" of tier, and now takes "bronze" too.',
];

function assertFindsEachMember({ code, output }) {
  assert.deepEqual(output.match(/(?<=^::error .*? {2}).*?(?=%0A)/gm), PROBLEMS, output);
  assert.doesNotMatch(output, /cannot be seen|Warning|at the base/);
  assert.equal(code, 1);
}

function recipeOver(module) {
  const recipe = blocksOf('docs/recipes.md', 'hbs').find((code) => code.includes('__typename'));
  const imports = `import { asKnown, assertNever, isVariant, match } from 'ember-variants';
import type { Notice } from './generated/${module}';`;
  return component(imports, 'notice: Notice', strict(recipe));
}

/** A repository whose branch `feature` brings a member from each source. */
async function createOrigin(home, name, manager) {
  const [origin, tiers] = ['origin', 'tiers'].map((one) => path.join(home, one));
  const app = path.join(origin, appFolderFor(manager));
  const add = (spec) =>
    run(app, [manager, 'add', '--save-dev', '--save-exact', '--prefer-offline', spec]);

  writeFiles(tiers, SUBMODULE);
  commit(tiers);
  const vendored = 'vendor/ember-variants-0.1.0.tgz';
  writeFiles(origin, { ...sourcesFor(manager), [vendored]: fs.readFileSync(packed) });
  await run(origin, copyLock(name, origin));
  await add(`ember-variants@file:${path.relative(app, path.join(origin, vendored))}`);
  if (manager === 'pnpm') {
    const atRoot = blocksOf('docs/setup.md', 'sh').find((code) => code.startsWith('pnpm add'));
    await run(origin, ['bash', '-c', atRoot]);
  }
  git(origin, 'init', '--initial-branch=main');
  git(origin, ...TOKEN, 'submodule', 'add', tiers, 'tiers');
  commit(origin);

  // The base is where the two part, and not where main has got to since.
  git(origin, 'branch', 'feature');
  git(origin, 'commit', '--allow-empty', '--no-gpg-sign', '--message=Later');
  git(origin, 'checkout', 'feature');

  await add('stripe@23.4.0');
  edit(app, 'schema.graphql', (text) =>
    text.replace('| Reminder', '$& | SecurityAlert\ntype SecurityAlert { risk: Int! }'),
  );
  edit(origin, 'packages/plans/src/index.ts', (text) => text.replace(';', " | 'enterprise';"));
  edit(tiers, 'index.ts', (text) => text.replace(';', " | 'bronze';"));
  commit(tiers);
  git(origin, ...TOKEN, 'submodule', 'update', '--remote');
  commit(origin);
  return origin;
}

/** Adds the branch `move` to `feature`, which moves the app one folder down. */
async function moveApp(origin) {
  git(origin, 'checkout', '-b', 'move');
  fs.mkdirSync(path.join(origin, 'apps'));
  git(origin, 'mv', 'shop', 'apps/store');
  writeFiles(origin, { 'apps/store/tsconfig.json': configAt('apps/store') });
  edit(origin, 'pnpm-workspace.yaml', (text) => text.replace('- shop', '- apps/*'));
  edit(origin, 'apps/store/package.json', (text) => text.replace('../vendor', '../../vendor'));
  await run(origin, ['pnpm', 'install', '--no-frozen-lockfile', '--prefer-offline']);
  commit(origin);
}

describe("the manual's job", { concurrency: 2 }, () => {
  for (const [name, manager] of picked(WORKSPACES)) {
    it(`under ${manager}`, { concurrency: 1 }, async (t) => {
      const home = emptyFolder(`apps/${name}`);
      const origin = await createOrigin(home, name, manager);
      const runner = createRunner(home, origin);
      const job = jobFor(manager);
      const check = job.steps.at(-1).run;
      const app = appFolderFor(manager);

      await t.test(
        'finds the member of an SDK, a generator, a build and a private submodule',
        async () => assertFindsEachMember(await runner.run(job, PULL_REQUEST)),
      );

      await t.test(
        'the recipe for graphql-codegen fits its output, and asks for a new member',
        async () => {
          const errorsIn = (tree) => {
            writeFiles(path.join(tree, app), {
              'app/plain.gts': recipeOver('graphql'),
              'app/open.gts': recipeOver('open'),
            });
            return glintErrors(path.join(tree, app), { glint: 'ember-tsc' });
          };
          assert.deepEqual(await errorsIn(runner.baseTree()), []);
          assert.deepEqual(
            (await errorsIn(runner.workspace)).map((place) => place.split(':')[0]),
            ['app/open.gts', 'app/open.gts', 'app/plain.gts', 'app/plain.gts'],
          );
        },
      );

      await t.test(
        'runs again on the same runner, in a merge queue, and deletes no folder',
        async () => {
          const bystanders = ['../base/file', '../_temp/base/file'];
          writeFiles(runner.workspace, Object.fromEntries(bystanders.map((file) => [file, ''])));
          assertFindsEachMember(await runner.run(job, { ...PULL_REQUEST, event: 'merge_group' }));
          assert.ok(bystanders.every((file) => fs.existsSync(path.join(runner.workspace, file))));
        },
      );

      await t.test('refuses a base with production packages only, or with none', async () => {
        const clear = 'cd "$BASE_TREE" && rm -rf node_modules shop/node_modules';
        await runner.shell(clear);
        const bare = await runner.shell(check);
        assert.match(bare.output, /is not installed, .* it has no node_modules/);

        const install = manager === 'npm' ? 'npm ci --omit=dev' : 'pnpm install --prod';
        await runner.shell(`${clear} && ${install}`);
        const production = await runner.shell(`${check.replace(/ \.$/, '')} ${app}/app/tiers.gts`);
        assert.match(production.output, /or built: tier has no type there, and it lacks /);
        assert.deepEqual([bare.code, production.code], [2, 2]);
      });

      if (manager !== 'pnpm') return;

      await t.test('keeps the past of an app that moves', async () => {
        await moveApp(origin);
        assertFindsEachMember(await runner.run(job, { ...PULL_REQUEST, branch: 'move' }));

        const alone = await runner.run(job, { ...PULL_REQUEST, branch: 'move', target: 'feature' });
        const withNoFlag = await runner.shell(check.replace(/--base-checkout \S+/, ''));
        assert.match(alone.output, /^No problems since \S+ 1 older problem .* lists it\.\n$/);
        assert.match(withNoFlag.output, /^No problems since \S+ 1 older problem .* lists it\. New/);
        assert.deepEqual([alone.code, withNoFlag.code], [0, 0]);
      });

      await t.test("warns of pnpm's global virtual store, with a cure that works", async () => {
        // pnpm 10 does not use that store in CI.
        async function checkWith(line) {
          fs.appendFileSync(path.join(runner.workspace, 'pnpm-workspace.yaml'), `${line}\n`);
          const { output } = await runner.shell(
            'rm -rf node_modules && CI=false pnpm install && pnpm exec ember-variants check .',
          );
          return output;
        }

        const blind = await checkWith('enableGlobalVirtualStore: true');
        assert.match(blind, /Warning: @glint\/ember-tsc cannot find @glimmer\/component/);
        assert.doesNotMatch(blind, /No branch for 3 of rank/);

        // An app need not have ember-modifier, and Glint then cannot find that.
        edit(runner.workspace, 'apps/store/package.json', (text) =>
          text.replace(/.*"ember-modifier".*/, ''),
        );
        const cure = blind.match(/packageExtensions.*/)[0];
        const cured = await checkWith(`${cure}\nautoInstallPeers: false`);
        assert.match(cured, /No branch for 3 of rank/);
        assert.doesNotMatch(cured, /Warning/);
      });
    });
  }
});
