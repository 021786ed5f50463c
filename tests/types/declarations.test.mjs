import assert from 'node:assert/strict';
import { it } from 'node:test';

import { check, inThisRun } from '../support/checkers.mjs';

const LIBRARY = `import { asKnown, filterVariant, hasKey, isType, isVariant, match, matchValue, parseReactions, tagOf } from 'ember-variants';
export type S = { type: 'a'; a?: 1 } | { type: 'b' | 'c' };
export const find = (all: S[], tag: S['type']) => all.find((s) => isVariant(s, tag));
export const keyed = (all: S[]) => all.filter((s) => hasKey(s, 'a'));
export const typed = (id: string | Date, name: 'string' | 'object') => (isType(id, name) ? id : 0);
export const some = <T extends S>(all: T[]) => filterVariant(all, 'a');
export const one = <T extends S>(s: T) => (isVariant(s, 'a') ? s : undefined);
export const called = <T>(s: S, arm: T[]) => match(s, { a: (a) => a, else: arm });
export const chosen = <T>(s: S, arm: T) => matchValue(s, { else: arm });
export const spare = (s: S) => match(s, { a: 1, b: 2, c: 3, unforeseen: (value) => value });
export const parsed = (all: { id: 1 }[], Gif: (item: unknown) => item is { type: 'Gif' }) => parseReactions(all, { Gif });
export const parsedAny = <T>(input: T) => parseReactions(input, {});
export const known = (s: { id: 1; type: 'a' | (string & {}) } | { type: string }) => asKnown(s);
export const tag = <T extends S>(s: T) => tagOf(s);
`;

for (const checker of inThisRun('Glint 1 on TypeScript 5.4', 'Glint 2', 'TypeScript 7')) {
  it(`a library can emit declarations for what the helpers give, on ${checker}`, () => {
    const files = {
      'library.ts': LIBRARY,
      // Shows that declarations are being worked out.
      'canary.ts': 'export const Hidden = class { private a = 1 };',
    };
    const compilerOptions = {
      declaration: true,
      noEmit: false,
      emitDeclarationOnly: true,
      outDir: 'out',
    };
    const flags = checker.startsWith('Glint 1') ? ['--declaration'] : [];
    const { errors } = check(checker, files, { name: 'declarations', compilerOptions, flags });

    assert.deepEqual(
      errors.map(({ file, message }) => (file === 'canary.ts' ? file : message)),
      ['canary.ts'],
    );
  });
}
