import fs from 'node:fs';
import path from 'node:path';

import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

import { ROOT } from './paths.mjs';

async function compileTemplates(code) {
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
    onLoad({ filter: /dist[\\/]components[\\/].*\.js$/ }, async (file) => ({
      contents: await compileTemplates(fs.readFileSync(file.path, 'utf8')),
    }));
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
