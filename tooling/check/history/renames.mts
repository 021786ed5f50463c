// Pairs each new file with the deleted one that it was. git does so only for files that it tracks,
// and a file that was just moved is not yet one.

import path from 'node:path';

type Entry = [file: string, text: string];

/** As in git, half of the lines must be the same. */
const LEAST_LIKENESS = 0.5;

/** From each added file to its former name. */
export function findRenames(added: Entry[], deleted: Entry[]): Map<string, string> {
  const [news, olds] = [added.map(withLines), deleted.map(withLines)];
  const pairs = news
    .flatMap((to) => olds.map((from) => ({ to, from, likeness: likenessOf(to.lines, from.lines) })))
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .map((pair) => ({ ...pair, sameEnd: sharedEnd(pair.to.file, pair.from.file) }))
    .sort((a, b) => b.likeness - a.likeness || b.sameEnd - a.sameEnd);

  const renames = new Map<string, string>();
  const taken = new Set<string>();
  for (const { to, from } of pairs) {
    if (renames.has(to.file) || taken.has(from.file)) continue;
    renames.set(to.file, from.file);
    taken.add(from.file);
  }
  return renames;
}

function withLines([file, text]: Entry): { file: string; lines: Set<string> } {
  const lines = text.split(/[\r\n]/).map((line) => line.trim());
  return { file, lines: new Set(lines.filter(Boolean)) };
}

function likenessOf(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const line of a) if (b.has(line)) shared++;
  return shared / Math.max(a.size, b.size, 1);
}

/** How many names two paths share at their ends, which tells apart files that have the same text. */
function sharedEnd(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((file) => file.split(path.posix.sep).reverse());
  return first.findIndex((name, index) => name !== second[index]);
}
