// The shapes of code that a getter may have and still be read as a test. They are all here.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { macroAt, macroOf } from './macros.mjs';
import { accessAt, bodyOf } from './nodes.mjs';

/** Code, as far as its syntax says when it is true. */
export type Shape =
  | { kind: 'operand'; node: TS.Node }
  | { kind: 'not'; part: Shape }
  | { kind: 'and' | 'or'; parts: Shape[] }
  | { kind: 'equals'; left: TS.Node; right: TS.Node; isLoose?: boolean }
  | { kind: 'includes'; list: TS.Node; item: TS.Node };

const TRUE: Shape = { kind: 'and', parts: [] };
const FALSE: Shape = { kind: 'or', parts: [] };

/** Whether a property has code behind it: it is a getter, a macro, or a field made from others. */
export function isComputed(ts: TypeScript, node: TS.Node): boolean {
  // A function in a field, such as that of a task, runs later and does not give the field its value.
  const readsThis = (one: TS.Node): boolean | undefined =>
    one.kind === ts.SyntaxKind.ThisKeyword ||
    (!ts.isFunctionLike(one) && one.forEachChild(readsThis));
  if (ts.isGetAccessor(node) || macroOf(ts, node)) return true;
  return ts.isPropertyDeclaration(node) && readsThis(node) === true;
}

/** The code that gives a getter, a function or a macro its value: one expression, or else a whole body. */
export function resultOf(ts: TypeScript, declaration: TS.Node): TS.Node | undefined {
  const macro = macroOf(ts, declaration);
  if (macro && /^(reads|readOnly|alias)$/.test(macro.name)) return macro.call.arguments[0];

  const body = macro?.call ?? bodyOf(ts, declaration);
  if (!body || !ts.isBlock(body)) return body;

  const first = body.statements.find((one) => !isDeclaration(ts, one));
  return first && ts.isReturnStatement(first) ? first.expression : body;
}

/** Whether code picks among results. Those may be labels, and then it is no test. */
export function isBranching(ts: TypeScript, node: TS.Node): boolean {
  return ts.isBlock(node) || ts.isConditionalExpression(node);
}

export function shapeOf(ts: TypeScript, node: TS.Node): Shape | undefined {
  const { SyntaxKind } = ts;
  if (ts.isBlock(node)) return shapeOfStatements(ts, node.statements, FALSE, undefined);
  if (ts.isConditionalExpression(node))
    return choice(operand(node.condition), result(ts, node.whenTrue), result(ts, node.whenFalse));
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return not(operand(node.operand));

  if (ts.isCallExpression(node)) {
    const [first, second] = node.arguments;
    if (first && second && macroAt(ts, node) === 'equal')
      return { kind: 'equals', left: first, right: second };
    if (!first || second) return undefined;
    if (ts.isIdentifier(node.expression) && node.expression.text === 'Boolean')
      return asBoolean(first);

    const method = accessAt(ts, node.expression);
    if (method?.name.text !== 'includes') return undefined;
    return { kind: 'includes', list: method.owner, item: first };
  }
  if (!ts.isBinaryExpression(node)) return undefined;

  const { left, right } = node;
  const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
  if (operator === '??')
    return right.kind === SyntaxKind.FalseKeyword ? asBoolean(left) : undefined;
  if (operator === '&&' || operator === '||')
    return { kind: operator === '&&' ? 'and' : 'or', parts: [operand(left), operand(right)] };
  if (!/^[!=]==?$/.test(operator)) return undefined;

  const equals: Shape = { kind: 'equals', left, right, isLoose: operator.length === 2 };
  return operator.startsWith('!') ? not(equals) : equals;
}

/** `atEnd` is what is returned if they run to their end, and `atBreak` if they leave a `switch`. */
function shapeOfStatements(
  ts: TypeScript,
  statements: readonly TS.Statement[],
  atEnd: Shape | undefined,
  atBreak: Shape | undefined,
): Shape | undefined {
  return statements.reduceRight((rest: Shape | undefined, node) => {
    const run = (inner: readonly TS.Statement[]): Shape | undefined =>
      shapeOfStatements(ts, inner, rest, atBreak);

    if (isDeclaration(ts, node)) return rest;
    if (ts.isReturnStatement(node)) return node.expression ? result(ts, node.expression) : FALSE;
    if (ts.isBreakStatement(node)) return node.label ? undefined : atBreak;
    if (ts.isBlock(node)) return run(node.statements);
    if (ts.isSwitchStatement(node)) return shapeOfSwitch(ts, node, rest);
    if (!ts.isIfStatement(node)) return undefined;

    const otherwise = node.elseStatement ? run([node.elseStatement]) : rest;
    return choice(operand(node.expression), run([node.thenStatement]), otherwise);
  }, atEnd);
}

function shapeOfSwitch(
  ts: TypeScript,
  { expression, caseBlock: { clauses } }: TS.SwitchStatement,
  after: Shape | undefined,
): Shape | undefined {
  // A clause runs on into the next, so the last is worked out first.
  const results = new Map<TS.Node | undefined, Shape | undefined>([[undefined, after]]);
  for (const [index, clause] of [...clauses.entries()].reverse()) {
    const next = results.get(clauses[index + 1]);
    results.set(clause, shapeOfStatements(ts, clause.statements, next, after));
  }

  return clauses.filter(ts.isCaseClause).reduceRight(
    (rest, clause) => {
      const test: Shape = { kind: 'equals', left: expression, right: clause.expression };
      return choice(test, results.get(clause), rest);
    },
    results.get(clauses.find(ts.isDefaultClause)),
  );
}

function choice(test: Shape, yes: Shape | undefined, no: Shape | undefined): Shape | undefined {
  if (!yes || !no) return undefined;
  if (yes === TRUE) return { kind: 'or', parts: [test, no] };
  if (yes === FALSE) return { kind: 'and', parts: [not(test), no] };
  if (no === TRUE) return { kind: 'or', parts: [not(test), yes] };

  const first: Shape = { kind: 'and', parts: [test, yes] };
  if (no === FALSE) return first;
  return { kind: 'or', parts: [first, { kind: 'and', parts: [not(test), no] }] };
}

/** Code that may give a label is no test. */
function result(ts: TypeScript, node: TS.Node): Shape | undefined {
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  const isUndefined = ts.isIdentifier(node) && node.text === 'undefined';
  if (node.kind === FalseKeyword || node.kind === NullKeyword || isUndefined) return FALSE;
  if (ts.isLiteralExpression(node) || ts.isTemplateExpression(node)) return undefined;
  return node.kind === TrueKeyword ? TRUE : operand(node);
}

function isDeclaration(ts: TypeScript, node: TS.Node): boolean {
  const kinds = ts.NodeFlags.Const | ts.NodeFlags.Let;
  return ts.isVariableStatement(node) && (node.declarationList.flags & kinds) !== 0;
}

export function operand(node: TS.Node): Shape {
  return { kind: 'operand', node };
}

/** Unlike a bare operand, this is not the value itself. */
function asBoolean(node: TS.Node): Shape {
  return { kind: 'and', parts: [operand(node)] };
}

function not(part: Shape): Shape {
  return { kind: 'not', part };
}
