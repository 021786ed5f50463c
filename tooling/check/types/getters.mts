// What a getter or a method reads, through any others that it calls.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { accessAt } from './nodes.mjs';
import type { Read } from './typed-template.mjs';

/**
 * The paths that reading `access` reads in turn, where its owner is spelt `owner`. For
 * `get isLast() { return this.args.step === 'c' }` and `this`, that is `this.args.step`.
 */
export function pathsReadBy(
  ts: TypeScript,
  checker: TS.TypeChecker,
  access: TS.Node,
  owner: string,
): Read[] {
  const paths: Read[] = [];
  const seen = new Set<TS.Node>();

  function enter(symbol: TS.Symbol | undefined, self: string): void {
    for (const declaration of symbol?.declarations ?? []) {
      const body = bodyOf(declaration);
      if (!body || seen.has(body)) continue;
      seen.add(body);
      visit(body, self);
    }
  }

  function bodyOf(node: TS.Node): TS.Node | undefined {
    if (ts.isGetAccessor(node) || ts.isMethodDeclaration(node)) return node.body;
    const value = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
    return value && ts.isArrowFunction(value) ? value.body : undefined;
  }

  function visit(node: TS.Node, self: string): void {
    if (node.kind === ts.SyntaxKind.ThisKeyword) climb(node, self);
    else node.forEachChild((child) => visit(child, self));
  }

  // From `this` out to the end of the path that it starts.
  function climb(node: TS.Node, path: string, last?: { name: TS.Node; self: string }): void {
    const { parent } = node;
    const next = accessAt(ts, parent);
    if (next?.owner === node)
      return climb(parent, `${path}.${next.name.text}`, { name: next.name, self: path });
    if (isWrapper(parent)) return climb(parent, path, last);

    if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name))
      return unpack(parent.name, path);
    if (last) enter(checker.getSymbolAtLocation(last.name), last.self);
    paths.push({ path, isHandedOn: !isOnlyTested(node) });
  }

  function unpack(pattern: TS.ObjectBindingPattern, self: string): void {
    for (const { dotDotDotToken, propertyName, name } of pattern.elements) {
      const key = (propertyName ?? name).getText();
      const path = dotDotDotToken ? self : `${self}.${key}`;
      if (ts.isObjectBindingPattern(name)) unpack(name, path);
      else paths.push({ path, isHandedOn: true });
      enter(checker.getTypeAtLocation(pattern).getProperty(key), self);
    }
  }

  function isWrapper(node: TS.Node): boolean {
    return (
      ts.isNonNullExpression(node) || ts.isParenthesizedExpression(node) || ts.isAsExpression(node)
    );
  }

  function isOnlyTested(node: TS.Node): boolean {
    const { parent } = node;
    if (ts.isPrefixUnaryExpression(parent) || ts.isIfStatement(parent)) return true;
    if (ts.isConditionalExpression(parent)) return parent.condition === node;
    return ts.isBinaryExpression(parent) && /^(&&|[!=]==?)$/.test(parent.operatorToken.getText());
  }

  const name = accessAt(ts, access)?.name;
  enter(name && checker.getSymbolAtLocation(name), owner);
  return paths;
}
