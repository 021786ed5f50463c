// Which getters may hold a test, by syntax alone. A template that names none of them needs no types
// for their sake. This need only never miss: one that is typed needlessly costs a little time.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { accessAt, EQUALITY, returnedBy, wrappedBy } from './nodes.mjs';

export interface GetterNames {
  all: Set<string>;
  /** Those that may hold a test. */
  testing: Set<string>;
}

export function getterNamesIn(ts: TypeScript, program: TS.Program): GetterNames {
  const results: { name: string; value: TS.Node | undefined }[] = [];
  // Of the methods that the app does not write itself, only this one can be worked out.
  const methods = new Set(['includes']);
  function visit(node: TS.Node): void {
    const isMember = ts.isClassElement(node) || ts.isObjectLiteralElement(node);
    const isExported =
      ts.isFunctionDeclaration(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isExportSpecifier(node);
    const name = (isMember || isExported) && node.name && 'text' in node.name && node.name.text;
    if (name && ts.isGetAccessor(node)) results.push({ name, value: returnedBy(ts, node) });
    else if (name) methods.add(name);
    node.forEachChild(visit);
  }
  for (const source of program.getSourceFiles()) if (!source.isDeclarationFile) visit(source);

  const names = new Set<string>();
  function mayTest(node: TS.Node | undefined): boolean {
    const access = accessAt(ts, node);
    if (!node || access) return names.has(access?.name.text ?? '');
    if (ts.isPrefixUnaryExpression(node)) return mayTest(node.operand);

    if (ts.isCallExpression(node)) {
      const method = accessAt(ts, node.expression)?.name.text;
      return method === undefined || methods.has(method);
    }
    if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
      return /^(&&|\|\|)$/.test(operator)
        ? [node.left, node.right].some(mayTest)
        : EQUALITY.test(operator);
    }
    return ts.isIdentifier(node) || mayTest(wrappedBy(ts, node));
  }

  // One getter may return another, so this goes on until it finds no more.
  for (let size = -1; size < names.size;) {
    size = names.size;
    for (const { name, value } of results) if (mayTest(value)) names.add(name);
  }
  return { all: new Set(results.map(({ name }) => name)), testing: names };
}
