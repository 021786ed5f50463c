// Every path is absolute and has forward slashes, as TypeScript spells it.

import fs from 'node:fs';
import path from 'node:path';

export function absolute(...parts: string[]): string {
  return path.resolve(...parts).replaceAll(path.sep, '/');
}

/** As the user is shown a path. */
export function shown(file: string, from = process.cwd()): string {
  return path.relative(from, file).replaceAll(path.sep, '/') || '.';
}

export function folderOf(file: string): string {
  return absolute(file, '..');
}

/** A folder, and each one above it. */
export function upwardsFrom(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

/** Each file or folder of one of these names, in a folder or above it. The nearest is first. */
export function findUp(folder: string, names: string[]): string[] {
  return upwardsFrom(folder)
    .flatMap((one) => names.map((name) => absolute(one, name)))
    .filter((file) => fs.existsSync(file));
}

/** Through every symbolic link, as far as the path exists. */
export function realPath(file: string): string {
  if (fs.existsSync(file)) return absolute(fs.realpathSync(file));
  return folderOf(file) === file ? file : absolute(realPath(folderOf(file)), path.basename(file));
}

/** Whether a file is one of these, or is under one. */
export function isWithin(file: string, places: readonly string[]): boolean {
  return places.some((place) => file === place || file.startsWith(`${place}/`));
}

export function isInstalled(file: string): boolean {
  return file.includes('/node_modules/');
}

export function isTemplateFile(file: string): boolean {
  return /\.(hbs|gts|gjs)$/.test(file);
}
