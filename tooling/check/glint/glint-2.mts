// Glint 2 leaves the naming of files to Volar. Here TypeScript is given a.gts as a.gts.ts.

import type { Adapter } from './adapter.mjs';

const TEMPLATE_TAG = /\.g([jt]s)$/;

export const glint2: Adapter = {
  reads: (file) => TEMPLATE_TAG.test(file),
  scriptFor: (_, file) => file.replace(TEMPLATE_TAG, '$&.$1'),
  sourcesOf: (_, name) =>
    /\.g([jt]s)\.\1$/.test(name) ? { script: name.slice(0, -3) } : undefined,
  specifier: (text) => text,
  mayEmbed: () => true,
  whySkipped: () => undefined,

  // As Volar's resolveModuleName.js has it. TypeScript tries a.d.gts.ts for an import of a.gts, and
  // a.d.ts for one of a.
  fileFor(disk, name) {
    const [, stem, extension] = /^(.*)\.d(\.g[jt]s)?\.ts$/.exec(name) ?? [];
    if (stem === undefined) return disk.isFile(name) ? name : undefined;
    if (!extension) return [`${stem}.gts`, `${stem}.gjs`, name].find(disk.isFile);

    const file = stem + extension;
    const isTyped = extension === '.gjs' && disk.isFile(file);
    return [name, ...(isTyped ? [`${file}.d.ts`] : []), file].find(disk.isFile);
  },
};
