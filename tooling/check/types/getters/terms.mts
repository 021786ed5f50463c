// What an expression in a script stands for, through constants, getters and small functions.

import type TS from 'typescript';

import { oneLine } from '../../../templates/text.mjs';
import type { TypeScript } from '../../config/typescript.mjs';
import { memoized, once } from '../../memoized.mjs';
import { isComputed, resultOf } from '../../program/getter-syntax.mjs';
import { isMacroKey, macroOf } from '../../program/macros.mjs';
import { accessAt, bodyOf, wrappedBy } from '../../program/nodes.mjs';
import type { TagTypes } from '../tag-types.mjs';
import { isAsWritten, argumentsOfGet, isReassigned } from './declarations.mjs';

export interface Term {
  /** Its spelling, if it is a path from the template. A getter that returns a path has that path's. */
  id?: string | undefined;
  /** The path as a template would write it. */
  name?: string | undefined;
  node: TS.Node;
  /** The members of its type. */
  types: () => TS.Type[];
  /** Those that it had before the template narrowed it. */
  declaredTypes?: () => TS.Type[];
  /** The code that gives its value, if that is known and is no path. */
  value?: Code | undefined;
  /** The getter or the call that leads to that code. */
  via?: TS.Node | undefined;
  /** The call that it is the result of, which may be that of a guard. */
  call?: { node: TS.CallExpression; callee: Term; args: Argument[] } | undefined;
  /** The getters, fields or functions that it may be, or that it calls. */
  functions?: Code[] | undefined;
  /** What it is a property of. */
  owner?: Term;
  /** The value that it is plain data in: `this.state` and the keys `.open`, for `this.state.open`. */
  partOf?: { term: Term; keys: string } | undefined;
}

/** It is worked out only if the body uses it. */
export type Argument = () => Term;

/** A node, and what `this` and the parameters stand for there. */
export interface Code {
  node: TS.Node;
  self?: Term | undefined;
  given?: ReadonlyMap<TS.Node, Argument | undefined>;
  /** Whether other members of the union that `self` is have other code in its place. */
  differs?: boolean;
}

const DEEPEST_CALL = 50;

/** There is one for each snapshot, so that all the templates that use a getter share the work. */
export class Terms {
  readonly #properties = new Map<string, Term>();
  /** The declarations and calls that are being worked out, so that a circle ends. */
  readonly #entered: TS.Node[] = [];

  #typeCount = 0;
  readonly #numberOf = memoized<TS.Type, number>(() => this.#typeCount++);
  readonly #isReassigned = memoized((node: TS.Node) => isReassigned(this.ts, node));

  constructor(
    readonly ts: TypeScript,
    readonly checker: TS.TypeChecker,
    readonly tagTypes: TagTypes,
  ) {}

  // The compiler works out an expression afresh each time that it is asked.
  readonly typesAt = memoized((node: TS.Node) =>
    this.tagTypes.membersOf(this.checker.getTypeAtLocation(node)),
  );

  isObject({ types }: Term): boolean {
    return types().some((type) => this.tagTypes.isObject(type));
  }

  /** What a helper's name stands for. A global has only its type in Glint's registry to go by. */
  functionsAt(node: TS.Node): Code[] | undefined {
    if (this.ts.isIdentifier(node)) return this.of({ node }).functions;

    const declaration = this.checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration;
    return declaration && [{ node: declaration }];
  }

