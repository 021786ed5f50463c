'use strict';

// The registration is a file of its own. TypeScript merges it with the app's registry, so none of
// the app's files is edited.

const fs = require('node:fs');
const path = require('node:path');

const { checksLooseTemplates, openProgram, registryKeys } = require('./app');

const REGISTRY = 'ember-variants/template-registry';

const NO_SET_UP = `ember-variants needs no set-up here, since Glint checks no .hbs file in this app.
In .gts and .gjs files, import what you use from 'ember-variants'.`;

// Not named for the package alone: apps map every import to types/* first, so it would hide ours.
const PLACES = ['types/ember-variants-registry.d.ts', 'app/ember-variants-registry.d.ts'];

/**
 * Registers the addon with Glint if the app needs that, and gives what to tell the user.
 * @type {(root: string, options: { dryRun?: boolean }) => Promise<string>}
 */
async function register(root, { dryRun }) {
  const { configsAbove } = await import('../../dist/tooling/check/config/tsconfig.mjs');
  const { prettierFor } = await import('../../dist/tooling/check/fix/prettier.mjs');

  const [config] = configsAbove(root);
  if (!config || !checksLooseTemplates(root, config)) return NO_SET_UP;

  const source = registration(registryKeys(root));
  try {
    const program = openProgram(root, config);
    if (program.imports(REGISTRY)) return 'ember-variants is already registered with Glint.';
    if (dryRun) return byHand('this is a dry run', source);

    for (const place of PLACES) {
      const file = path.join(root, place);
      const format = await prettierFor(root, file);
      if (createIfIncluded(file, await format(source), program))
        return `Registered ember-variants with Glint in ${place}.`;
    }
    return byHand(
      `${PLACES.join(' and ')} are taken, or are outside ${path.basename(config)}`,
      source,
    );
  } catch (error) {
    return byHand(String(error).replace(/\n[^]*/, ''), source);
  }
}

/** @type {(file: string, source: string, program: { files(): string[] }) => boolean} */
function createIfIncluded(file, source, program) {
  if (fs.existsSync(file)) return false;

  const newFolder = fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, source);
  if (program.files().includes(file)) return true;

  fs.rmSync(newFolder ?? file, { recursive: true });
  return false;
}

/**
 * The file, laid out as in an app that `ember new` made.
 * @type {(keys: { kept: string[], overridden: string[] }) => string}
 */
function registration({ kept, overridden }) {
  const names = overridden.map((name) => `'${name}'`).join(' | ');
  const base = names ? 'Kept' : 'EmberVariantsRegistry';
  const oneLine = `type Kept = Omit<EmberVariantsRegistry, ${names}>;`;
  const alias =
    oneLine.length <= 80 ? oneLine : `type Kept = Omit<\n  EmberVariantsRegistry,\n  ${names}\n>;`;
  const key = kept.findLast((name) => name.startsWith('is-'));

  return `import '@glint/environment-ember-loose';
import type EmberVariantsRegistry from '${REGISTRY}';
${names && `\n${alias}\n`}
declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends ${base} {
    // One entry is repeated, since linters refuse an empty interface.
    '${key}': ${base}['${key}'];
  }
}
`;
}

/** @type {(reason: string, source: string) => string} */
function byHand(reason, source) {
  return `ember-variants was not registered with Glint: ${reason}.
Add these lines to a .d.ts file that your tsconfig.json includes:

${source}`;
}

module.exports = { register };
