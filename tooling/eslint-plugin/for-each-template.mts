// Hands a file's templates to a rule, and the rule's findings to ESLint.

import type { AST as ESLint, Rule, Scope } from 'eslint';

import type { Edit } from '../rewrites/edits.mjs';
import { addImports } from '../rewrites/imports.mjs';
import type { Rewrite } from '../rewrites/rewrite.mjs';
import { isFrom, TRUSTED_PACKAGES } from '../templates/names.mjs';
import { toImport, type Import } from '../templates/script.mjs';
import type { AST, Template } from '../templates/template.mjs';
import { locator } from '../templates/text.mjs';
import { parseTemplate } from './parsers.mjs';

/** With no types to go by, a global `eq` is taken to be `===`. */
export function forEachTemplate(
  { filename, sourceCode }: Rule.RuleContext,
  eqFrom: string[],
  check: (template: Template) => void,
): Rule.RuleListener {
  const { text } = sourceCode;

  function visit(start: number, end: number, script: Template['script']): void {
    check({
      root: parseTemplate(text.slice(start, end)),
      text,
      rangeOf: locator(text, start),
      parse: parseTemplate,
      script,
      trusts: (_, module) =>
        module === undefined || isFrom(module, [...TRUSTED_PACKAGES, ...eqFrom]),
    });
  }

  const visitWhole = (): void => visit(0, text.length, undefined);
  if (filename.endsWith('.hbs')) return { Program: visitWhole };
  // An app may give the parser for .hbs to files of another name.
  if (!/\.g[jt]s$/.test(filename)) return { 'Program > GlimmerTemplate': visitWhole };

  return {
    GlimmerTemplate(node: Rule.Node) {
      const [start, end] = node.range ?? [0, 0];
      visit(text.indexOf('>', start) + 1, text.lastIndexOf('</', end), {
        imports: sourceCode.ast.body.flatMap(fromEstree),
        declares: (name) => declares(sourceCode.getScope(node), name),
      });
    },
  };
}

export function locationOf(
  { sourceCode }: Rule.RuleContext,
  { rangeOf }: Template,
  node: AST.Node,
): ESLint.SourceLocation {
  const [start, end] = rangeOf(node);
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

export function fixFor({ text, script }: Template, { edits, imports }: Rewrite): Edit[] {
  return [...addImports(text, script?.imports ?? [], imports), ...edits];
}

function declares(scope: Scope.Scope | null, name: string): boolean {
  const definition = scope?.set.get(name)?.defs[0];
  if (!definition) return scope !== null && declares(scope.upper, name);
  return (
    definition.type !== 'ImportBinding' || [definition.node, definition.parent].some(isTypeOnly)
  );
}

function fromEstree(statement: ESLint.Program['body'][number]): Import | [] {
  if (statement.type !== 'ImportDeclaration') return [];

  const names = statement.specifiers.map((specifier) => {
    const { local, range = [0, 0] } = specifier;
    const name = { local: local.name, range, isTypeOnly: [statement, specifier].some(isTypeOnly) };
    if (specifier.type === 'ImportDefaultSpecifier') return { ...name, exported: 'default' };
    if (specifier.type === 'ImportNamespaceSpecifier') return { ...name, exported: '*' };

    const { imported } = specifier;
    return { ...name, exported: 'name' in imported ? imported.name : String(imported.value) };
  });
  return toImport(String(statement.source.value), statement.range ?? [0, 0], names);
}

function isTypeOnly(node: object): boolean {
  return 'importKind' in node && node.importKind === 'type';
}
