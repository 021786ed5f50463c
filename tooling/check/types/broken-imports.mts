// Finds the import that left an expression without a type. It follows only what the type is made
// from, so that a broken import beside it is not blamed.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { isInstalled } from '../files/paths.mjs';
import { accessAt } from './nodes.mjs';

export interface Suspect {
  specifier: TS.StringLiteralLike;
  /** The import or export of a name that the module lacks, if the module itself is there. */
  name?: TS.Node;
}

// Glint reads these from a signature, where no expression names them.
const SIGNATURE_KEYS = ['Args', 'Named', 'Positional', 'Blocks', 'Params', 'Return'];

/** The imports that the type of an expression, or of these keys of it, would have come from. */
export function suspectsBehind(
  ts: TypeScript,
  checker: TS.TypeChecker,
  expression: TS.Node,
  keys: string[],
): Suspect[] {
  const unresolved: Suspect[] = [];
  const unexported: Suspect[] = [];
  const queue = new Set([expression]);

  // A member of a type is followed only once something reads a property of that name.
  const asked = new Set([...SIGNATURE_KEYS, ...keys]);
  const members: { name: string; node: TS.Node }[] = [];
  let isAnyAsked = false;

  function follow(...nodes: (TS.Node | undefined)[]): void {
    for (const node of nodes) if (node) queue.add(node);
  }

  function followSymbol(symbol: TS.Symbol | undefined): void {
    const all = symbol?.declarations ?? [];
    follow(...all.filter((node) => !isInstalled(node.getSourceFile().fileName)));
  }

  function ask(name?: string): void {
    if (name === undefined) isAnyAsked = true;
    else asked.add(name);
    for (const member of members) if (isAnyAsked || member.name === name) follow(member.node);
  }

  function followMembers(all: readonly TS.NamedDeclaration[]): void {
    for (const node of all) {
      if (ts.isClassStaticBlockDeclaration(node) || ts.isConstructorDeclaration(node)) continue;
      if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) continue;

      const name = node.name?.getText().replace(/^['"]|['"]$/g, '');
      if (name === undefined || isAnyAsked || asked.has(name)) follow(node);
      else members.push({ name, node });
    }
  }

  /** Gives the module, and notes the specifier if there is none. */
  function followModule(specifier: TS.Node | undefined): TS.Symbol | undefined {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;

    const module = checker.getSymbolAtLocation(specifier);
    if (!module) unresolved.push({ specifier });
    return module;
  }

  function followAlias(node: TS.NamedDeclaration): void {
    const statement = ts.findAncestor(node, ts.isStatement);
    const isFrom =
      statement && (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement));
    const specifier = isFrom ? statement.moduleSpecifier : undefined;
    const module = followModule(specifier);

    const alias = node.name && checker.getSymbolAtLocation(node.name);
    const isAlias = alias && alias.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? checker.getImmediateAliasedSymbol(alias) : undefined;
    if (target?.declarations) return followSymbol(target);

    followSymbol(module);
    if (module && specifier && ts.isStringLiteralLike(specifier))
      unexported.push({ specifier, name: node });
  }

  // The owner matters only if the property is missing, or takes its type from the owner's arguments.
  function followProperty(owner: TS.Node, name: TS.MemberName | TS.StringLiteralLike): void {
    const property = checker.getSymbolAtLocation(name);
    ask(name.text);
    followSymbol(property);
    if (property?.declarations?.some((node) => isGeneric(typeOf(node))) === false) return;

    follow(owner);
    const types = new Set([checker.getTypeAtLocation(owner).getNonNullableType()]);
    for (const type of property ? [] : types) {
      followSymbol(type.getSymbol());
      for (const base of type.getBaseTypes() ?? []) types.add(base);
    }
  }

  // A parameter with no annotation takes its type from the call that its function is passed to.
  function followContext({ parent: callback }: TS.ParameterDeclaration): void {
    let node = callback.parent;
    for (; ts.isExpression(node); node = node.parent) {
      if (ts.isCallExpression(node)) follow(node.expression, ...node.arguments);
      follow(typeOf(node));
    }
    follow(typeOf(node));
  }

  function followReturns(node: TS.Node): void {
    if (ts.isReturnStatement(node)) follow(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(followReturns);
  }

  function typeOf(node: TS.Node & { type?: TS.TypeNode | undefined }): TS.Node | undefined {
    const isConst = node.type && ts.isConstTypeReference(node.type);
    return isConst ? undefined : (node.type ?? ts.getJSDocType(node));
  }

  function isGeneric(node: TS.Node | undefined): boolean {
    if (!node) return false;
    const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter) return true;
    return node.forEachChild(isGeneric) ?? false;
  }

  function step(node: TS.Node): void {
    const access = accessAt(ts, node);
    if (access) return followProperty(access.owner, access.name);
    if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword)
      return followSymbol(checker.getSymbolAtLocation(node));
    if (ts.isShorthandPropertyAssignment(node))
      return followSymbol(checker.getShorthandAssignmentValueSymbol(node));
    if (ts.isStringLiteralLike(node)) return ask(node.text);

    if (ts.isImportOrExportSpecifier(node) || ts.isImportClause(node)) return followAlias(node);
    if (ts.isNamespaceImport(node) || ts.isNamespaceExport(node)) return followAlias(node);
    if (ts.isExportDeclaration(node)) return followSymbol(followModule(node.moduleSpecifier));
    if (ts.isSourceFile(node) || ts.isModuleBlock(node))
      return follow(
        ...node.statements.filter((one) => ts.isExportDeclaration(one) && !one.exportClause),
      );
    if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      followSymbol(followModule(node.argument.literal));
      return follow(node.qualifier, ...(node.typeArguments ?? []));
    }

    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
      follow(...(node.heritageClauses ?? []), ...(node.typeParameters ?? []));
      return followMembers(node.members);
    }
    if (ts.isTypeLiteralNode(node)) return followMembers(node.members);
    if (ts.isObjectLiteralExpression(node)) return followMembers(node.properties);
    if (ts.isIndexedAccessTypeNode(node) && !ts.isLiteralTypeNode(node.indexType)) ask();

    if (ts.isBindingElement(node)) {
      ask((node.propertyName ?? node.name).getText());
      return follow(node.parent.parent);
    }
    if (ts.isConditionalExpression(node)) return follow(node.whenTrue, node.whenFalse);
    if (ts.isCallExpression(node)) {
      const signatures = checker
        .getTypeAtLocation(node.expression)
        .getNonNullableType()
        .getCallSignatures();
      const isInferred = signatures.some(({ typeParameters }) => typeParameters?.length);
      return follow(node.expression, ...(node.typeArguments ?? (isInferred ? node.arguments : [])));
    }

    // What has an annotation has that type, whatever its value is.
    const annotation =
      ts.isTypeNode(node) || ts.isSatisfiesExpression(node) ? undefined : typeOf(node);
    if (annotation && !ts.isTypeAliasDeclaration(node)) return follow(annotation);
    if (ts.isParameter(node) && !node.initializer) return followContext(node);
    if (ts.isFunctionLike(node)) {
      const body = 'body' in node ? node.body : undefined;
      return body && ts.isBlock(body) ? followReturns(body) : follow(body);
    }
    node.forEachChild((child) => void (ts.isDecorator(child) || follow(child)));
  }

  for (const node of queue) step(node);
  return [...unresolved, ...unexported];
}
