// Makes an app with `ember new`, gives it a page that uses the addon, and installs the addon.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { transformSync } from 'esbuild';

import { copyLock, PNPM } from '../support/locks.mjs';
import { emptyFolder, readFiles, writeFiles } from '../support/paths.mjs';
import { run } from '../support/run.mjs';
import { gitUrl } from './addon-package.mjs';
import { emberNew } from './ember-new.mjs';

const FIXTURES = readFiles(path.join(import.meta.dirname, 'fixtures'));
const ADD = ['--save-dev', '--prefer-offline'];
const NPM_ADD = ['npm', 'install', '--no-audit', '--no-fund', ...ADD];
const GENERATE = ['npx', 'ember', 'generate', 'ember-variants', '--no-lint-fix'];

const INSTALLS = {
  npm: (tarball) => [[...NPM_ADD, tarball], GENERATE],
  pnpm: (tarball) => [[PNPM, 'add', ...ADD, tarball], GENERATE],
  git: async () => [[...NPM_ADD, await gitUrl()], GENERATE],
  // Given only a path, `ember install` would skip the blueprint.
  ember(tarball, app) {
    const file = `vendor/${path.basename(tarball)}`;
    writeFiles(app, { [file]: fs.readFileSync(tarball) });
    return [['npx', 'ember', 'install', `ember-variants@file:${file}`]];
  },
};

export async function createApp(name, scenario, tarball) {
  const app = emptyFolder(`apps/${name}/my-app`);
  await run(app, copyLock(name, app));
  const locked = lockedVersions(app);

  // The app's own ember-cli generates it, so that is locked too.
  const files = await emberNew(app, scenario);
  assert.equal(
    fs.readFileSync(path.join(app, 'package.json'), 'utf8'),
    files['package.json'],
    `Run: npm run locks -- ${name}`,
  );
  writeFiles(app, files);
  for (const unused of ['types/ember-data', 'app/templates']) {
    fs.rmSync(path.join(app, unused), { recursive: true, force: true });
  }
  if (scenario.glint === 'glint') turnOnLooseMode(app);
  await writeFormatted(app, pageFor(scenario));

  for (const command of await INSTALLS[scenario.install](tarball, app)) await run(app, command);
  assert.deepEqual(lockedVersions(app), locked, 'Installing the addon changed other packages.');
  return app;
}

/** Writes files under app/, as an editor with the app's Prettier would save them. */
export async function writeFormatted(app, files) {
  writeFiles(path.join(app, 'app'), files);
  await run(app, [
    'npx',
    'prettier',
    '--write',
    'ember-cli-build.js',
    'tsconfig.json',
    '--no-error-on-unmatched-pattern',
    ...Object.keys(files).map((file) => `app/${file}`),
  ]);
}

function lockedVersions(app) {
  const pnpm = path.join(app, 'pnpm-lock.yaml');
  const names = fs.existsSync(pnpm)
    ? fs.readFileSync(pnpm, 'utf8').match(/^ {2}'?@?[\w./-]+@\d[\w.-]*/gm)
    : Object.entries(
        JSON.parse(fs.readFileSync(path.join(app, 'package-lock.json'), 'utf8')).packages,
      ).map(([folder, { version }]) => `${folder.split('node_modules/').at(-1)}@${version}`);
  return new Set(names.filter((name) => !name.includes('ember-variants')));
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
