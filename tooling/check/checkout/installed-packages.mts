// Compares the packages that the two trees have installed with what each asks for.

import type { Project } from '../config/project.mjs';
import { placeToday } from '../files/moves.mjs';
import { hasPackage, manifestOn } from '../files/packages.mjs';
import { folderOf, isWithin, upwardsFrom } from '../files/paths.mjs';
import type { Changes } from '../history/changes.mjs';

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
