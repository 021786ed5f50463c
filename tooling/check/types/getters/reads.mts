// What a getter or a function reads, through any others that it calls, where its body cannot be worked out.

import type TS from 'typescript';

import type { TypeScript } from '../../config/typescript.mjs';
import { memoized } from '../../memoized.mjs';
import { accessAt, bodyOf, isConst } from '../../program/nodes.mjs';
import type { Code, Term, Terms } from './terms.mjs';

/** For `get isLast() { return this.args.step > 'b' }`, that is `this.args.step`. */
export function termsReadBy(
  ts: TypeScript,
  terms: Terms,
  start: Term,
): { term: Term; isHandedOn: boolean }[] {
  const found: ReturnType<typeof termsReadBy> = [];
  const seen = memoized<TS.Node, Set<string | undefined>>(() => new Set());

  function enter({ value, functions = [] }: Term): void {
    const bodies = functions.map((one) => terms.enter(one, one.node, bodyOf(ts, one.node)));
    for (const code of [value, ...bodies]) {
      if (!code || seen(code.node).has(code.self?.id)) continue;
      seen(code.node).add(code.self?.id);
      visit(code);
    }
  }

  function visit(code: Code): void {
    const { node } = code;
    const owner = accessAt(ts, node)?.owner;
    const isPath =
      owner ||
      ts.isIdentifier(node) ||
      ts.isShorthandPropertyAssignment(node) ||
      node.kind === ts.SyntaxKind.ThisKeyword;
    if (ts.isTypeNode(node) || isAlias(code)) return;
    const term = isPath || ts.isCallExpression(node) ? terms.of(code) : undefined;
    // A method of a tag, such as `startsWith`, reads the tag.
    const isOfTag = owner && !terms.isObject(terms.of({ ...code, node: owner }));
    if (term?.id && !isOfTag) found.push({ term, isHandedOn: !isOnlyTested(node) });
    else if (owner) visit({ ...code, node: owner });
    else if (!isPath) node.forEachChild((child) => visit({ ...code, node: child }));

    if (term && !isCallee(node)) enter(term);
  }

  /** Whether a declaration only gives names to a path or its parts, which are read where they are used. */
  function isAlias(code: Code): boolean {
    const { node } = code;
    if (!isConst(ts, node) || !node.initializer) return false;

    const isNamed = (name: TS.BindingName): boolean =>
      ts.isIdentifier(name) ||
      (ts.isObjectBindingPattern(name) &&
        name.elements.every((one) => !one.dotDotDotToken && isNamed(one.name)));
    return isNamed(node.name) && terms.of({ ...code, node: node.initializer }).id !== undefined;
  }

  function isCallee(node: TS.Node): boolean {
    return ts.isCallExpression(node.parent) && node.parent.expression === node;
  }

  function isOnlyTested(node: TS.Node): boolean {
    const { parent } = node;
    if (ts.isPrefixUnaryExpression(parent) || ts.isIfStatement(parent)) return true;
    if (ts.isConditionalExpression(parent)) return parent.condition === node;
    return ts.isBinaryExpression(parent) && /^(&&|[!=]==?)$/.test(parent.operatorToken.getText());
  }

  enter(start);
  return found;
}
