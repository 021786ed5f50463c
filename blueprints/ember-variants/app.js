'use strict';

// What the blueprint needs to know of the app that it runs in.

const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

const manifest = require('../../package.json');

/** @type {(file: string) => string} */
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

/**
 * The text of a config and of all that it extends. It need not parse.
 * @type {(file: string, seen?: string[]) => string}
 */
function withBases(file, seen = []) {
  const text = seen.includes(file) ? '' : read(file);
  const list = /"extends"\s*:\s*(".*?"|\[[^\]]*\])/.exec(text)?.[1] ?? '';

  return [...list.matchAll(/"(.*?)"/g)].reduce((all, [, name]) => {
    for (const specifier of [name, `${name}/tsconfig.json`]) {
      try {
        return all + withBases(createRequire(file).resolve(specifier), [...seen, file]);
      } catch {
        continue;
      }
    }
    return all;
  }, text);
}

/**
 * Whether the app checks `.hbs` files with Glint. Glint 1 needs its loose environment even in an
 * app that is all `.gts`, so the templates count too.
 * @type {(root: string, config: string) => boolean}
 */
function checksLooseTemplates(root, config) {
  if (!(withBases(config) + read(path.join(root, 'package.json'))).includes('ember-loose'))
    return false;

  const files = sourceFiles(root);
  return (
    files.some((file) => file.endsWith('.hbs')) || !files.some((file) => /\.g[jt]s$/.test(file))
  );
}

/**
 * The files in the app's source folders, each as a path within its folder.
 * @type {(root: string) => string[]}
 */
function sourceFiles(root) {
  return ['app', 'addon', 'src']
    .map((folder) => path.join(root, folder))
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    .map((file) => file.replaceAll(path.sep, '/'));
}

/**
 * The registry keys of ours, and those that the app has its own helper or component for. Ember
 * prefers the app's, so Glint must too.
 * @type {(root: string) => { kept: string[], overridden: string[] }}
 */
function registryKeys(root) {
  const environment = read(path.join(root, 'config/environment.js'));
  const pods = /podModulePrefix\s*[:=]\s*['"`][^'"`]*\/([^'"`/]+)/.exec(environment)?.[1] ?? 'pods';
  const stems = new Set(
    sourceFiles(root).flatMap((file) => /^(.*)\.(g?[jt]s|hbs)$/.exec(file)?.[1] ?? []),
  );

  /** @type {{ kept: string[], overridden: string[] }} */
  const keys = { kept: [], overridden: [] };
  for (const file of Object.keys(manifest['ember-addon']['app-js'])) {
    const { dir, name } = path.posix.parse(path.posix.normalize(file));
    const isComponent = dir === 'components';
    const inPod = isComponent
      ? [`${dir}/${name}/component`, `${dir}/${name}/template`]
      : [`${name}/helper`];
    const places = [
      `${dir}/${name}`,
      `${dir}/${name}/index`,
      ...inPod,
      ...inPod.map((stem) => `${pods}/${stem}`),
    ];

    const tag = name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
    keys[places.some((stem) => stems.has(stem)) ? 'overridden' : 'kept'].push(
      ...(isComponent ? [tag, name] : [name]),
    );
  }
  return keys;
}

/**
 * The app's own TypeScript, which alone can say what its config takes in.
 * @param {string} root
 * @param {string} file
 * @returns {{ files(): string[], imports(specifier: string): boolean }}
 */
function openProgram(root, file) {
  /** @type {typeof import('typescript')} */
  const ts = require(require.resolve('typescript', { paths: [root] }));

  const files = () => {
    const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
    if (error) throw new Error(`${path.basename(file)} does not parse`);
    return ts
      .parseJsonConfigFileContent(config, ts.sys, path.dirname(file))
      .fileNames.map(path.normalize);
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

module.exports = { checksLooseTemplates, openProgram, registryKeys };
