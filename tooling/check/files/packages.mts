// The package that a file is in, and the packages that it can load.

import fs from 'node:fs';
import { createRequire } from 'node:module';

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { attempt } from './disk.mjs';
import { absolute, findUp, folderOf, shown } from './paths.mjs';

type Versions = Record<string, string | undefined>;

export interface Manifest {
  /** Where the package.json is. */
  folder: string;
  name?: string;
  version?: string;
  private?: boolean;
  keywords?: string[];
  scripts?: Versions;
  dependencies?: Versions;
  devDependencies?: Versions;
  peerDependencies?: Versions;
}

/** The nearest package.json. */
export function manifestOf(folder: string): Manifest {
  const [file] = findUp(folder, ['package.json']);
  if (!file) return { folder };

  try {
    const text = fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '');
    return { ...JSON.parse(text), folder: folderOf(file) };
  } catch (error) {
    throw new CannotCheck(
      `${shown(file)} does not parse: ${firstLineOf(error)}. Mend it, and run this again.`,
    );
  }
}

export function dependsOn(manifest: Manifest, name: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = manifest;
  return [dependencies, devDependencies, peerDependencies].some((all) => all?.[name] !== undefined);
}

/** The main file of a package, as a module in this folder would find it. */
export function resolveFrom(folder: string, name: string): string | undefined {
  return attempt(() => absolute(createRequire(absolute(folder, 'package.json')).resolve(name)));
}
