// The package that a file is in, and the packages that it can load.

import fs from 'node:fs';
import { createRequire } from 'node:module';

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { attempt, type Disk } from './disk.mjs';
import { absolute, findUp, folderOf, shown, upwardsFrom } from './paths.mjs';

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

/** The package.json in a folder of some disk. One that is missing or broken says nothing. */
export function manifestOn(disk: Disk, folder: string): Manifest {
  return { ...attempt(() => JSON.parse(disk.read(`${folder}/package.json`) ?? '{}')), folder };
}

/** Whether a package is installed for the modules of a folder. */
export function hasPackage(disk: Disk, folder: string, name: string): boolean {
  return upwardsFrom(folder).some((one) => disk.isFolder(`${one}/node_modules/${name}`));
}

/** The folder of the installed package that a path is in, if it is in one. */
export function installedFolderOf(file: string): string | undefined {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/.][^/]*/.exec(file)?.[0];
}

export function dependsOn(manifest: Manifest, name: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = manifest;
  return [dependencies, devDependencies, peerDependencies].some((all) => all?.[name] !== undefined);
}

/** The main file of a package, as a module in this folder would find it. */
export function resolveFrom(folder: string, name: string): string | undefined {
  return attempt(() => absolute(createRequire(absolute(folder, 'package.json')).resolve(name)));
}
