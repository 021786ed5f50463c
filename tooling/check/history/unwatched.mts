// Files that git does not watch: generated code, builds and dependencies. Their past is taken to be
// their present, so the command says where that may hide a new member.

import type { Project } from '../config/project.mjs';
import { attempt } from '../files/disk.mjs';
import { manifestOf, type Manifest } from '../files/packages.mjs';
import { findUp, folderOf, isInstalled, isWithin, shown } from '../files/paths.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import type { Changes } from './changes.mjs';

const LOCKS = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
  'package.json',
];

/** Why a file may have changed since the base, though git does not say so. */
export function whyUnknown(
  { root, disk }: Project,
  changes: Changes,
  file: string,
): string | undefined {
  const real = disk.realPath(file);
  if (changes.isWatched(real)) return undefined;

  const { folder, name } = packageOf(folderOf(real));
  const isSibling =
    !isWithin(disk.realPath(root), [folder]) && changes.isWatched(`${folder}/package.json`);
  if (!name || !(isSibling || isInstalled(real))) return `git has no history of ${shown(file)}`;

  if (packagesOf(changes.paths).some((one) => one.name === name))
    return `it comes from a build of ${name}, whose source has changed`;

  const entriesIn = (text = ''): string => String(indented(text).match(entriesFor(name)));
  const lock = findUp(disk.realPath(root), LOCKS)
    .filter((one) => isInstalled(real) && changes.texts.has(one))
    .find(
      (one) =>
        one.endsWith('b') || entriesIn(changes.texts.get(one)?.()) !== entriesIn(disk.read(one)),
    );
  return lock && `it comes from ${name}, which has changed in ${shown(lock)}`;
}

/** A warning for each package whose source has changed, and whose build a project reads in its place. */
export function buildWarnings({ project, moduleFiles }: Snapshot, changes: Changes): string[] {
  const { root, disk, config } = project;
  const edited = changes.paths.filter((file) => /\.[cmg]?ts$/.test(file));
  const packages = packagesOf(edited).filter(
    ({ folder }) => !isWithin(disk.realPath(root), [folder]),
  );

  return packages.flatMap(({ folder, name }) => {
    const isBuilt = (file: string): boolean =>
      isWithin(file, [folder]) && !isInstalled(file.slice(folder.length))
        ? /\.d\.[cm]?ts$/.test(file) && !changes.isWatched(file)
        : file.includes(`/node_modules/${name}/`);
    if (!moduleFiles.map(disk.realPath).some(isBuilt)) return [];
    return `${shown(folder)} has changed, but ${shown(config.file)} reads its built declarations, of which git has no history. A new member there is not seen as new here. To see it, point "paths" at its source.`;
  });
}

function packagesOf(files: string[]): Manifest[] {
  const all = [...new Set(files.map(folderOf))].flatMap(
    (folder) => attempt(() => packageOf(folder)) ?? [],
  );
  return [...new Map(all.map((one) => [one.folder, one])).values()];
}

// A build may have a package.json that only sets its `type`.
function packageOf(folder: string): Manifest {
  const manifest = manifestOf(folder);
  const above = manifest.name ? undefined : findUp(manifest.folder, ['package.json'])[1];
  return above ? packageOf(folderOf(above)) : manifest;
}

function indented(text: string): string {
  return attempt(() => JSON.stringify(JSON.parse(text), null, 2)) ?? text;
}

/** In each kind of lock file, an entry is a line that starts with its package, and what is indented under that. */
function entriesFor(name: string): RegExp {
  const key = `["'/]?(?:.*node_modules/)?${name.replace(/\W/g, '\\$&')}["'@/:]`;
  return new RegExp(`^( *)${key}.*(?:\\r?\\n\\1 .*)*`, 'gm');
}
