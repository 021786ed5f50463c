// The app's own Prettier.

import { createRequire } from 'node:module';

import type * as Prettier from 'prettier';

import { dependsOn, manifestOf, resolveFrom } from '../files/packages.mjs';
import { findUp, folderOf } from '../files/paths.mjs';

export type Format = (text: string) => Promise<string>;

const leave: Format = async (text) => text;

/** Formats a file that is as Prettier would have it already, and changes nothing in any other. */
export async function formatterFor(root: string, file: string, original: string): Promise<Format> {
  const format = await prettierFor(root, file);
  return (await format(original)) === original ? format : leave;
}

/** Changes nothing if the app has no Prettier, or that ignores the file or cannot read it. */
export async function prettierFor(root: string, file: string): Promise<Format> {
  const entry = resolveFrom(root, 'prettier');
  if (!entry) return leave;

  try {
    const prettier: typeof Prettier = createRequire(entry)(entry);
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    // Other packages bring Prettier along, so its being there does not show that the app uses it.
    if (!dependsOn(manifestOf(root), 'prettier') && !(await prettier.resolveConfigFile(file)))
      return leave;

    for (const ignorePath of findUp(folderOf(file), ['.prettierignore'])) {
      const { ignored } = await prettier.getFileInfo(file, { ignorePath, resolveConfig: false });
      if (ignored) return leave;
    }

    // Prettier looks for a plugin from the current folder, which need not be the app's.
    const plugins = (config?.plugins ?? []).map(
      (name) => (typeof name === 'string' && resolveFrom(root, name)) || name,
    );
    const format: Format = async (text) =>
      prettier.format(text, { ...config, plugins, filepath: file });
    return (text) => format(text).catch(() => text);
  } catch {
    return leave; // Its config does not load.
  }
}
