// Finds the app's own TypeScript.

import { createRequire } from 'node:module';

import type TS from 'typescript';

import { CannotCheck } from '../cannot-check.mjs';
import { resolveFrom } from '../files/packages.mjs';

export type TypeScript = typeof TS;

export interface Compiler {
  ts: TypeScript;
  /** Whether it is the one that the app calls `typescript`, and not one that stands in for that. */
  isOwn: boolean;
}

// TypeScript 7 has no API that Glint can use, so 6 is installed beside it, under either name. npm gives
// `tsc` to the package that it installed last, and `npm rebuild typescript` gives it back to 7.
const [ALIAS, TYPESCRIPT_6] = ['typescript-6', '@typescript/typescript6'];

export function loadTypeScript(root: string): Compiler | undefined {
  const load = (name: string): TypeScript | undefined => {
    const entry = resolveFrom(root, name);
    return entry && createRequire(entry)(entry);
  };

  const own = load('typescript');
  if (!own) return undefined;
  if (isOlder(own.version, '5.4')) {
    throw new CannotCheck(
      `TypeScript ${own.version} is too old. The command, like the addon's types, needs 5.4 or later.`,
    );
  }
  if (typeof own.createProgram === 'function') return { ts: own, isOwn: true };

  const ts = load(ALIAS) ?? load(TYPESCRIPT_6);
  if (ts) return { ts, isOwn: false };
  throw new CannotCheck(
    `TypeScript ${own.version} has no API that Glint can use. Install 6's beside it: npm install --save-dev ${ALIAS}@npm:typescript@6 && npm rebuild typescript`,
  );
}

export function isOlder(version: string, than: string): boolean {
  return version.localeCompare(than, 'en', { numeric: true }) < 0;
}
