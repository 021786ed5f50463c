import { createRequire } from 'node:module';

import type * as Prettier from 'prettier';

import { dependsOn, manifestOf, resolveFrom } from '../project/packages.mjs';
import { findUp, folderOf } from '../project/paths.mjs';

export type Format = (text: string) => Promise<string>;

/** The app's own Prettier, if the file is as that would have it. Otherwise, it changes nothing. */
export async function formatterFor(root: string, file: string, original: string): Promise<Format> {
  const entry = resolveFrom(root, 'prettier');
  const leave: Format = async (text) => text;
  if (!entry) return leave;

  try {
    const prettier: typeof Prettier = createRequire(entry)(entry);
    // Other packages bring Prettier along, so its being there does not show that the app uses it.
    if (!dependsOn(manifestOf(root), 'prettier') && !(await prettier.resolveConfigFile(file)))
      return leave;

    for (const ignorePath of findUp(folderOf(file), ['.prettierignore'])) {
      const { ignored } = await prettier.getFileInfo(file, { ignorePath, resolveConfig: false });
      if (ignored) return leave;
    }

    const config = await prettier.resolveConfig(file, { editorconfig: true });
    // Prettier looks for a plugin from the current folder, which need not be the app's.
    const plugins = config?.plugins?.map(
      (name) => (typeof name === 'string' && resolveFrom(root, name)) || name,
    );
    const format: Format = async (text) =>
      prettier.format(text, { ...config, plugins: plugins ?? [], filepath: file });

    return (await format(original)) === original ? (text) => format(text).catch(() => text) : leave;
  } catch {
    return leave; // It does not read this kind of file.
  }
}
