// The edits that add and remove a module's imports.

import { ADDON, isFrom } from '../templates/names.mjs';
import type { Import } from '../templates/script.mjs';
import type { Range } from '../templates/text.mjs';
import { applyEdits, insert, lineEnding, remove, type Edit } from './edits.mjs';

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const LEADING_COMMENTS = /^(?:#!.*)?(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*/;
const FOR_THE_FILE = /@ts-(no)?check|@glint-nocheck|@license|copyright|eslint-disable(?!-)/i;

/**
 * Imports more of our helpers, in the file's own style and order. `ownNames` are the packages that
 * stand for the app itself.
 */
export function addImports(
  text: string,
  imports: Import[],
  helpers: string[],
  ownNames: string[] = [],
): Edit[] {
  if (helpers.length === 0) return [];

  const sibling = imports
    .filter(({ module }) => module === ADDON)
    .flatMap(({ names }) => names)
    .findLast(({ exported }) => exported !== 'default' && exported !== '*');
  if (sibling) return [insert(sibling.range[1], `, ${helpers.join(', ')}`)];

  const last = imports.at(-1);
  const model = last ? text.slice(...last.range) : "';";
  const quote = /['"]/.exec(model)?.[0] ?? "'";
  const statement = `import { ${helpers.join(', ')} } from ${quote}${ADDON}${quote}${model.endsWith(';') ? ';' : ''}`;

  const before = importBeforeOurs(text, imports, ownNames);
  if (!before) return [insert(endOfHeader(text), statement + lineEnding(text))];

  // A comment at the end of the line stays with its import.
  const rest = /^[ \t]*(?:\/\/.*|\/\*.*?\*\/)?[ \t]*(\r\n?|\n)/.exec(text.slice(before.range[1]));
  return rest
    ? [insert(before.range[1] + rest[0].length, statement + lineEnding(text))]
    : [insert(before.range[1], lineEnding(text) + statement)];
}

/** Puts other names in the place of some, or none. An import that is left with none is removed. */
export function replaceImports(
  text: string,
  imports: Import[],
  changes: Map<string, string[]>,
): Edit[] {
  return imports.flatMap(({ range, names, size }) => {
    const changed = names.filter(({ local }) => changes.has(local));
    if (changed.length === 0) return [];
    if (changed.length === size && !changed.some(({ local }) => changes.get(local)?.length))
      return [remove(text, range)];

    const statement = changed.reduceRight(
      (rest, { local, range: [start, end] }) => {
        const own: Range = [start - range[0], end - range[0]];
        const others = changes.get(local)?.join(', ');
        return others ? applyEdits(rest, [{ range: own, text: others }]) : withoutName(rest, own);
      },
      text.slice(...range),
    );
    return [{ range, text: statement }];
  });
}

// A name takes the comma after it, or the one before it if it is the last.
function withoutName(statement: string, [start, end]: Range): string {
  const [before, after] = [statement.slice(0, start), statement.slice(end)];
  if (/^\s*,\s*}/.test(after)) return before.trimEnd() + after.replace(/^\s*,/, '');
  if (/^\s*,/.test(after)) return before + after.replace(/^\s*,\s*/, '');
  return before.replace(/,?\s*$/, '') + after;
}

/** Ours goes among the packages, by the alphabet, and before relative imports and a group of types. */
function importBeforeOurs(text: string, imports: Import[], ownNames: string[]): Import | undefined {
  const isPackage = ({ module }: Import): boolean =>
    !/^([./#~]|@\/)/.test(module) && !isFrom(module, ownNames);
  const sortsFirst = ({ module }: Import): boolean =>
    module.startsWith('node:') || module.toLowerCase() <= ADDON;

  const firstOwn = imports.findIndex((one) => one.size > 0 && !isPackage(one));
  const packages = imports.filter((one) => one.size > 0 && isPackage(one));
  const leading = packages.filter((one) => firstOwn < 0 || imports.indexOf(one) < firstOwn);
  const group = leading.length > 0 ? leading : packages;
  const values = group.filter(({ names }) => names.length > 0);

  // A scope may be the app's own, and have a group of its own after the other packages.
  const isApart = (a: Import, b: Import): boolean =>
    /\n\s*\n/.test(text.slice(a.range[1], b.range[0]));
  const unscoped = values.filter(({ module }) => !/^(@|node:)/.test(module));
  const [firstValue] = values.filter(({ module }) => !module.startsWith('node:'));
  const firstGroup = values.filter((one) => !firstValue || !isApart(firstValue, one));
  const peers = [unscoped, firstGroup].find(({ length }) => length > 0) ?? [];

  let before = (peers.length > 0 ? peers : group).findLast(sortsFirst);
  if (!before) {
    const first = peers[0] ?? imports.find(({ size }) => size > 0);
    return first ? imports[imports.indexOf(first) - 1] : imports.at(-1);
  }

  // Types that are sorted in among the values may lie between that import and ours.
  for (const next of imports.slice(imports.indexOf(before) + 1)) {
    const isInOrder = sortsFirst(next) && next.module >= before.module;
    if (isApart(before, next) || !isPackage(next) || !isInOrder) break;
    before = next;
  }
  return before;
}

// A comment that speaks for the whole file, or has a blank line after it, stays above the imports.
function endOfHeader(text: string): number {
  const leading = LEADING_COMMENTS.exec(text)?.[0] ?? '';
  const ends = [...leading.matchAll(COMMENT)]
    .map(({ 0: comment, index }) => ({ comment, end: index + comment.length }))
    .filter(
      ({ comment, end }) => FOR_THE_FILE.test(comment) || /^\s*\n\s*\n/.test(text.slice(end)),
    );

  const end = ends.at(-1)?.end ?? /^#!.*/.exec(text)?.[0].length ?? 0;
  return end + text.slice(end).search(/\S|$/);
}
