// What a getter or a function reads, through any others that it calls, where its body cannot be worked out.

import type TS from 'typescript';

import type { Read } from '../../../templates/conditions.mjs';
import { memoized } from '../../memoized.mjs';
import { expandKey, isMacroKey, macroOf } from '../../program/macros.mjs';
import { accessAt, bodyOf, isConst } from '../../program/nodes.mjs';
import type { Code, Term, Terms } from './terms.mjs';

export type TermRead = Pick<Read, 'isHandedOn' | 'isRemote'> & { term: Term };

/** What one piece of code reads itself, and the terms whose own code it runs. */
interface Direct {
  reads: TermRead[];
  next: Term[];
}

// With no limit, one condition would lead through every service of a large app.
const MOST_BODIES = 25;

export class Reads {
  readonly #directIn = memoized((code: Code) => memoized((keys: string) => this.#walk(code, keys)));

  constructor(private readonly terms: Terms) {}

  /** For `get isLast() { return this.args.step > 'b' }`, that is `this.args.step`. The nearest is first. */
  of(start: Term): TermRead[] {
    const found = new Set<Direct>();
    const queue = [{ term: start, keys: '' }];
    let bodies = 0;
    for (const { term, keys } of queue) {
      const { value, functions = [], partOf } = term;
      if (partOf) queue.push({ term: partOf.term, keys: partOf.keys + keys });

      for (const code of value ? [value] : functions) {
        const direct = bodies < MOST_BODIES && this.#directIn(code)(keys);
        if (!direct || found.has(direct)) continue;
        found.add(direct);
        if (direct.next.length > 0) bodies++;
        for (const term of direct.next) queue.push({ term, keys });
      }
    }
    return [...found].flatMap(({ reads }) => reads);
  }

  /** With `keys` such as `.open`, only that part of the code's result is wanted. */
  #walk(start: Code, keys: string): Direct {
    const { terms } = this;
    const { ts } = terms;
    const direct: Direct = { reads: [], next: [] };
    const termOf = (node: TS.Node): Term => terms.of({ ...start, node });

    function visit(node: TS.Node): void {
      if (ts.isTypeNode(node) || isAlias(node) || (keys && isForAnotherPart(node))) return;

      if (onlyDefines(node)) return;
      if (isMacroKey(ts, node)) return visitKey(node);

      const owner = accessAt(ts, node)?.owner;
      const isName = ts.isIdentifier(node) || ts.isShorthandPropertyAssignment(node);
      const isPath = owner || isName || node.kind === ts.SyntaxKind.ThisKeyword;
      const isValue = isPath || ts.isCallExpression(node) || ts.isElementAccessExpression(node);
      const term = isValue ? termOf(node) : undefined;
      // A term whose value is this very node has its parts visited below.
      if (term && !isCallee(node))
        direct.next.push(term.value?.node === node ? { ...term, value: undefined } : term);

      // A method of a tag, such as `startsWith`, reads the tag.
      const isOfTag = owner && !terms.isObject(term?.owner ?? termOf(owner));
      const mayHoldTag = term?.node === node && !isCallee(node) && (isPath || isCompared(node));
      if (term && !isOfTag && (term.id || mayHoldTag))
        direct.reads.push({ term, isHandedOn: !isOnlyTested(node), isRemote: keys !== '' });
      if (term?.id && !isOfTag) return;

      if (owner) visit(owner);
      else if (!isPath) node.forEachChild(visit);
    }

    function visitKey(node: TS.StringLiteralLike): void {
      const { self } = start;
      if (!self) return;

      for (const key of expandKey(node.text)) {
        const term = terms.path(self, key, node);
        direct.next.push(term);
        direct.reads.push({ term, isHandedOn: true, isRemote: keys !== '' });
      }
    }

    /** To define a class or a function runs none of its code. A function is followed from where it is used. */
    function onlyDefines(node: TS.Node): boolean {
      const value = isConst(ts, node) ? node.initializer : undefined;
      return ts.isClassLike(node) || ts.isFunctionDeclaration(node) || ts.isFunctionLike(value);
    }

    /** Whether a declaration only gives names to a path or its parts, which are read where they are used. */
    function isAlias(node: TS.Node): boolean {
      const isPath = (name: TS.BindingName): boolean =>
        ts.isIdentifier(name)
          ? termOf(name).id !== undefined
          : ts.isObjectBindingPattern(name) && name.elements.every((one) => isPath(one.name));
      return ts.isVariableDeclaration(node) && isPath(node.name);
    }

    /** In `{ open, format }`, that is `format`. A variable is followed from the parts that use it. */
    function isForAnotherPart(node: TS.Node): boolean {
      const name = ts.isObjectLiteralElement(node) ? node.name : undefined;
      if (name && 'text' in name) return !keys.split('.').includes(name.text);
      return ts.isVariableDeclaration(node) && termOf(node.name).value?.node !== node.name;
    }

    function isCallee(node: TS.Node): boolean {
      return ts.isCallExpression(node.parent) && node.parent.expression === node;
    }

    function isCompared({ parent }: TS.Node): boolean {
      return ts.isSwitchStatement(parent) || /^[!=]==?$/.test(operatorOf(parent));
    }

    function isOnlyTested(node: TS.Node): boolean {
      const { parent } = node;
      if (ts.isPrefixUnaryExpression(parent) || ts.isIfStatement(parent)) return true;
      if (ts.isConditionalExpression(parent)) return parent.condition === node;
      return isCompared(node) || operatorOf(parent) === '&&';
    }

    function operatorOf(node: TS.Node): string {
      return ts.isBinaryExpression(node) ? (ts.tokenToString(node.operatorToken.kind) ?? '') : '';
    }

    const { node, self } = start;
    if (ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node))
      visit(macroOf(ts, node)?.call ?? node.initializer ?? node.name);
    else if (bodyOf(ts, node)) visit(bodyOf(ts, node) ?? node);
    else if (!ts.isFunctionLike(node)) visit(node);
    else if (self && (ts.isClassElement(node) || ts.isTypeElement(node)))
      direct.reads = this.#readsOfDeclared(node, self);
    if (self && start.differs) direct.reads.push({ term: self, isHandedOn: true, isRemote: true });
    return direct;
  }

  /** A getter or a method with no body may read any part of its owner, and most likely one declared beside it. */
  #readsOfDeclared({ parent }: TS.Node, self: Term): TermRead[] {
    const { terms } = this;
    const reads: TermRead[] = [{ term: self, isHandedOn: true }];
    parent.forEachChild((one) => {
      const isProperty = terms.ts.isPropertyDeclaration(one) || terms.ts.isPropertySignature(one);
      const name = (isProperty || terms.ts.isGetAccessor(one)) && one.name;
      if (name && 'text' in name)
        reads.push({ term: terms.property(self, name.text, name), isHandedOn: false });
    });
    return reads;
  }
}
