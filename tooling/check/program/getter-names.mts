// Which properties are computed, and which of those may hold a test, by syntax alone. A template that
// names none of them needs no types for their sake. This need only never miss: one that is typed
// needlessly costs a little time.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { isComputed, operand, resultOf, shapeOf } from './getter-syntax.mjs';
import { accessAt, wrappedBy } from './nodes.mjs';

export interface GetterNames {
  all: Set<string>;
  /** The getters that may hold a test, and such functions with `()` after their names. */
  testing: Set<string>;
}

/** A getter or a function. */
interface Named {
  name: string;
  isGetter: boolean;
  /** It holds a test only if one of these names does. `true` is for one that may by itself. */
  needs: string[] | true;
}

// The base of --since has most of today's files.
const namedByFile = new WeakMap<TS.SourceFile, Named[]>();

export function getterNamesIn(ts: TypeScript, program: TS.Program): GetterNames {
  const named = program.getSourceFiles().flatMap((source) => {
    if (!namedByFile.has(source)) namedByFile.set(source, namedIn(ts, source));
    return namedByFile.get(source) ?? [];
  });

  // One getter may return another, so this goes on until it finds no more.
  const testing = new Set<string>();
  for (let size = -1; size < testing.size;) {
    size = testing.size;
    for (const { name, needs } of named)
      if (needs === true || needs.some((one) => testing.has(one))) testing.add(name);
  }
  const all = new Set(named.filter(({ isGetter }) => isGetter).map(({ name }) => name));
  return { all, testing };
}

function namedIn(ts: TypeScript, source: TS.SourceFile): Named[] {
  const named: Named[] = [];
  function visit(node: TS.Node & { name?: TS.Node; initializer?: TS.Node; type?: TS.Node }): void {
    if (node.name && 'text' in node.name) {
      const code = [node, node.initializer, node.type].find(ts.isFunctionLike);
      const isGetter = isComputed(ts, node);
      const isGuard = code?.type !== undefined && ts.isTypePredicateNode(code.type);
      const needs = (code || isGetter) && (isGuard || needsOf(ts, code ?? node));
      const name = String(node.name.text) + (ts.isGetAccessor(node) || !code ? '' : '()');
      if (needs) named.push({ name, isGetter, needs });
    }
    if (!source.isDeclarationFile || !ts.isFunctionLike(node)) node.forEachChild(visit);
  }
  visit(source);
  return named;
}

function needsOf(ts: TypeScript, code: TS.Node & { type?: TS.Node }): Named['needs'] {
  const { StringKeyword, NumberKeyword, UndefinedKeyword, ArrayType, FunctionType } = ts.SyntaxKind;
  const isNoBoolean = (type: TS.Node): boolean =>
    [StringKeyword, NumberKeyword, UndefinedKeyword, ArrayType, FunctionType].includes(type.kind) ||
    (ts.isUnionTypeNode(type) && type.types.every(isNoBoolean));
  const result = code.type && isNoBoolean(code.type) ? undefined : resultOf(ts, code);

  const names: string[] = [];
  const parts = new Set(result && [operand(result)]);
  for (const part of parts) {
    if (part.kind === 'not') parts.add(part.part);
    else if ('parts' in part) for (const inner of part.parts) parts.add(inner);
    else if (part.kind !== 'operand') return true;
    else {
      const inner = wrappedBy(ts, part.node);
      const shape = inner ? operand(inner) : shapeOf(ts, part.node);
      const path = ts.isCallExpression(part.node) ? part.node.expression : part.node;
      if (shape) parts.add(shape);
      // A variable or an import may stand for anything.
      else if (ts.isIdentifier(path)) return true;
      else names.push(...namesAt(ts, part.node));
    }
  }
  return names;
}

/** `isOpen` for `order.isOpen`, for `order.get('isOpen')` and for the key of a macro. */
function namesAt(ts: TypeScript, node: TS.Node | undefined): string[] {
  if (node && ts.isCallExpression(node)) {
    const method = accessAt(ts, node.expression)?.name.text;
    return method === 'get' ? namesAt(ts, node.arguments[0]) : [`${method}()`];
  }
  const key = node && ts.isStringLiteralLike(node) ? node : accessAt(ts, node)?.name;
  return key?.text.split('.').slice(-1) ?? [];
}
