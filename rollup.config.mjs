import fs from 'node:fs';
import path from 'node:path';

import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

// A file that left addon/ must not linger in the package.
fs.rmSync('declarations', { recursive: true, force: true });
fs.mkdirSync('declarations');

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

/**
 * The declarations keep the source's specifiers. Node-style resolution needs `.js` on each, and a
 * stylesheet has no types.
 */
const tidyDeclarations = {
  name: 'tidy-declarations',
  closeBundle() {
    for (const name of fs.readdirSync('declarations', { recursive: true })) {
      if (!name.endsWith('.d.ts')) continue;

      const file = path.join('declarations', name);
      const text = fs.readFileSync(file, 'utf8').replace(/^import '.*\.css';\n/gm, '');
      fs.writeFileSync(
        file,
        text.replace(/(from ['"]\.\.?\/[\w./-]*?)(?:\.g?[jt]s)?(['"])/g, '$1.js$2'),
      );
    }
  },
};

/** A template's indentation would be shipped, as text nodes. Only templates have an escaped newline. */
const unindentTemplates = {
  name: 'unindent-templates',
  renderChunk: (code) => code.replace(/\\n +/g, '\\n'),
};

export default {
  // The output reads as the source does, less its types, so it needs no source maps.
  output: { ...addon.output(), sourcemap: false, chunkFileNames: 'shared/[name].js' },
  // Otherwise an entry that only re-exports keeps `import '@ember/template-compilation'`. No build
  // step removes that form, and on Ember 4.12 it asks for the template compiler at run time.
  treeshake: { moduleSideEffects: 'no-external' },
  plugins: [
    addon.publicEntrypoints(['index.js', 'test-support.js', 'helpers/*.js', 'components/*.js']),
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
    unindentTemplates,
    tidyDeclarations,
    reloadDemo,
  ],
};
