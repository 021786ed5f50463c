// What an expression in a script stands for, through constants, getters and small functions.

import type TS from 'typescript';

import type { TypeScript } from '../../config/typescript.mjs';
import { accessAt, bodyOf, isConst, returnedBy, wrappedBy } from '../../program/nodes.mjs';
import type { TagTypes } from '../tag-types.mjs';

export interface Term {
  /** Its spelling, if it is a path from the template. A getter that returns a path has that path's. */
  id?: string | undefined;
  /** The path as a template would write it. */
  name?: string | undefined;
  node: TS.Node;
  /** The members of its type. */
  types: () => TS.Type[];
  /** The expression that gives its value, if that is known and is no path. */
  value?: Code | undefined;
  /** The getters or functions that it may be, or that it calls. */
  functions?: Code[] | undefined;
}

/** A node, and what `this` and the parameters stand for there. */
export interface Code {
  node: TS.Node;
  self?: Term | undefined;
  given?: ReadonlyMap<TS.Node, Term | undefined>;
  /** The declarations that were entered on the way, so that a circle ends. */
  entered: TS.Node[];
}

const DEEPEST_CALL = 50;

// Any other decorator may put something else in the place of what is written.
const PLAIN_DECORATORS = /^@(cached|computed|action|dependentKeyCompat)\b/;

export class Terms {
  constructor(
    private readonly ts: TypeScript,
    private readonly checker: TS.TypeChecker,
    private readonly tagTypes: TagTypes,
  ) {}

  typesAt(node: TS.Node): TS.Type[] {
    return this.tagTypes.membersOf(this.checker.getTypeAtLocation(node));
  }

  isObject({ types }: Term): boolean {
    return types().some((type) => this.tagTypes.isObject(type));
  }

  /** What a helper's name stands for. A global has only its type in Glint's registry to go by. */
  functionsAt(node: TS.Node): Code[] | undefined {
    if (this.ts.isIdentifier(node)) return this.of({ node, entered: [] }).functions;

    const declaration = this.checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration;
    return declaration && [{ node: declaration, entered: [] }];
  }

  of(code: Code): Term {
    const { ts, checker } = this;
    const { node } = code;
    const at = (inner: TS.Node): Term => this.of({ ...code, node: inner });
    const plain: Term = { node, types: () => this.typesAt(node), value: code };

    const access = accessAt(ts, node);
    if (access) return this.property(at(access.owner), access.name.text, node, code.entered);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return code.self ?? plain;
    if (ts.isFunctionLike(node)) return { ...plain, functions: [code] };
    if (ts.isCallExpression(node))
      return this.call(at(node.expression), node.arguments.map(at), plain);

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

  /** A property is looked up on its owner's own type, which may narrow or override what a base class has. */
  property(owner: Term, key: string, node: TS.Node, entered: TS.Node[] = []): Term {
    const { ts, checker, tagTypes } = this;
    const members = owner.types().filter((type) => tagTypes.isObject(type));
    const own = members.map((type) => checker.getPropertyOfType(type, key));

    // The owner lacks a `#private` one, and one that only a test before it has shown.
    const isOwn = own.some(Boolean);
    const name = accessAt(ts, node)?.name;
    const symbols = isOwn || name?.text !== key ? own : [checker.getSymbolAtLocation(name)];
    const declarations = [...new Set(symbols.map((one) => one && this.#declarationOf(one)))];
    const path: Term = {
      id: owner.id && `${owner.id}.${key}`,
      name: owner.name && `${owner.name}.${key}`,
      node,
      types: () =>
        isOwn ? members.flatMap((type) => tagTypes.read(type, key)) : this.typesAt(node),
      functions: declarations.flatMap((one) =>
        one && 'body' in one ? { node: one, self: owner, entered } : [],
      ),
    };

    const [only, ...more] = declarations;
    if (!only || more.length > 0) return path;
    if (!ts.isGetAccessor(only)) {
      const { value, functions = path.functions } =
        this.#declared(only, { node, self: owner, entered }) ?? {};
      const isList = value && ts.isArrayLiteralExpression(value.node);
      return {
        ...path,
        functions,
        value: isList && this.#isConstant(only, owner) ? value : undefined,
      };
    }

    const result = this.#resultOf({ node: only, self: owner, entered });
    return result?.id
      ? { ...result, name: path.name, types: path.types }
      : { ...path, value: result?.value };
  }

  /** `whole` stands for the call if its result cannot be worked out. */
  call(callee: Term, args: Term[], whole: Term): Term {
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
    return (isPlain ? this.#resultOf(only) : undefined) ?? { ...whole, functions };
  }

  /** The inside of a declaration, unless that is where we have come from. */
  enter(code: Code, declaration: TS.Node, node: TS.Node | undefined): Code | undefined {
    const { entered } = code;
    if (!node || entered.includes(declaration) || entered.length >= DEEPEST_CALL) return undefined;
    return { ...code, node, entered: [...entered, declaration] };
  }

  #resultOf(code: Code): Term | undefined {
    const { node } = code;
    const inside = this.#isAsWritten(node) && this.enter(code, node, returnedBy(this.ts, node));
    return inside ? this.of(inside) : undefined;
  }

  #declared(declaration: TS.Node, code: Code): Term | undefined {
    const { ts } = this;
    if (ts.isParameter(declaration)) return code.given?.get(declaration);
    if (ts.isFunctionDeclaration(declaration)) return this.of({ ...code, node: declaration });

    if (ts.isBindingElement(declaration)) {
      const { parent: pattern, propertyName, name, dotDotDotToken } = declaration;
      const key = propertyName ?? name;
      const isNamed = ts.isObjectBindingPattern(pattern) && !dotDotDotToken && ts.isIdentifier(key);
      const owner = this.#declared(pattern.parent, code);
      return owner && isNamed ? this.property(owner, key.text, name, code.entered) : undefined;
    }

    const isProperty =
      ts.isPropertyDeclaration(declaration) || ts.isPropertyAssignment(declaration);
    let value: TS.Node | undefined =
      isProperty || isConst(ts, declaration) ? declaration.initializer : undefined;
    if (ts.isShorthandPropertyAssignment(declaration)) value = declaration;
    if (ts.isExportAssignment(declaration)) value = declaration.expression;

    const inside = this.#isAsWritten(declaration)
      ? this.enter(code, declaration, value)
      : undefined;
    return inside && this.of(inside);
  }

  /** The one that says what a value is, which an overload or a setter does not. */
  #declarationOf(symbol: TS.Symbol): TS.Declaration | undefined {
    const { ts, checker } = this;
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const written = target.declarations?.find((one) => bodyOf(ts, one) && !ts.isSetAccessor(one));
    return written ?? target.valueDeclaration;
  }

  #isConstant(declaration: TS.Declaration, owner: Term): boolean {
    const { ts } = this;
    const isReadonly = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0;
    return isReadonly || (!owner.id && !ts.isPropertyDeclaration(declaration));
  }

  #isAsWritten(node: TS.Node): boolean {
    const { ts } = this;
    const modifiers = ts.canHaveModifiers(node) ? (node.modifiers ?? []) : [];
    return (
      !('asteriskToken' in node && node.asteriskToken) &&
      modifiers.every((one) =>
        ts.isDecorator(one)
          ? PLAIN_DECORATORS.test(one.getText())
          : one.kind !== ts.SyntaxKind.AsyncKeyword,
      )
    );
  }
}
