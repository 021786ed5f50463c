// Makes an app with `ember new`, gives it a page that uses the addon, and installs the addon.

import fs from 'node:fs';
import path from 'node:path';

import { transformSync } from 'esbuild';

import { readFiles, SCRATCH, writeFiles } from '../support/paths.mjs';
import { run } from '../support/run.mjs';
import { gitUrl } from './addon-package.mjs';

const FIXTURES = readFiles(path.join(import.meta.dirname, 'fixtures'));
const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund'];
const GENERATE = ['npx', 'ember', 'generate', 'ember-variants'];

// These take long to install, and have no part in this. ESLint stays, as it is a peer of ours.
const UNUSED = /template-lint|stylelint|prettier|concurrently|ember-data|warp-drive|ember-fetch/;

const INSTALLS = {
  npm: (tarball) => [[...NPM_INSTALL, '--save-dev', tarball], GENERATE],
  pnpm: (tarball) => [['npx', '--yes', 'pnpm@10', 'add', '--save-dev', tarball], GENERATE],
  git: async () => [[...NPM_INSTALL, '--save-dev', await gitUrl()], GENERATE],
  // Given only a path, `ember install` would skip the blueprint.
  ember: (tarball) => [NPM_INSTALL, ['npx', 'ember', 'install', `ember-variants@file:${tarball}`]],
};

export async function createApp(name, scenario, tarball) {
  const parent = path.join(SCRATCH, 'apps', name);
  const app = path.join(parent, 'my-app');
  fs.rmSync(parent, { recursive: true, force: true });
  fs.mkdirSync(parent, { recursive: true });

  const ember = ['npx', '--yes', `ember-cli@${scenario.cli}`];
  await run(parent, [
    ...ember,
    'new',
    'my-app',
    '--skip-npm',
    '--skip-git',
    '--no-welcome',
    ...scenario.flags,
  ]);

  for (const unused of ['types/ember-data', 'app/templates']) {
    fs.rmSync(path.join(app, unused), { recursive: true, force: true });
  }
  editManifest(app, scenario);
  if (scenario.glint === 'glint') turnOnLooseMode(app);
  writeFiles(path.join(app, 'app'), pageFor(scenario));

  for (const command of await INSTALLS[scenario.install](tarball)) await run(app, command);
  return app;
}

function editManifest(app, { devDependencies, overrides }) {
  const file = path.join(app, 'package.json');
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
  const kept = Object.entries(manifest.devDependencies).filter(([name]) => !UNUSED.test(name));

  manifest.devDependencies = { ...Object.fromEntries(kept), ...devDependencies };
  fs.writeFileSync(file, JSON.stringify({ ...manifest, overrides }, null, 2));
}

function turnOnLooseMode(app) {
  const file = path.join(app, 'tsconfig.json');
  const text = fs.readFileSync(file, 'utf8');
  if (text.includes('"glint"')) return;
  fs.writeFileSync(file, text.replace('{', '{\n  "glint": { "environment": "ember-loose" },'));
}

function pageFor({ strict, glint }) {
  const script = (name) => {
    const text = FIXTURES[`${path.basename(name)}.ts`];
    return glint
      ? { [`${name}.ts`]: text }
      : { [`${name}.js`]: transformSync(text, { loader: 'ts' }).code };
  };

  if (strict) return { ...script('shapes'), 'templates/application.gts': FIXTURES['probe.gts'] };
  return {
    ...script('shapes'),
    ...script('components/card'),
    ...script('components/probe'),
    'components/card.hbs': FIXTURES['card.hbs'],
    'components/probe.hbs': FIXTURES['probe.hbs'],
    'templates/application.hbs': '<Probe />',
  };
}
