// Glint 2 leaves the naming of files to Volar. Here TypeScript is given a.gts as a.gts.ts.

import { createRequire } from 'node:module';

import type { Adapter, RewriteModule, TypeScript } from './adapter.mjs';

const TEMPLATE_TAG = /\.g([jt]s)$/;

/** `entry` is the package's main file. Its own search for a config needs the app's TypeScript. */
export function glint2(
  ts: TypeScript,
  entry: string,
  root: string,
  isAppTypeScript: boolean,
): Adapter {
  const load = createRequire(entry);
  const { loadConfig, createDefaultConfig } = load(entry);
  const { environment } = isAppTypeScript ? loadConfig(root) : createDefaultConfig(ts, root);
  const rewriteModule: RewriteModule = load('@glint/ember-tsc/transform').rewriteModule;

  const scriptFor = (file: string): string => file.replace(TEMPLATE_TAG, '$&.$1');

  return {
    extensions: ['.gts', '.gjs'],
    scriptFor,
    specifier: (text) => text,
    rewrite: (input) => rewriteModule(ts, input, environment),

    sourcesOf: (name) => (/\.g([jt]s)\.\1$/.test(name) ? { script: name.slice(0, -3) } : undefined),

    // For an import of a.gts TypeScript tries a.d.gts.ts, and for one of a it tries a.ts.
    resolve(name) {
      if (ts.sys.fileExists(name)) return name;

      const file = name.replace(
        /(?:\.d)?(\.g[jt]s)\.ts$|\.([jt]s)$/,
        (_, own, plain) => own ?? `.g${plain}`,
      );
      return TEMPLATE_TAG.test(file) && ts.sys.fileExists(file) ? scriptFor(file) : undefined;
    },
  };
}
