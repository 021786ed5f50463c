import fs from 'node:fs';
import path from 'node:path';

import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'addon', destDir: 'dist' });

const typescript = [
  '@babel/plugin-transform-typescript',
  { allExtensions: true, onlyRemoveTypeImports: true, allowDeclareFields: true },
];

/** `ember serve` does not watch dist/, so a rebuild touches a file that it does watch. */
const reloadDemo = {
  name: 'reload-demo',
  closeBundle() {
    if (this.meta.watchMode) fs.utimesSync('tests/dummy/app/app.ts', new Date(), new Date());
  },
};

export default {
  // The output reads as the source does, less its types, so it needs no source maps.
  output: { ...addon.output(), sourcemap: false, chunkFileNames: 'shared/[name].js' },
  plugins: [
    addon.publicEntrypoints(['index.js', 'helpers/*.js', 'components/*.js']),
    addon.dependencies(),
    babel({
      extensions: ['.ts', '.gts'],
      babelHelpers: 'bundled',
      configFile: false,
      plugins: [typescript, ['babel-plugin-ember-template-compilation', { targetFormat: 'hbs' }]],
    }),
    addon.gjs(),
    addon.declarations('declarations', 'glint --project addon --declaration'),
    // Absolute, since `**` skips the dot-folder that npm builds a git install in.
    addon.keepAssets([path.resolve('addon/**/*.css')]),
    addon.clean(),
    reloadDemo,
  ],
};
