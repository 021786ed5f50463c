// Whether a declaration means what it says.

import type TS from 'typescript';

import type { TypeScript } from '../../config/typescript.mjs';
import { macroOf } from '../../program/macros.mjs';
import { accessAt, wrappedBy } from '../../program/nodes.mjs';

// Any other decorator may put something else in the place of what is written.
const PLAIN_DECORATORS = /^@(cached|computed|action|dependentKeyCompat)\b/;

const IN_EMBER = /\/node_modules\/(@types\/)?(ember-source|@?ember(-data)?|ember__\w+)\//;

export function isAsWritten(ts: TypeScript, node: TS.Node): boolean {
  const modifiers = ts.canHaveModifiers(node) ? (node.modifiers ?? []) : [];
  return (
    !('asteriskToken' in node && node.asteriskToken) &&
    modifiers.every((one) =>
      ts.isDecorator(one)
        ? PLAIN_DECORATORS.test(one.getText()) || one.expression === macroOf(ts, node)?.call
        : one.kind !== ts.SyntaxKind.AsyncKeyword,
    )
  );
}

/** Whether a variable or a parameter may get another value. A namesake that does counts too. */
export function isReassigned(ts: TypeScript, node: TS.Node): boolean {
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isBindingElement(node))
    return false;

  const { name } = node;
  const flags = ts.getCombinedNodeFlags(node);
  if (flags & ts.NodeFlags.Const || !ts.isIdentifier(name)) return false;

  const isVar = !(flags & ts.NodeFlags.Let) && !ts.findAncestor(node, isOwnParameter);
  function isOwnParameter(one: TS.Node): boolean | 'quit' {
    return ts.isVariableDeclaration(one) ? 'quit' : ts.isParameter(one);
  }
  const assigns = (one: TS.Node): boolean | undefined =>
    ts.isIdentifier(one) ? one.text === name.text && isTarget(ts, one) : one.forEachChild(assigns);
  const scope = ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
  return isVar || assigns(scope) === true;
}

/** Whether a list has a name, by which some code may add to it. */
export function mayChange(ts: TypeScript, checker: TS.TypeChecker, list: TS.Node): boolean {
  const holder = ts.findAncestor(list.parent, (one) => !wrappedBy(ts, one)) ?? list;
  const isMutable = (node: TS.Node): boolean =>
    checker.getTypeAtLocation(node).getProperty('push') !== undefined;
  if (ts.isExportAssignment(holder)) return isMutable(holder.expression);
  if (!('initializer' in holder) || !isMutable(holder)) return false;
  if (!ts.isVariableDeclaration(holder) || ts.getCombinedModifierFlags(holder)) return true;

  const name = holder.name.getText();
  const isRead = ({ parent }: TS.Node): boolean =>
    parent === holder ||
    ts.isSpreadElement(parent) ||
    accessAt(ts, parent)?.name.text === 'includes';
  const escapes = (one: TS.Node): boolean | undefined =>
    ts.isIdentifier(one) ? one.text === name && !isRead(one) : one.forEachChild(escapes);
  return escapes(ts.findAncestor(holder, ts.isBlock) ?? holder.getSourceFile()) === true;
}

/** The object and the key, if a call is `order.get('status')` or `get(order, 'status')`. */
export function argumentsOfGet(
  ts: TypeScript,
  checker: TS.TypeChecker,
  call: TS.CallExpression,
  receiver: TS.Node | undefined,
): TS.Node[] {
  if (!call.arguments.some(ts.isStringLiteralLike)) return [];

  const symbol = checker.getTypeAtLocation(call.expression).getNonNullableType().getSymbol();
  const isEmbers = symbol?.declarations?.some((one) => IN_EMBER.test(one.getSourceFile().fileName));
  if (symbol?.name !== 'get' || !isEmbers) return [];
  return receiver && call.arguments.length === 1
    ? [receiver, ...call.arguments]
    : [...call.arguments];
}

function isTarget(ts: TypeScript, node: TS.Node): boolean {
  const { parent } = node;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;

  const isInPattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent);
  return (isInPattern || wrappedBy(ts, parent) === node) && isTarget(ts, parent);
}
