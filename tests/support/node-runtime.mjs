import path from 'node:path';

import { build } from 'esbuild';

import { ROOT } from './paths.mjs';

const packages = path.join(ROOT, 'node_modules/ember-source/dist/prod/packages');

/** Imports the built addon in Node, with Ember bundled in. */
export async function importFromAddon(...names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names.join()} } from 'ember-variants';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    loader: { '.css': 'empty' },
    nodePaths: [packages],
    logLevel: 'error',
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
