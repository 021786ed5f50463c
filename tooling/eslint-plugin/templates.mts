// Hands a file's templates to a rule, and the rule's findings to ESLint.

import type { AST as ESLint, Rule, Scope } from 'eslint';

import type { Edit } from '../chains/edits.mjs';
import { addImports, type Import } from '../chains/imports.mjs';
import { isWithin, TRUSTED_PACKAGES } from '../chains/names.mjs';
import { locator, type AST, type Template } from '../chains/template.mjs';
import type { Rewrite } from '../chains/write-test.mjs';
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
      script,
      trusts: (_, module) =>
        module === undefined || isWithin(module, [...TRUSTED_PACKAGES, ...eqFrom]),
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
        imports: importsIn(sourceCode.ast),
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
  if (definition)
    return (
      definition.type !== 'ImportBinding' ||
      isTypeOnly(definition.node) ||
      isTypeOnly(definition.parent)
    );
  return scope !== null && declares(scope.upper, name);
}

function importsIn({ body }: ESLint.Program): Import[] {
  return body
    .filter((statement) => statement.type === 'ImportDeclaration')
    .map((statement) => ({
      module: String(statement.source.value),
      range: statement.range ?? [0, 0],
      size: statement.specifiers.length,
      names: statement.specifiers
        .filter((specifier) => !isTypeOnly(statement) && !isTypeOnly(specifier))
        .map((specifier) => ({
          local: specifier.local.name,
          exported:
            specifier.type === 'ImportSpecifier'
              ? String(
                  'name' in specifier.imported ? specifier.imported.name : specifier.imported.value,
                )
              : specifier.type === 'ImportDefaultSpecifier'
                ? 'default'
                : '*',
          range: specifier.range ?? [0, 0],
        })),
    }));
}

function isTypeOnly(node: object): boolean {
  return 'importKind' in node && node.importKind === 'type';
}
