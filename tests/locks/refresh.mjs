// `npm run locks` resolves every toolchain and app afresh, and `npm run locks -- vite` just one.
// `--newest` also drops our pins on the current Glint and Ember.

import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

import { emberNew } from '../apps/ember-new.mjs';
import { SCENARIOS } from '../apps/scenarios.mjs';
import { manifestsFor, WORKSPACES } from '../apps/workspace.mjs';
import { LOCKS, PNPM } from '../support/locks.mjs';
import { emptyFolder, writeFiles } from '../support/paths.mjs';
import { run } from '../support/run.mjs';
import { TOOLCHAINS } from '../support/toolchains.mjs';

const NPM = ['npm', 'install', '--omit-lockfile-registry-resolved', '--no-audit', '--no-fund'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { newest: { type: 'boolean' } },
});

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

// TypeScript keeps to its major version, since that is what tells the toolchains apart.
function unpinned(packages) {
  const newest = ([name, version]) => [
    name,
    name.startsWith('typescript') ? version.replace(/\.\d+\.\d+$/, '') : 'latest',
  ];
  return Object.fromEntries(Object.entries(packages).map(newest));
}

async function lock(name, manifests, manager, flags = []) {
  const [command, file] =
    manager === 'pnpm'
      ? [[PNPM, 'install', '--lockfile-only'], 'pnpm-lock.yaml']
      : [[...NPM, '--package-lock-only', ...flags], 'package-lock.json'];
  const folder = emptyFolder(`locks/${name}`);
  writeFiles(folder, manifests);
  await run(folder, command);

  const text = fs.readFileSync(path.join(folder, file), 'utf8');
  if (/"resolved": "http|tarball: http/.test(text))
    throw new Error(`The lock file of ${name} holds download addresses.`);
  writeFiles(path.join(LOCKS, name), { ...manifests, [file]: text });
}

function lockToolchain(name) {
  let manifest = TOOLCHAINS[name];
  if (values.newest && !/^glint1|-(first|old)$/.test(name))
    manifest = { ...manifest, dependencies: unpinned(manifest.dependencies), overrides: undefined };

  const manifests = { 'package.json': json({ name, private: true, ...manifest }) };
  return lock(name, manifests, 'npm', ['--legacy-peer-deps']);
}

async function lockApp(name) {
  let scenario = SCENARIOS[name];
  if (values.newest && scenario.strict)
    scenario = { ...scenario, generator: unpinned(scenario.generator), overrides: undefined };

  const home = emptyFolder(`locks/${name}-generator`);
  writeFiles(home, { 'package.json': json({ dependencies: scenario.generator }) });
  await run(home, NPM);

  const { 'package.json': manifest } = await emberNew(home, scenario);
  return lock(name, { 'package.json': manifest }, scenario.install);
}

function lockAny(name) {
  if (name in TOOLCHAINS) return lockToolchain(name);
  if (name in SCENARIOS) return lockApp(name);
  return lock(name, manifestsFor(WORKSPACES[name]), WORKSPACES[name]);
}

const all = [TOOLCHAINS, SCENARIOS, WORKSPACES].flatMap(Object.keys);
for (const name of positionals.length > 0 ? positionals : all) {
  if (!all.includes(name))
    throw new Error(`No lock is named ${name}. Choose from: ${all.join(', ')}.`);
  await lockAny(name);
  console.log(`Locked ${name}`);
}
