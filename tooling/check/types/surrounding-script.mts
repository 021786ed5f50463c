// The TypeScript round a template: its imports and its variables.

import type TS from 'typescript';

import { toImport, type Import, type Script } from '../../templates/script.mjs';
import type { Range } from '../../templates/text.mjs';
import type { TypeScript } from '../config/typescript.mjs';
import { isInSpan, type Span } from '../glint/adapter.mjs';
import { nodeAt } from '../program/nodes.mjs';

/** The code that a template stands in. Its block parameters are its own business, and are not in scope. */
export function scopeOf(source: TS.SourceFile, span: Span): TS.Node {
  const middle = span.transformedStart + (span.mapping.transformedRange.end >> 1);
  let outside = nodeAt(source, middle, middle);
  while (outside.parent && outside.getStart() > span.transformedStart) outside = outside.parent;
  return outside;
}

/** `offsetOf` takes an offset in the TypeScript, outside any template, to the same place in the file. */
export function scriptAround(
  ts: TypeScript,
  checker: TS.TypeChecker,
  scope: TS.Node,
  offsetOf: (offset: number) => number,
): Script {
  const rangeOf = (node: TS.Node): Range => [offsetOf(node.getStart()), offsetOf(node.end - 1) + 1];
  return {
    imports: scope
      .getSourceFile()
      .statements.filter(ts.isImportDeclaration)
      .map((statement) => fromTypeScript(ts, statement, rangeOf)),

    declares(name) {
      const symbol = checker.resolveName(name, scope, ts.SymbolFlags.Value, true);
      return symbol !== undefined && !(symbol.flags & ts.SymbolFlags.Alias);
    },
  };
}

function fromTypeScript(
  ts: TypeScript,
  statement: TS.ImportDeclaration,
  rangeOf: (node: TS.Node) => Range,
): Import {
  const { name, namedBindings, isTypeOnly = false } = statement.importClause ?? {};
  const named = (node: TS.Node, local: TS.Identifier, exported: string, isType = false) => ({
    local: local.text,
    exported,
    range: rangeOf(node),
    isTypeOnly: isTypeOnly || isType,
  });

  const names = name ? [named(name, name, 'default')] : [];
  if (namedBindings && ts.isNamespaceImport(namedBindings)) {
    names.push(named(namedBindings, namedBindings.name, '*'));
  } else {
    for (const one of namedBindings?.elements ?? [])
      names.push(named(one, one.name, (one.propertyName ?? one.name).text, one.isTypeOnly));
  }
  return toImport(statement.moduleSpecifier.getText().slice(1, -1), rangeOf(statement), names);
}

/** How often each name is read in a script, outside its imports and its templates. */
export function usesOutsideTemplates(
  ts: TypeScript,
  source: TS.SourceFile,
  spans: Span[],
): string[] {
  const uses: string[] = [];
  const isInTemplate = ({ end }: TS.Node): boolean => spans.some((span) => isInSpan(span, end - 1));

  function visit(node: TS.Node): void {
    if (ts.isIdentifier(node) && !isInTemplate(node)) uses.push(node.text);
    else if (!ts.isImportDeclaration(node)) node.forEachChild(visit);
  }
  source.forEachChild(visit);
  return uses;
}
