// Follows a helper's symbol to its declaration, through the app's own index files and constants.

import type TS from 'typescript';

import { ADDON, isFrom, TRUSTED_PACKAGES } from '../../templates/names.mjs';
import type { Export } from '../../templates/script.mjs';
import type { TypeScript } from '../config/typescript.mjs';
import { folderOf, isWithin } from '../files/paths.mjs';
import { isConst, specifierOf } from '../program/nodes.mjs';
import type { Snapshot } from '../program/snapshot.mjs';

/** The export that a path such as `is` or `helpers.eq` stands for, in some code. */
export function exportAt(snapshot: Snapshot, scope: TS.Node, path: string): Export | undefined {
  const { ts } = snapshot.project;
  const checker = snapshot.program.getTypeChecker();
  const [head = '', ...tail] = path.split('.');

  let symbol = checker.resolveName(head, scope, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);
  for (const name of tail) symbol = symbol && checker.getTypeOfSymbol(symbol).getProperty(name);

  let found: Export | undefined;
  const steps = new Set(symbol && [symbol]);
  for (const step of steps) {
    const [declaration] = step.declarations ?? [];
    if (!declaration) break;

    const module = knownModuleOf(snapshot, step);
    if (module) return { module, exported: step.name };

    // A package with no types is known only by the import that names it.
    const { fileName } = declaration.getSourceFile();
    found = importOf(ts, declaration) ?? { module: fileName, exported: step.name };

    const isAlias = step.flags & ts.SymbolFlags.Alias;
    const next = isAlias
      ? checker.getImmediateAliasedSymbol(step)
      : valueOf(ts, checker, declaration);
    if (next) steps.add(next);
  }
  return found;
}

/** The module that declares a symbol, if that is ours or is in a trusted package. */
export function knownModuleOf(snapshot: Snapshot, symbol: TS.Symbol): string | undefined {
  const { ts, config } = snapshot.project;
  const [declaration] = symbol.declarations ?? [];
  const file = declaration?.getSourceFile().fileName ?? '';
  const ambient = ts.findAncestor(declaration, ts.isModuleDeclaration)?.name.text;
  if (ambient && isFrom(ambient, TRUSTED_PACKAGES)) return ambient;

  // Our own package may be linked, and not installed.
  const main = snapshot.resolver.resolve(ADDON, config.file)?.resolvedFileName;
  const own =
    main && isWithin(file, [folderOf(main)])
      ? ADDON
      : [ADDON, ...TRUSTED_PACKAGES].find((name) => file.includes(`/node_modules/${name}/`));
  return own && `${own}/helpers${file.slice(file.lastIndexOf('/'))}`;
}

/** What an import or a re-export names. */
function importOf(ts: TypeScript, node: TS.Node): Export | undefined {
  const module = specifierOf(ts, node)?.text;
  const name = ts.isImportOrExportSpecifier(node) ? (node.propertyName ?? node.name) : undefined;
  return module ? { module, exported: name?.text ?? 'default' } : undefined;
}

/** `eq`, for `const is = eq` and for `{ is: eq }`. */
function valueOf(ts: TypeScript, checker: TS.TypeChecker, node: TS.Node): TS.Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node))
    return checker.getShorthandAssignmentValueSymbol(node);

  const value = ts.isPropertyAssignment(node) || isConst(ts, node) ? node.initializer : undefined;
  return value && checker.getSymbolAtLocation(value);
}
