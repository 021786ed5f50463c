// Tells an import that a base checkout lacks, since it was not installed, generated or built, from
// one that was broken at the base and that the change mends.

import type { Project } from '../config/project.mjs';
import { attempt } from '../files/disk.mjs';
import { dependsOn } from '../files/packages.mjs';
import { folderOf, isInstalled, upwardsFrom } from '../files/paths.mjs';
import type { Changes } from '../history/changes.mjs';
import { unknownToGit } from '../history/files-outside-git.mjs';
import { changedLocks } from '../history/lock-files.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import type { BrokenImport } from '../types/lost-types.mjs';

const PACKAGE_NAME = /^(@[^/]+\/)?[^./][^/]*/;

/** `broken` is an import of `base`. The answer means nothing if it is broken today too. */
export function isMissingAtBase(
  today: Snapshot,
  base: Snapshot,
  changes: Changes,
  broken: BrokenImport,
): boolean {
  const { from, specifier, lacks } = broken;
  const file = fileFor(today, broken);
  const isAdded = file !== undefined && changes.paths.includes(today.project.disk.realPath(file));
  const isAbsent = file !== undefined && !isAdded && !base.project.disk.isFile(file);

  // An upgrade may bring what a package lacked. If there was none, a generator or a build wrote it.
  if (lacks !== 'module' && file && isInstalled(file))
    return !unknownToGit(today.project, changes)(file);
  if (lacks !== 'module') return isAbsent;

  const [name] = PACKAGE_NAME.exec(specifier) ?? [];
  if (!name) return isAbsent;

  // An upgrade may bring a whole file too.
  const { disk, root } = today.project;
  const isUnwritten = isAbsent && !(isInstalled(file) && changedLocks(disk, root, changes)(name));

  // Glint's packages are read from today's tree, which need not have those of an earlier Glint.
  if (isListed(base.project, from, name))
    return isUnwritten || (!name.startsWith('@glint/') && !hasPackage(base.project, from, name));
  return isUnwritten && !isListed(today.project, from, name);
}

/** The file that an import leads to, or the one that declares its module, as Ember's types do. */
function fileFor(snapshot: Snapshot, { from, specifier }: BrokenImport): string | undefined {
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
    .some((folder) =>
      attempt(() => dependsOn(JSON.parse(disk.read(`${folder}/package.json`) ?? '{}'), name)),
    );
}

function hasPackage({ disk }: Project, file: string, name: string): boolean {
  return upwardsFrom(folderOf(file)).some((one) => disk.isFolder(`${one}/node_modules/${name}`));
}
