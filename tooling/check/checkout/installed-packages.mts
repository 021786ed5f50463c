// Compares the packages that the two trees have installed with what each asks for.

import type { Project } from '../config/project.mjs';
import { placeAtBase, placeToday } from '../files/moves.mjs';
import { hasPackage, installedFolderOf, manifestOn } from '../files/packages.mjs';
import { findUp, folderOf, isWithin, shown, upwardsFrom } from '../files/paths.mjs';
import type { Changes } from '../history/changes.mjs';
import type { Unknown, UnknownOf } from '../history/files-outside-git.mjs';
import { LOCK_FILES, lockChanges, type LockChange } from '../history/lock-files.mjs';
import { memoized } from '../memoized.mjs';

/** Those that the base lists for a project and lacks, though today's tree has them. */
export function missingPackages(today: Project, base: Project, { top, moves }: Changes): string[] {
  const folders = upwardsFrom(base.root).filter((folder) => isWithin(folder, [top]));
  const missing = folders.flatMap((folder) => {
    const { dependencies, devDependencies } = manifestOn(base.disk, folder);
    const folderToday = folderOf(placeToday(moves, `${folder}/package.json`));
    return Object.keys({ ...dependencies, ...devDependencies }).filter(
      (name) => !hasPackage(base.disk, folder, name) && hasPackage(today.disk, folderToday, name),
    );
  });
  return [...new Set(missing)];
}

/**
 * Tells the files of a package whose version the change alters, though both trees have the same one.
 * That happens where one tree was restored from the other's cache. It takes a file that both have.
 */
export function staleInstalls(today: Project, base: Project, changes: Changes): UnknownOf {
  const changesOf = lockChanges(today.disk, today.root, changes);
  const hasLock = findUp(today.root, LOCK_FILES).length > 0;

  function lockAtOdds(name: string, version: string): LockChange | undefined {
    const all = changesOf(name).filter(({ before, now }) => before.length > 0 && now.length > 0);
    const request = all.find(({ file }) => file === `${today.root}/package.json`);
    if (!hasLock) return request;

    // A lock file may have several versions, and the change may be for another project than this.
    return all.find(({ file, ...entries }) => {
      if (file.endsWith('/package.json')) return false;

      const [before, now] = [versionsIn(entries.before), versionsIn(entries.now)];
      const isInOne = before.includes(version) !== now.includes(version);
      return isInOne || (request && now.includes(version) && String(before) !== String(now));
    });
  }

  const unknownIn = memoized((folder: string): Unknown | undefined => {
    const name = folder.replace(/.*\/node_modules\//, '');
    const { version } = manifestOn(today.disk, folder);
    const isSame = version === manifestOn(base.disk, placeAtBase(changes.moves, folder)).version;
    const lock = version && isSame ? lockAtOdds(name, version) : undefined;
    if (!lock) return undefined;

    const reason = `both trees have ${name} ${version}, though ${shown(lock.file)} changes its version`;
    const warning = `New members of ${name} cannot be seen, since ${reason}. Install each tree from its own lock file, and not from the other's cache.`;
    return { name, reason, warning };
  });

  return (file) => {
    const folder = installedFolderOf(file);
    return folder ? unknownIn(folder) : undefined;
  };
}

// pnpm keeps the range that was asked for beside the version.
function versionsIn(entries: string[]): string[] {
  return entries.flatMap(
    (entry) => entry.replace(/specifier:.*/g, '').match(/\d+\.\d+\.\d+[\w.+-]*/g) ?? [],
  );
}
