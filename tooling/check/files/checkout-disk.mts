// Another checkout of the repository, shown under today's paths, so that one judge can compare the two.

import { CannotCheck } from '../cannot-check.mjs';
import { memoized } from '../memoized.mjs';
import type { Disk } from './disk.mjs';
import { isWithin, shown } from './paths.mjs';

// Today's Glint and TypeScript read both trees, and each needs the types that it came with. Glint's
// types add to those of the last two packages, so they must be the copies that it finds.
const OF_CHECKER =
  /\/node_modules\/(\.\w+\/)?(@glint|@?typescript(-6)?|@glimmer[/+]component|ember-modifier)([/@+]|$)/;

/** Whether a path is read from the other checkout. The checker is not, nor what is outside the repository. */
export function isFromCheckout(top: string, file: string): boolean {
  return isWithin(file, [top]) && !OF_CHECKER.test(file.slice(top.length));
}

/** `top` is that of today's tree, and `folder` that of the other. Both are real paths. */
export function checkoutDisk(disk: Disk, top: string, folder: string): Disk {
  const there = (file: string): string =>
    isFromCheckout(top, file) ? folder + file.slice(top.length) : file;

  function realPath(file: string): string {
    const real = disk.realPath(there(file));
    if (isWithin(real, [folder])) return top + real.slice(folder.length);
    if (isFromCheckout(top, file) && isFromCheckout(top, real))
      throw linkIntoToday(folder, there(file));
    return real;
  }

  return {
    read: (file) => disk.read(there(file)),
    list: (one) => disk.list(there(one)),
    isFile: (file) => disk.isFile(there(file)),
    isFolder: (one) => disk.isFolder(there(one)),
    realPath: memoized(realPath),
  };
}

function linkIntoToday(folder: string, link: string): CannotCheck {
  return new CannotCheck(
    `The base checkout ${shown(folder)} has no files of its own at ${shown(link)}, which leads into today's tree. A new member there would look old. Remove that link, and install the packages in ${shown(folder)} itself.`,
  );
}
