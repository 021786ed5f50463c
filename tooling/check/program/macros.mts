// Ember's `computed`, and its macros such as `@equal('status', 'open')`, known by their imports.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { accessAt, specifierOf } from './nodes.mjs';

/** If so, its nodes need their parents from the start, since macros are looked for before it is bound. */
export function mayHaveMacros(text: string): boolean {
  return text.includes('@ember/object') && text.includes('computed');
}

/** The macro that makes a property, as its decorator or as its value in a classic class. */
export function macroOf(
  ts: TypeScript,
  node: TS.Node,
): { name: string; call: TS.CallExpression } | undefined {
  if (!ts.isPropertyDeclaration(node) && !ts.isPropertyAssignment(node)) return undefined;

  const decorators = ts.isPropertyDeclaration(node) ? (ts.getDecorators(node) ?? []) : [];
  for (const call of [...decorators.map(({ expression }) => expression), node.initializer]) {
    if (!call || !ts.isCallExpression(call)) continue;
    const name = macroAt(ts, call);
    if (name) return { name, call };
  }
  return undefined;
}

/** Whether a node names a property that a macro depends on. */
export function isMacroKey(ts: TypeScript, node: TS.Node): node is TS.StringLiteralLike {
  const { parent } = node;
  if (!ts.isStringLiteralLike(node) || !ts.isCallExpression(parent)) return false;

  const name = macroAt(ts, parent);
  return name === 'equal' ? node === parent.arguments[0] : name !== undefined;
}

/** The keys that one stands for: `order.isOpen` and `order.isLate`, for `order.{isOpen,isLate}`. */
export function expandKey(key: string): string[] {
  const [, start, choices, end] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(key) ?? [];
  return choices?.split(',').flatMap((choice) => expandKey(start + choice + end)) ?? [key];
}

/** The name that Ember gives the macro that is called here. */
export function macroAt(ts: TypeScript, { expression }: TS.CallExpression): string | undefined {
  const access = accessAt(ts, expression);
  const local = access?.owner ?? expression;
  if (!ts.isIdentifier(local)) return undefined;

  for (const statement of ts.findAncestor(local, ts.isSourceFile)?.statements ?? []) {
    if (!ts.isImportDeclaration(statement)) continue;
    const from = specifierOf(ts, statement)?.text;
    if (!from?.startsWith('@ember/object')) continue;

    const names = statement.importClause?.namedBindings;
    const isNamespace = names && ts.isNamespaceImport(names) && names.name.text === local.text;
    const imported = names && ts.isNamedImports(names) && !access ? names.elements : [];
    const found = imported.find(({ name }) => name.text === local.text);
    const name = isNamespace ? access?.name.text : (found?.propertyName ?? found?.name)?.text;
    if (name && (from === '@ember/object/computed' || name === 'computed')) return name;
  }
  return undefined;
}
