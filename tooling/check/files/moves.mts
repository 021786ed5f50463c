// Files and folders that have moved since the base, and a disk that shows them where they were.

import fs from 'node:fs';
import path from 'node:path';

import { memoized } from '../memoized.mjs';
import type { Disk } from './disk.mjs';
import { folderOf, isWithin } from './paths.mjs';

/** Such as `shop`, which is now `apps/store`. Both are real paths. */
export interface Move {
  from: string;
  to: string;
}

/** Where a path of today was, or would have been. */
export function placeAtBase(moves: Move[], file: string): string {
  const [move] = moves
    .filter(({ to }) => isWithin(file, [to]))
    .sort((a, b) => b.to.length - a.to.length);
  return move ? move.from + file.slice(move.to.length) : file;
}

/** Where a path of the base is today. One that did not come along keeps its place. */
export function placeToday(moves: Move[], file: string): string {
  const places = moves
    .filter(({ from }) => isWithin(file, [from]))
    .sort((a, b) => b.from.length - a.from.length)
    .map(({ from, to }) => to + file.slice(from.length));
  return places.find(fs.existsSync) ?? file;
}

/**
 * The base is read at its own paths, so that `../tsconfig.base.json` leads where it did. This puts back
 * what git cannot: packages, generated code, and the links between the packages of a workspace.
 */
export function withMovesUndone(disk: Disk, moves: Move[]): Disk {
  if (moves.length === 0) return disk;

  function sourceOf(real: string): string {
    const moved = placeToday(moves, real);
    return disk.isFile(moved) || disk.isFolder(moved) ? moved : real;
  }

  // A link such as `node_modules/kit` may lead into a folder that has moved, so this goes name by name.
  const realPath = memoized((file: string): string => {
    if (folderOf(file) === file) return file;

    const own = path.posix.join(realPath(folderOf(file)), path.posix.basename(file));
    const source = sourceOf(own);
    const target = disk.realPath(source);
    return target === source ? own : placeAtBase(moves, target);
  });
  const there = memoized((file: string) => sourceOf(realPath(file)));

  function list(folder: string): ReturnType<Disk['list']> {
    const real = realPath(folder);
    const entries = new Map([...(disk.list(real) ?? []), ...(disk.list(there(real)) ?? [])]);
    for (const { from, to } of moves.filter((move) => folderOf(move.from) === real)) {
      const kind = disk.list(folderOf(to))?.get(path.posix.basename(to));
      if (kind) entries.set(path.posix.basename(from), kind);
    }
    return entries;
  }

  return {
    read: (file) => disk.read(there(file)),
    isFile: (file) => disk.isFile(there(file)),
    isFolder: (folder) => disk.isFolder(there(folder)),
    list,
    realPath,
  };
}
