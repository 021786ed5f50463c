// The module round a `<template>`. ESLint's parser and TypeScript's each describe it in these terms.

import type { Range } from './text.mjs';

export interface Script {
  imports: Import[];
  /** Whether a variable other than an import has this name, where the template stands. */
  declares: (name: string) => boolean;
}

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
  isTypeOnly: boolean;
}

export interface Export {
  module: string;
  /** Its name there, or `default`. */
  exported: string;
}

export function toImport(module: string, range: Range, all: ImportedName[]): Import {
  return { module, range, size: all.length, names: all.filter(({ isTypeOnly }) => !isTypeOnly) };
}
