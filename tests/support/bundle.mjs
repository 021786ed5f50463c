import fs from 'node:fs';
import path from 'node:path';

import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

import { ROOT } from './paths.mjs';

export async function compileTemplates(code) {
  const options = {
    configFile: false,
    cwd: ROOT,
    plugins: [
      ['@babel/plugin-transform-typescript', { onlyRemoveTypeImports: true }],
      'babel-plugin-ember-template-compilation',
    ],
  };
  return (await transformAsync(code, options)).code;
}

const templates = {
  name: 'templates',
  setup({ onLoad }) {
    // A component that another imports may be built into a chunk outside `dist/components`.
    onLoad({ filter: /\.js$/ }, async (file) =>
      file.path.startsWith(path.join(ROOT, 'dist'))
        ? { contents: await compileTemplates(fs.readFileSync(file.path, 'utf8')) }
        : undefined,
    );
  },
};

/** One ES module that holds `source`, the built addon and Ember's production build. */
export async function bundleWithEmber(source) {
  const { outputFiles } = await build({
    stdin: { contents: await compileTemplates(source), resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    conditions: ['production'],
    write: false,
    loader: { '.css': 'empty' },
    nodePaths: [path.join(ROOT, 'node_modules/ember-source/dist/prod/packages')],
    plugins: [templates],
    logLevel: 'error',
  });
  return outputFiles[0].text;
}
