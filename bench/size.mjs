// @ts-check
// Bytes, minified and gzipped, with Ember left out. Vite bundles them, as it would in a new app.

import path from 'node:path';
import { gzipSync } from 'node:zlib';

import { transformSync } from 'esbuild';
import { build } from 'vite';

import { ROOT, writeFiles } from '../tests/support/paths.mjs';

export const HELPERS =
  "export { assertNever, filterVariant, hasKey, isType, isVariant, match } from 'ember-variants';";
export const EVERYTHING = "export * from 'ember-variants';";
const TS_PATTERN = "export { match } from 'ts-pattern';";

/**
 * The bundle of an entry point: its script and styles, and their sizes added up.
 * @type {(source: string) => Promise<{ js: string, css: string, bytes: number }>}
 */
export async function bundle(source) {
  writeFiles(ROOT, { 'tmp/size-entry.js': source });
  const result = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    build: {
      lib: { entry: path.join(ROOT, 'tmp/size-entry.js'), formats: ['es'] },
      rolldownOptions: { external: /^@(ember|glimmer)\// },
      minify: false,
      write: false,
    },
  });
  const files = [result].flat().flatMap((one) => ('output' in one ? one.output : []));

  /** @type {(loader: 'js' | 'css', parts: unknown[]) => string} */
  const minify = (loader, parts) =>
    transformSync(parts.join(''), { loader, minify: true, charset: 'utf8' }).code;
  const js = minify(
    'js',
    files.map((file) => (file.type === 'chunk' ? file.code : '')),
  );
  const css = minify(
    'css',
    files.map((file) => (file.type === 'asset' ? file.source : '')),
  );
  const bytes = [js, css].filter(Boolean).reduce((sum, code) => sum + gzipSync(code).length, 0);

  return { js, css, bytes };
}

/** @type {() => Promise<import('./table.mjs').Table[]>} */
export async function measureSize() {
  const [helpers, everything, peer] = [
    await bundle(HELPERS),
    await bundle(EVERYTHING),
    await bundle(TS_PATTERN),
  ];

  return [
    [
      ['Minified and gzipped', 'Bytes'],
      ['The six helpers', helpers.bytes],
      ['Everything, with its CSS', everything.bytes],
      ["ts-pattern's `match`", peer.bytes],
    ],
  ];
}
