// Another checkout of the repository, shown under today's paths, so that one judge can compare the two.

import type { Disk } from '../files/disk.mjs';
import { isWithin } from '../files/paths.mjs';
import { memoized } from '../memoized.mjs';
import { isFileOfChecker } from './checker-packages.mjs';

export interface CheckoutDisk extends Disk {
  /** Each path of the checkout that has been followed so far, and has led into today's tree. */
  linksIntoToday: string[];
}

/** Whether a path is read from the other checkout. The checker is not, nor what is outside the repository. */
export function isFromCheckout(top: string, file: string): boolean {
  return isWithin(file, [top]) && !isFileOfChecker(file.slice(top.length));
}

/** `top` is that of today's tree, and `folder` that of the other. Both are real paths. */
export function checkoutDisk(disk: Disk, top: string, folder: string): CheckoutDisk {
  const linksIntoToday: string[] = [];
  const there = (file: string): string =>
    isFromCheckout(top, file) ? folder + file.slice(top.length) : file;

  function realPath(file: string): string {
    const real = disk.realPath(there(file));
    if (isWithin(real, [folder])) return top + real.slice(folder.length);
    if (isFromCheckout(top, file) && isFromCheckout(top, real)) linksIntoToday.push(there(file));
    return real;
  }

  return {
    read: (file) => disk.read(there(file)),
    list: (one) => disk.list(there(one)),
    isFile: (file) => disk.isFile(there(file)),
    // TypeScript looks for the checker's packages only in a node_modules that is there.
    isFolder: (one) =>
      disk.isFolder(there(one)) || (one.endsWith('/node_modules') && disk.isFolder(one)),
    realPath: memoized(realPath),
    linksIntoToday,
  };
}
