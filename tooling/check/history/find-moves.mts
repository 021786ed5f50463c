// Finds the projects and packages that have moved. Git records no move, only files that come and go.

import fs from 'node:fs';
import path from 'node:path';

import { attempt, decode } from '../files/disk.mjs';
import type { Move } from '../files/moves.mjs';
import { absolute, folderOf, isWithin, upwardsFrom } from '../files/paths.mjs';

export interface Listing {
  /** Each file that the base had. */
  atBase: string[];
  added: ReadonlySet<string>;
  deleted: ReadonlySet<string>;
  /** The text at the base of a file that has changed. */
  textAtBase: (file: string) => string;
  /** Whether a file that was added has the text of one that was deleted. */
  isCopy: (added: string, deleted: string) => boolean;
}

// A folder with one of these is the home of each file below it, down to the next such folder.
const MARKS_HOME = /\/(package|[jt]sconfig[^/]*)\.json$/;

export function findMoves(listing: Listing): Move[] {
  const { added, deleted, atBase } = listing;
  const newHomes = homesAmong([...added]);
  if (newHomes.length === 0 || deleted.size === 0) return [];

  const candidates = [...abandonedHomes(listing)].flatMap(([from, files]) =>
    newHomes.flatMap((to) => {
      const arrived = files.filter((file) => added.has(to + file.slice(from.length)));
      return arrived.length > 0 ? { from, to, clues: cluesOf(listing, { from, to }, arrived) } : [];
    }),
  );

  const homes: Move[] = [];
  for (const one of candidates.sort((a, b) => byClues(a.clues, b.clues)))
    if (!homes.some(({ from, to }) => from === one.from || to === one.to)) homes.push(one);

  // In a folder that the base had too, as the top of the repository, only what is new has come along.
  const isNew = ({ to }: Move): boolean => !atBase.some((file) => isWithin(file, [to]));
  const partsOf = ({ from, to }: Move): Move[] =>
    fs.readdirSync(to).map((name) => ({ from: absolute(from, name), to: absolute(to, name) }));
  return homes.flatMap((home) => (isNew(home) ? home : partsOf(home).filter(isNew)));
}

function homesAmong(files: string[]): string[] {
  return [...new Set(files.filter((file) => MARKS_HOME.test(file)).map(folderOf))];
}

/**
 * Each home that has lost its mark or most of its files, with the files that it has lost. An app that
 * moves down from the top of a repository leaves a package.json there.
 */
function abandonedHomes({ atBase, deleted }: Listing): Map<string, string[]> {
  const filesOf = new Map(homesAmong(atBase).map((home): [string, string[]] => [home, []]));
  for (const file of atBase) {
    const home = upwardsFrom(folderOf(file)).find((one) => filesOf.has(one));
    if (home) filesOf.get(home)?.push(file);
  }

  const abandoned = new Map<string, string[]>();
  for (const [home, files] of filesOf) {
    const lost = files.filter((file) => deleted.has(file));
    if (homesAmong(lost).length > 0 || lost.length > files.length / 2) abandoned.set(home, lost);
  }
  return abandoned;
}

/** What tells apart two projects that move at once. The first clue counts most. */
function cluesOf({ textAtBase, isCopy }: Listing, { from, to }: Move, arrived: string[]): number[] {
  const nameThen = attempt(() => JSON.parse(textAtBase(`${from}/package.json`)).name);
  const nameNow = attempt(() => JSON.parse(decode(fs.readFileSync(`${to}/package.json`))).name);
  return [
    Number(nameThen !== undefined && nameThen === nameNow),
    arrived.filter((file) => isCopy(to + file.slice(from.length), file)).length,
    Number(path.basename(from) === path.basename(to)),
    arrived.length,
  ];
}

function byClues(a: number[], b: number[]): number {
  return a.map((clue, index) => (b[index] ?? 0) - clue).find(Boolean) ?? 0;
}
