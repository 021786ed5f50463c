// A module's imports, and the edits that add and remove names.

import { insert, lineEnding, remove, type Edit, type Range } from './edits.mjs';

export const ADDON = 'ember-variants';

export interface Import {
  module: string;
  range: Range;
  /** Those that import a value. */
  names: ImportedName[];
  /** How many names it has, types too. */
  size: number;
}

export interface ImportedName {
  local: string;
  /** The name of an export, `default`, or `*`. */
  exported: string;
  range: Range;
}

export interface Script {
  imports: Import[];
  /** Whether a variable other than an import has this name, where the template stands. */
  declares: (name: string) => boolean;
}

// Comments that speak for the whole file, and so stay above its imports.
const HEADER = /^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))+/;
const FOR_THE_FILE = /@ts-(no)?check|@glint-nocheck|@license|eslint-disable(?!-)/;

/** Imports more of our helpers, in the file's own style. */
export function addImports(text: string, imports: Import[], helpers: string[]): Edit[] {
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
  if (!last) return [insert(endOfHeader(text), statement + lineEnding(text))];

  // A comment at the end of the line stays with its import.
  const rest = /^[ \t]*(?:\/\/.*|\/\*.*?\*\/)?[ \t]*\r?\n/.exec(text.slice(last.range[1]));
  return rest
    ? [insert(last.range[1] + rest[0].length, statement + lineEnding(text))]
    : [insert(last.range[1], lineEnding(text) + statement)];
}

/** Removes names, and each import that is left with none. */
export function removeImports(text: string, imports: Import[], locals: Set<string>): Edit[] {
  return imports.flatMap(({ range, names, size }) => {
    const unused = names.filter(({ local }) => locals.has(local));
    if (unused.length === 0) return [];
    if (unused.length === size) return [remove(text, range)];

    // Each takes the comma after it. If the last has none, that leaves one over.
    const pieces = unused.reduceRight(
      (rest, { range: [start, end] }) => {
        const [before, after] = [rest.slice(0, start - range[0]), rest.slice(end - range[0])];
        return /^\s*,/.test(after)
          ? /^\s*,\s*}/.test(after)
            ? before.trimEnd() + after.replace(/^\s*,/, '')
            : before + after.replace(/^\s*,\s*/, '')
          : before.replace(/,?\s*$/, '') + after;
      },
      text.slice(...range),
    );
    return [{ range, text: pieces }];
  });
}

function endOfHeader(text: string): number {
  const comments = [...(HEADER.exec(text)?.[0] ?? '').matchAll(/\/\/.*|\/\*[^]*?\*\//g)];
  const last = comments.findLast(([comment]) => FOR_THE_FILE.test(comment));
  const end = last ? last.index + last[0].length : 0;
  return end + text.slice(end).search(/\S|$/);
}
