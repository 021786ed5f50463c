// How a fix comes to use one of our helpers.

import type { Rule, SourceCode } from 'eslint';

import { lineEnding, type Node } from './ast.mjs';
import { ADDON, dasherize, importedName, isLooseMode, isTypeOnly, lookUp } from './scope.mjs';

export interface Reference {
  /** What to write in the template. */
  name: string;
  /** The import, if one is needed. */
  fixes: Rule.Fix[];
}

/** How to refer to a helper at `node`, or `undefined` if its name means something else there. */
export function referTo(
  context: Rule.RuleContext,
  node: Node,
  helper: 'isVariant' | 'assertNever',
): Reference | undefined {
  const global = dasherize(helper);
  if (isLooseMode(context)) {
    return lookUp(context, node, global) ? undefined : { name: global, fixes: [] };
  }

  const imported = context.sourceCode.scopeManager.scopes
    .flatMap(({ variables }) => variables)
    .find(
      (variable) =>
        importedName(variable, [], [ADDON]) === global &&
        lookUp(context, node, variable.name) === variable,
    );
  if (imported) return { name: imported.name, fixes: [] };

  return lookUp(context, node, helper)
    ? undefined
    : { name: helper, fixes: [addImport(context.sourceCode, helper)] };
}

export function insert(at: number, text: string): Rule.Fix {
  return { range: [at, at], text };
}

function addImport(source: SourceCode, helper: string): Rule.Fix {
  const imports = source.ast.body.filter((statement) => statement.type === 'ImportDeclaration');
  const sibling = imports
    .filter((statement) => statement.source.value === ADDON && !isTypeOnly(statement))
    .flatMap(({ specifiers }) => specifiers)
    .findLast(({ type }) => type === 'ImportSpecifier');
  if (sibling?.range) return insert(sibling.range[1], `, ${helper}`);

  const last = imports.at(-1);
  const quote = last?.source.raw?.[0] ?? "'";
  const semicolon = !last || source.getText(last).endsWith(';') ? ';' : '';
  const statement = `import { ${helper} } from ${quote}${ADDON}${quote}${semicolon}`;
  const newline = lineEnding(source);
  if (!last) return insert(startOfCode(source), statement + newline);

  // A comment at the end of the line stays with its import.
  const end =
    source.getCommentsAfter(last).findLast(({ loc }) => loc?.start.line === last.loc?.end.line) ??
    last;
  return insert(end.range?.[1] ?? 0, newline + statement);
}

// Above the first statement and its comments, but below any that speak for the whole file.
function startOfCode(source: SourceCode): number {
  const start = source.ast.body[0]?.range?.[0] ?? 0;
  const comments = source.getAllComments().filter(({ range }) => range && range[1] <= start);
  const header = comments.findLastIndex(({ value }) =>
    /@ts-(no)?check|@glint-nocheck|@license|eslint-disable(?!-)/.test(value),
  );

  return comments[header + 1]?.range?.[0] ?? start;
}
