// Tells an import that a base checkout lacks, since it was not installed, generated or built, from
// one that was broken at the base and that the change mends.

import type { Project } from '../config/project.mjs';
import { placeAtBase, placeToday } from '../files/moves.mjs';
import { dependsOn, hasPackage, manifestOn } from '../files/packages.mjs';
import { folderOf, isInstalled, upwardsFrom } from '../files/paths.mjs';
import type { Changes } from '../history/changes.mjs';
import { unknownToGit } from '../history/files-outside-git.mjs';
import { lockChanges } from '../history/lock-files.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import type { BrokenImport } from '../types/lost-types.mjs';
import { isPackageOfChecker } from './checker-packages.mjs';

const PACKAGE_NAME = /^(@[^/]+\/)?[^./][^/]*/;

/**
 * `broken` is an import of `base`. The first row that fits is the answer, which means nothing if the
 * import is broken today too.
 */
export function isMissingAtBase(
  today: Snapshot,
  base: Snapshot,
  changes: Changes,
  broken: BrokenImport,
): boolean {
  const { disk, root } = today.project;
  const { from, specifier, fault } = broken;
  const fromToday = placeToday(changes.moves, from);
  const file = fileFor(today, specifier, fromToday);
  const [name] = PACKAGE_NAME.exec(specifier) ?? [];

  const hasModule = fault.kind === 'no-types' || fault.kind === 'no-export';
  const lacksPackage = !hasModule && name !== undefined;
  const wasListed = lacksPackage && isListed(base.project, from, name);
  const isInPackage = file !== undefined && isInstalled(file);

  // A package lacks a type. An upgrade may have brought that, and otherwise a generator wrote it.
  if (hasModule && isInPackage) return !unknownToGit(today.project, changes)(file);
  // A package was asked for, and was not installed. The checker's are not looked for there.
  if (
    wasListed &&
    !isPackageOfChecker(name) &&
    !hasPackage(base.project.disk, folderOf(from), name)
  )
    return true;
  // The change is the first to ask for the package.
  if (lacksPackage && !wasListed && isListed(today.project, fromToday, name)) return false;
  // An upgrade brought the file.
  if (lacksPackage && isInPackage && lockChanges(disk, root, changes)(name).length > 0)
    return false;
  // The import was misspelt, or the change added its file.
  if (!file || changes.paths.includes(disk.realPath(file))) return false;
  // Git ignores the file, so a generator or a build writes it.
  return !base.project.disk.isFile(placeAtBase(changes.moves, file));
}

/** The file that an import leads to, or the one that declares its module, as Ember's types do. */
function fileFor(snapshot: Snapshot, specifier: string, from: string): string | undefined {
  const declared = snapshot.program
    .getTypeChecker()
    .getAmbientModules()
    .find(({ name }) => name === `"${specifier}"`);
  const name =
    declared?.declarations?.[0]?.getSourceFile().fileName ??
    snapshot.resolver.resolve(specifier, from)?.resolvedFileName;
  return name && (snapshot.module(name)?.files[0] ?? name);
}

/** Whether a package.json of the repository, above the project or above a file, asks for a package. */
function isListed({ root, disk }: Project, file: string, name: string): boolean {
  return [root, folderOf(file)]
    .flatMap(upwardsFrom)
    .filter((folder) => !isInstalled(`${folder}/`))
    .some((folder) => dependsOn(manifestOn(disk, folder), name));
}