  of(code: Code): Term {
    const { ts, checker } = this;
    const { node, self } = code;
    const at = (inner: TS.Node): Term => this.of({ ...code, node: inner });
    const plain: Term = { node, types: () => this.typesAt(node), value: code };

    const access = accessAt(ts, node);
    if (access?.owner.kind === ts.SyntaxKind.SuperKeyword) {
      const inherited = this.#declarationOf(checker.getSymbolAtLocation(access.name));
      return { ...plain, value: undefined, functions: inherited && [{ node: inherited, self }] };
    }
    if (access) return this.property(at(access.owner), access.name.text, node);
    if (self && isMacroKey(ts, node)) return this.path(self, node.text, node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return self ?? plain;
    if (ts.isFunctionLike(node)) return { ...plain, functions: [code] };

    if (ts.isCallExpression(node)) {
      const callee = at(node.expression);
      const receiver = accessAt(ts, node.expression)?.owner;
      const [owner, key, ...more] = argumentsOfGet(ts, checker, node, receiver);
      if (owner && key && ts.isStringLiteralLike(key) && more.length === 0)
        return this.path(at(owner), key.text, node);

      const args = node.arguments.map((one) => once(() => at(one)));
      return { ...this.call(callee, args, plain), call: { node, callee, args } };
    }

    // A cast to a wider type only quiets the compiler.
    if (ts.isAssertionExpression(node)) {
      const inner = at(node.expression);
      const isNarrower = (type: TS.Type): boolean =>
        !(type.flags & ts.TypeFlags.Any) &&
        inner.types().some((one) => checker.isTypeAssignableTo(type, one));
      return { ...inner, types: () => (plain.types().some(isNarrower) ? plain : inner).types() };
    }

    const wrapped = wrappedBy(ts, node);
    if (wrapped) return at(wrapped);

    const symbol = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const declaration = symbol ? this.#declarationOf(symbol) : undefined;
    return (declaration && this.#declared(declaration, code)) ?? plain;
  }

  /** As Ember's `get`. A proxy hands a key on to its content, which may not be there yet. */
  path(owner: Term, keys: string, node: TS.Node): Term {
    return keys.split('.').reduce((term, key) => {
      const has = (name: string): boolean => term.types().some((one) => one.getProperty(name));
      if (has(key) || !has('content')) return this.property(term, key, node);

      const { types } = this.property(term, 'content', node);
      return { ...this.property({ ...term, types }, key, node), value: undefined, call: undefined };
    }, owner);
  }

  /** A property is looked up on its owner's own type, which may narrow or override what a base class has. */
  property(owner: Term, key: string, node: TS.Node): Term {
    const { ts, checker, tagTypes } = this;
    const members = owner.types().filter((type) => tagTypes.isObject(type));
    const own = members.map((type) => checker.getPropertyOfType(type, key));

    // The owner lacks a `#private` one, and one that only a test before it has shown.
    const isOwn = own.some(Boolean);
    const name = accessAt(ts, node)?.name;
    const symbols = isOwn || name?.text !== key ? own : [checker.getSymbolAtLocation(name)];
    const declarations = [...new Set(symbols.map((one) => this.#declarationOf(one)))];
    const types = (): TS.Type[] => {
      if (isOwn) return members.flatMap((type) => tagTypes.read(type, key));
      return ts.isStringLiteralLike(node) ? [] : this.typesAt(node);
    };

    const isShared = owner.id !== undefined && declarations.some(Boolean);
    const numbers = members.map(this.#numberOf);
    const place = [owner.id, owner.name, numbers, key, isOwn || name?.pos].join();
    const term = this.#properties.get(place) ?? this.#workOut(owner, key, node, declarations);
    if (isShared) this.#properties.set(place, term);

    const isData = !declarations.some((one) => one && ts.isClassElement(one));
    const isAlias = term.id !== (owner.id && `${owner.id}.${key}`);
    return {
      ...term,
      types,
      owner,
      node: isAlias ? term.node : node,
      partOf: isData ? { term: owner, keys: `.${key}` } : term.partOf,
    };
  }

  /** `whole` stands for the call if its result cannot be worked out. */
  call(callee: Term, args: Argument[], whole: Term): Term {
    const { ts } = this;
    const functions = (callee.functions ?? []).flatMap((code) => {
      if (!ts.isFunctionLike(code.node)) return [];

      const parameters = code.node.parameters.filter(
        (one) => !one.dotDotDotToken && one.name.getText() !== 'this',
      );
      const given = parameters.map((one, index) => [one, args[index]] as const);
      return { ...code, given: new Map([...(code.given ?? []), ...given]) };
    });

    const [only] = functions;
    const isPlain = only && functions.length === 1 && !ts.isGetAccessor(only.node);
    const result = isPlain ? this.#resultOf(only, whole.node) : undefined;
    if (result?.id) return result;
    return result?.value
      ? { ...result, types: ts.isBlock(result.node) ? whole.types : result.types, functions }
      : { ...whole, functions };
  }

  #workOut(owner: Term, key: string, node: TS.Node, all: (TS.Declaration | undefined)[]): Term {
    const { ts } = this;
    const hasCode = (one: TS.Node): boolean => ts.isFunctionLike(one) || isComputed(ts, one);
    const path: Term = {
      id: owner.id && `${owner.id}.${key}`,
      name: `${owner.name ?? shortTextOf(owner.node)}.${key}`,
      node,
      types: () => [],
      functions: all.flatMap((one) =>
        one && hasCode(one) ? { node: one, self: owner, differs: all.length > 1 } : [],
      ),
    };

    const [only, ...more] = all;
    if (!only || more.length > 0) return path;
    if (ts.isGetAccessor(only) || macroOf(ts, only)) {
      const result = this.#resultOf({ node: only, self: owner }, only);
      if (result?.id) return { ...result, name: path.name };
      return { ...path, value: result?.value, call: result?.call, via: only };
    }

    const { value, functions } = this.#declared(only, { node, self: owner }) ?? {};
    const isList = value && ts.isArrayLiteralExpression(value.node);
    return {
      ...path,
      functions: ts.isFunctionLike(value?.node) ? functions : path.functions,
      value: isList && this.#isConstant(only, owner) ? value : undefined,
    };
  }

  #resultOf(code: Code, via: TS.Node): Term | undefined {
    const { ts } = this;
    const node = isAsWritten(ts, code.node) ? resultOf(ts, code.node) : undefined;
    const result = this.#inside(via, code, node);
    return result && (result.id ? result : { ...result, via });
  }

  #inside(via: TS.Node, code: Code, node: TS.Node | undefined): Term | undefined {
    const entered = this.#entered;
    if (!node || entered.includes(via) || entered.length >= DEEPEST_CALL) return undefined;

    entered.push(via);
    try {
      return this.of({ ...code, node });
    } finally {
      entered.pop();
    }
  }

  #declared(declaration: TS.Node, code: Code): Term | undefined {
    const { ts } = this;
    if (this.#isReassigned(declaration)) return undefined;
    if (ts.isParameter(declaration)) return code.given?.get(declaration)?.();
    if (ts.isFunctionDeclaration(declaration)) return this.of({ ...code, node: declaration });

    if (ts.isBindingElement(declaration)) {
      const { parent: pattern, propertyName, name, dotDotDotToken } = declaration;
      const key = propertyName ?? name;
      const isNamed = ts.isObjectBindingPattern(pattern) && !dotDotDotToken && ts.isIdentifier(key);
      const owner = this.#declared(pattern.parent, code);
      return owner && isNamed ? this.property(owner, key.text, name) : undefined;
    }

    const hasInitializer =
      ts.isPropertyDeclaration(declaration) ||
      ts.isPropertyAssignment(declaration) ||
      ts.isVariableDeclaration(declaration);
    let value: TS.Node | undefined = hasInitializer ? declaration.initializer : undefined;
    if (ts.isShorthandPropertyAssignment(declaration)) value = declaration;
    if (ts.isExportAssignment(declaration)) value = declaration.expression;
    return isAsWritten(ts, declaration) ? this.#inside(declaration, code, value) : undefined;
  }

  /** The one that says what a value is, which an overload or a setter does not. */
  #declarationOf(symbol: TS.Symbol | undefined): TS.Declaration | undefined {
    const { ts, checker } = this;
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
    const written = target?.declarations?.find((one) => bodyOf(ts, one) && !ts.isSetAccessor(one));
    return written ?? target?.valueDeclaration;
  }

  #isConstant(declaration: TS.Declaration, owner: Term): boolean {
    const { ts } = this;
    const isReadonly = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0;
    return isReadonly || (!owner.id && !ts.isPropertyDeclaration(declaration));
  }
}

/** `this.orders.find(…)`, for a call with any arguments. */
export function shortTextOf(node: TS.Node): string {
  return oneLine(node.getText().replace(/(?<=\w)\(.+\)/s, '(…)'));
}
