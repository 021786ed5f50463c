// Which properties are computed, and which of those may hold a test, by syntax alone. A template that
// names none of them needs no types for their sake. This need only never miss: one that is typed
// needlessly costs a little time.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { resultOf, shapeOf, type Shape } from './getter-syntax.mjs';
import { macroOf } from './macros.mjs';
import { accessAt, readsThis, wrappedBy } from './nodes.mjs';

export interface GetterNames {
  all: Set<string>;
  /** Those that may hold a test. */
  testing: Set<string>;
}

export function getterNamesIn(ts: TypeScript, program: TS.Program): GetterNames {
  const results: { name: string; value: TS.Node | undefined }[] = [];
  function visit(node: TS.Node): void {
    const isMember = ts.isGetAccessor(node) || ts.isPropertyDeclaration(node);
    const name = (isMember || ts.isPropertyAssignment(node)) && node.name;
    const isComputed =
      ts.isGetAccessor(node) ||
      macroOf(ts, node) ||
      (ts.isPropertyDeclaration(node) && readsThis(ts, node.initializer));
    if (name && 'text' in name && isComputed)
      results.push({ name: name.text, value: resultOf(ts, node) });
    node.forEachChild(visit);
  }
  for (const source of program.getSourceFiles())
    if (!program.isSourceFileDefaultLibrary(source)) visit(source);

  const testing = new Set<string>();
  function mayTest(node: TS.Node | undefined): boolean {
    if (!node) return false;

    const shape = shapeOf(ts, node);
    if (shape) return hasTest(shape);

    const key = ts.isStringLiteralLike(node) ? node : accessAt(ts, node)?.name;
    if (key) return testing.has(key.text.replace(/.*\./, ''));
    return ts.isIdentifier(node) || ts.isCallExpression(node) || mayTest(wrappedBy(ts, node));
  }

  // The branches of a body share what follows them, so each part is looked at once.
  function hasTest(whole: Shape): boolean {
    const shapes = new Set([whole]);
    for (const shape of shapes) {
      if (shape.kind === 'not') shapes.add(shape.part);
      else if ('parts' in shape) for (const part of shape.parts) shapes.add(part);
      else if (shape.kind !== 'operand' || mayTest(shape.node)) return true;
    }
    return false;
  }

  // One getter may return another, so this goes on until it finds no more.
  for (let size = -1; size < testing.size;) {
    size = testing.size;
    for (const { name, value } of results)
      if (!testing.has(name) && mayTest(value)) testing.add(name);
  }
  return { all: new Set(results.map(({ name }) => name)), testing };
}
