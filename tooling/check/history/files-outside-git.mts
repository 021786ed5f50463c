// Files that git does not watch: generated code, builds and dependencies. They are taken to have been
// as they are, so the command says where that may hide a new member.

import type { Project } from '../config/project.mjs';
import { attempt } from '../files/disk.mjs';
import { installedFolderOf, manifestOf, type Manifest } from '../files/packages.mjs';
import { findUp, folderOf, isInstalled, isWithin, shown } from '../files/paths.mjs';
import { memoized } from '../memoized.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import type { Changes } from './changes.mjs';
import { lockChanges } from './lock-files.mjs';

/** A file or a package that may have changed since the base, though git does not say so. */
export interface Unknown {
  name: string;
  /** A clause for "since…". */
  reason: string;
  /** What the user can do about it, where that is not the usual. */
  warning?: string;
}

/** Gives what is unknown of a file at the base, if anything is. */
export type UnknownOf = (file: string) => Unknown | undefined;

export function unknownToGit({ root, disk }: Project, changes: Changes): UnknownOf {
  const edited = packagesOf(changes.paths);
  const packageAt = memoized(packageOf);
  const changesOf = lockChanges(disk, root, changes);

  return memoized((file: string) => {
    const real = disk.realPath(file);
    // A template with no script is given one that is not on the disk.
    if (changes.isWatched(real) || !disk.isFile(file)) return undefined;

    const { folder, name } = packageAt(folderOf(real));
    const isSibling =
      !isWithin(disk.realPath(root), [folder]) && changes.isWatched(`${folder}/package.json`);
    if (!name || !(isSibling || isInstalled(real)))
      return { name: shown(file), reason: `git has no history of ${shown(file)}` };
    if (edited.some((one) => one.name === name))
      return { name, reason: `it comes from a build of ${name}, whose source has changed` };

    const [lock] = isInstalled(real) ? changesOf(name) : [];
    if (!lock) return undefined;
    return { name, reason: `it comes from ${name}, which has changed in ${shown(lock.file)}` };
  });
}

/** A warning for each package whose source has changed, and whose build is or was read in its place. */
export function buildWarnings(today: Snapshot, base: Snapshot, changes: Changes): string[] {
  const { root, disk, config } = today.project;
  const edited = changes.paths.filter((file) => /\.[cmg]?ts$/.test(file));
  const packages = packagesOf(edited).filter(
    ({ folder }) => !isWithin(disk.realPath(root), [folder]),
  );

  return packages.flatMap(({ folder, name }) => {
    const isBuilt = (file: string): boolean =>
      isWithin(file, [folder]) && !isInstalled(file.slice(folder.length))
        ? /\.d\.[cm]?ts$/.test(file) && !changes.isWatched(file)
        : file.includes(`/node_modules/${name}/`);
    const readsBuild = ({ moduleFiles }: Snapshot): boolean =>
      moduleFiles.map(disk.realPath).some(isBuilt);

    const lead = `${shown(folder)} has changed, but`;
    if (readsBuild(today))
      return `${lead} ${shown(config.file)} reads its built declarations, of which git has no history. A new member there is not seen as new here. To see it, pass --base-checkout, or point "paths" at its source.`;
    if (readsBuild(base))
      return `${lead} at the base ${shown(config.file)} read its built declarations, of which git has no history. A member that this change adds there is not seen as new. To see it, pass --base-checkout.`;
    return [];
  });
}

function packagesOf(files: string[]): Manifest[] {
  const all = [...new Set(files.map(folderOf))].flatMap(
    (folder) => attempt(() => packageOf(folder)) ?? [],
  );
  return [...new Map(all.map((one) => [one.folder, one])).values()];
}

// A build may have a package.json that only sets its `type`, and a package one for each entry point.
function packageOf(folder: string): Manifest {
  const installed = installedFolderOf(folder);
  const manifest = manifestOf(installed ?? folder);
  const [, above] = installed ? [] : findUp(manifest.folder, ['package.json']);
  const outer = above ? attempt(() => packageOf(folderOf(above))) : undefined;
  return outer && (!manifest.name || manifest.name.startsWith(`${outer.name}/`)) ? outer : manifest;
}
