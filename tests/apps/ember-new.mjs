import fs from 'node:fs';
import path from 'node:path';

import { readFiles, ROOT } from '../support/paths.mjs';
import { run } from '../support/run.mjs';

const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

// Ember 4.12 cannot be generated without these, which take long to install and have no part here.
const UNUSED = /ember-data|warp-drive|ember-fetch/;

/**
 * The files that `ember new` writes, with the scenario's packages in the manifest.
 * `home` is where its generator is installed.
 */
export async function emberNew(home, scenario) {
  const installed = (name) => path.join(home, 'node_modules', name);
  const parent = fs.mkdtempSync(`${home}-new-`);
  await run(parent, [
    installed('.bin/ember'),
    ...['new', 'my-app', '--skip-npm', '--skip-git', '--no-welcome', ...scenario.flags],
    ...(scenario.blueprint ? ['--blueprint', installed(scenario.blueprint)] : []),
  ]);
  const files = readFiles(path.join(parent, 'my-app'));
  fs.rmSync(parent, { recursive: true });

  const manifest = JSON.parse(files['package.json']);
  const packages = Object.entries({
    ...manifest.devDependencies,
    // With our own dependencies in the lock file, installing the addon resolves nothing.
    ...dependencies,
    ...scenario.generator,
    ...scenario.devDependencies,
  })
    .filter(([name]) => !UNUSED.test(name))
    .sort(([a], [b]) => a.localeCompare(b, 'en'));

  const edited = {
    ...manifest,
    devDependencies: Object.fromEntries(packages),
    overrides: scenario.overrides,
  };
  return { ...files, 'package.json': `${JSON.stringify(edited, null, 2)}\n` };
}
