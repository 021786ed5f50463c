// The TypeScript round a template: its imports, its variables, and its nodes.

import type TS from 'typescript';

import type { Import, Script } from '../chains/imports.mjs';
import type { Span, TypeScript } from './glint/adapter.mjs';
import type { Project } from './project.mjs';

/** The smallest node that holds a range. */
export function nodeAt(node: TS.Node, start: number, end: number): TS.Node {
  const child = node.forEachChild((child) =>
    child.pos <= start && end <= child.end ? child : undefined,
  );
  return child ? nodeAt(child, start, end) : node;
}

export function scriptOf(
  { ts, program }: Project,
  source: TS.SourceFile,
  span: Span,
  text: string,
): Script {
  const at = span.transformedStart + (span.mapping.transformedRange.end >> 1);
  let imports: Import[] | undefined;

  return {
    get imports() {
      return (imports ??= importsIn(ts, text));
    },
    declares(name) {
      // Block parameters are the template's own business, so the search starts outside it.
      let node = nodeAt(source, at, at);
      while (node.parent && node.getStart() > span.transformedStart) node = node.parent;

      const symbol = program.getTypeChecker().resolveName(name, node, ts.SymbolFlags.Value, true);
      return symbol !== undefined && !(symbol.flags & ts.SymbolFlags.Alias);
    },
  };
}

// TypeScript cannot parse a `<template>`, so each is blanked out.
function importsIn(ts: TypeScript, text: string): Import[] {
  const blanked = text.replace(/<template>[^]*?<\/template>/g, ({ length }) => '0'.padEnd(length));
  const source = ts.createSourceFile('module.ts', blanked, ts.ScriptTarget.Latest);
  const rangeOf = (node: TS.Node): [number, number] => [node.getStart(source), node.end];

  return source.statements.filter(ts.isImportDeclaration).map((statement) => {
    const { name, namedBindings, isTypeOnly } = statement.importClause ?? {};
    const all = [
      ...(name ? [{ node: name, local: name.text, exported: 'default', isTypeOnly }] : []),
      ...(!namedBindings
        ? []
        : ts.isNamespaceImport(namedBindings)
          ? [{ node: namedBindings, local: namedBindings.name.text, exported: '*', isTypeOnly }]
          : namedBindings.elements.map((node) => ({
              node,
              local: node.name.text,
              exported: (node.propertyName ?? node.name).text,
              isTypeOnly: isTypeOnly || node.isTypeOnly,
            }))),
    ];

    return {
      module: statement.moduleSpecifier.getText(source).slice(1, -1),
      range: rangeOf(statement),
      size: all.length,
      names: all
        .filter((one) => !one.isTypeOnly)
        .map(({ node, local, exported }) => ({ local, exported, range: rangeOf(node) })),
    };
  });
}
