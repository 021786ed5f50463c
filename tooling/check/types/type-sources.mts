// Finds the code that an expression's type is made from. It follows nothing else, so that a fault
// beside that code is not blamed.

import type TS from 'typescript';

import type { Value } from '../../templates/template.mjs';
import { isInstalled } from '../files/paths.mjs';
import { accessAt, bodyOf, specifierOf } from '../program/nodes.mjs';
import type { Snapshot } from '../program/snapshot.mjs';

// Glint reads these from a signature, where no expression names them.
const SIGNATURE_KEYS = ['Args', 'Named', 'Positional', 'Blocks', 'Params', 'Return'];

/**
 * The nodes behind the type of an expression, or of these keys of it, the nearest first. Only with
 * `entersPackages` does it go on into what is installed.
 */
export function sourcesOfType(
  { project: { ts }, program }: Snapshot,
  expression: TS.Node,
  keys: string[],
  entersPackages = false,
): TS.Node[] {
  const checker = program.getTypeChecker();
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
    follow(...all.filter((node) => entersPackages || !isInstalled(node.getSourceFile().fileName)));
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

  function followModule(specifier: TS.Node | undefined): void {
    follow(specifier);
    followSymbol(specifier && checker.getSymbolAtLocation(specifier));
  }

  function followAlias(node: TS.NamedDeclaration): void {
    const alias = node.name && checker.getSymbolAtLocation(node.name);
    const isAlias = alias && alias.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? checker.getImmediateAliasedSymbol(alias) : undefined;
    if (target?.declarations) followSymbol(target);
    else followModule(specifierOf(ts, node));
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
    if (ts.isExportDeclaration(node)) return followModule(node.moduleSpecifier);
    if (ts.isSourceFile(node) || ts.isModuleBlock(node))
      return follow(
        ...node.statements.filter((one) => ts.isExportDeclaration(one) && !one.exportClause),
      );
    if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      followModule(node.argument.literal);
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
      const body = bodyOf(ts, node);
      return body && ts.isBlock(body) ? followReturns(body) : follow(body);
    }
    node.forEachChild((child) => void (ts.isDecorator(child) || follow(child)));
  }

  for (const node of queue) step(node);
  return [...queue];
}

/** The files of those sources that spell out one of these tags. If none does, any of them may. */
export function filesSpelling(snapshot: Snapshot, sources: TS.Node[], tags: Value[]): string[] {
  const { ts } = snapshot.project;
  const checker = snapshot.program.getTypeChecker();
  const isTag = (node: TS.Node | undefined): boolean =>
    node !== undefined && 'text' in node && tags.map(String).includes(String(node.text));
  const spells = (node: TS.Node): boolean | undefined => {
    if (ts.isEnumMember(node)) return tags.includes(checker.getConstantValue(node));
    if (ts.isLiteralExpression(node)) return isTag(node);
    // Under a guard, a member with no tag stands for one.
    if (node.parent && ts.isUnionTypeNode(node.parent) && !ts.isLiteralTypeNode(node))
      return tags.includes(checker.typeToString(checker.getTypeAtLocation(node)));
    return node.forEachChild(
      (one) => (ts.isTypeElement(one) || ts.isObjectLiteralElement(one)) && isTag(one.name),
    );
  };

  const nodes = sources.some(spells) ? sources.filter(spells) : sources;
  const names = new Set(nodes.map((node) => node.getSourceFile().fileName));
  return [...names].map((name) => snapshot.module(name)?.files[0] ?? name);
}
