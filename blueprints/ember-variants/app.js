'use strict';

// What the blueprint needs to know of the app that it runs in.

const fs = require('node:fs');
const path = require('node:path');

const manifest = require('../../package.json');

/** @type {(file: string) => string} */
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

/**
 * Whether the app checks `.hbs` files with Glint. Glint 1 needs its loose environment even in an
 * app that is all `.gts`, so the templates count too.
 * @type {(root: string) => boolean}
 */
function checksLooseTemplates(root) {
  const tsconfig = read(path.join(root, 'tsconfig.json'));
  const settings = tsconfig + read(path.join(root, 'package.json'));
  if (!tsconfig || !settings.includes('ember-loose')) return false;

  const files = ['app', 'addon', 'src'].flatMap((folder) => filesIn(path.join(root, folder)));
  return (
    files.some((file) => file.endsWith('.hbs')) || !files.some((file) => /\.g[jt]s$/.test(file))
  );
}

/** @type {(folder: string) => string[]} */
function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(path.join(folder, entry.name)) : entry.name,
    );
}

/**
 * The registry keys of ours that the app has its own helper or component for. Ember prefers the
 * app's, so Glint must too.
 * @type {(root: string) => string[]}
 */
function overriddenNames(root) {
  return Object.keys(manifest['ember-addon']['app-js']).flatMap((file) => {
    const { dir, name } = path.posix.parse(file);
    const stems = [name, `${name}/index`].map((stem) => path.join(root, 'app', dir, stem));
    const endings = ['.js', '.ts', '.gjs', '.gts', '.hbs'];
    if (!stems.some((stem) => endings.some((ending) => fs.existsSync(stem + ending)))) return [];

    const tag = name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
    return dir.endsWith('components') ? [tag, name] : [name];
  });
}

/**
 * The app's own TypeScript, which alone can say what its tsconfig.json takes in.
 * @param {string} root
 * @returns {{ files(): string[], imports(specifier: string): boolean }}
 */
function openProgram(root) {
  /** @type {typeof import('typescript')} */
  const ts = require(require.resolve('typescript', { paths: [root] }));

  const files = () => {
    const { config, error } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
    if (error) throw new Error('tsconfig.json does not parse');
    return ts.parseJsonConfigFileContent(config, ts.sys, root).fileNames.map(path.normalize);
  };

  return {
    files,
    imports: (specifier) =>
      files()
        .map(read)
        .filter((text) => text.includes(specifier))
        .some((text) =>
          ts.preProcessFile(text).importedFiles.some(({ fileName }) => fileName === specifier),
        ),
  };
}

module.exports = { checksLooseTemplates, openProgram, overriddenNames };
