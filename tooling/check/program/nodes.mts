// Small look-ups in TypeScript's syntax trees.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';

/** The smallest node that holds a range. */
export function nodeAt(node: TS.Node, start: number, end: number): TS.Node {
  const child = node.forEachChild((one) => (one.pos <= start && end <= one.end ? one : undefined));
  return child ? nodeAt(child, start, end) : node;
}

/** `a.b` or `a["b"]`, taken apart. */
export function accessAt(
  ts: TypeScript,
  node: TS.Node | undefined,
): { owner: TS.Expression; name: TS.MemberName | TS.StringLiteralLike } | undefined {
  if (node && ts.isPropertyAccessExpression(node))
    return { owner: node.expression, name: node.name };
  if (node && ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return { owner: node.expression, name: node.argumentExpression };
  return undefined;
}

/** The module that an import or a re-export names, for any node in it. */
export function specifierOf(ts: TypeScript, node: TS.Node): TS.StringLiteral | undefined {
  const { moduleSpecifier } =
    ts.findAncestor(node, ts.isImportDeclaration) ??
    ts.findAncestor(node, ts.isExportDeclaration) ??
    {};
  return moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier : undefined;
}

export function isConst(ts: TypeScript, node: TS.Node): node is TS.VariableDeclaration {
  return ts.isVariableDeclaration(node) && (node.parent.flags & ts.NodeFlags.Const) !== 0;
}

export function bodyOf(ts: TypeScript, node: TS.Node): TS.Node | undefined {
  return ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
}

/** What is inside parentheses, a `!`, a cast or a `satisfies`. */
export function wrappedBy(ts: TypeScript, node: TS.Node): TS.Node | undefined {
  const isTyping =
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node);
  return isTyping || ts.isParenthesizedExpression(node) ? node.expression : undefined;
}
