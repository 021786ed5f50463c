// What a name in a template stands for.

import type { Rule, Scope } from 'eslint';

import { forESLint, type Node } from './ast.mjs';

export const ADDON = 'ember-variants';

// The packages whose helpers of these names are known to mean `===`, `!==`, `||` and `&&`.
const COMPARISON_PACKAGES = ['ember-truth-helpers', '@ember/helper'];

export function isLooseMode(context: Rule.RuleContext): boolean {
  return !/\.g[jt]s$/.test(context.filename);
}

export function dasherize(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The block parameter or JavaScript variable that `name` means at `node`, if any. */
export function lookUp(
  context: Rule.RuleContext,
  node: Node,
  name: string,
): Scope.Variable | undefined {
  let scope: Scope.Scope | null = context.sourceCode.getScope(forESLint(node));
  for (; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.defs.length) return variable;
  }
  return undefined;
}

/** The dasherized name of the keyword or comparison helper that a path means, if it means one. */
export function builtInName(context: Rule.RuleContext, path: Node): string | undefined {
  return helperName(context, path, COMPARISON_PACKAGES, true);
}

/** The dasherized name of the helper of ours that a path means, if it means one. */
export function addonName(context: Rule.RuleContext, path: Node): string | undefined {
  return helperName(context, path, [ADDON], isLooseMode(context));
}

function helperName(
  context: Rule.RuleContext,
  path: Node,
  packages: string[],
  isGlobal: boolean,
): string | undefined {
  if (path.type !== 'GlimmerPathExpression' || path.head.type !== 'VarHead') return undefined;

  const { name = '' } = path.head;
  const variable = lookUp(context, path, name);
  if (variable) return importedName(variable, path.tail, packages);
  return isGlobal && path.tail.length === 0 ? name : undefined;
}

/** The dasherized name under which one of `packages` exports what `variable.tail` holds. */
export function importedName(
  variable: Scope.Variable,
  tail: string[],
  packages: string[],
): string | undefined {
  const [definition] = variable.defs;
  if (definition?.type !== 'ImportBinding') return undefined;

  const { node, parent } = definition;
  if (isTypeOnly(node) || isTypeOnly(parent)) return undefined;

  const [name, ...rest] =
    node.type === 'ImportNamespaceSpecifier'
      ? tail
      : [node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default', ...tail];
  const [from = '', module] = String(parent.source.value).split('/helpers/');

  if (name === undefined || rest.length > 0 || !packages.includes(from)) return undefined;
  if (module === undefined) return dasherize(name);
  return name === 'default' ? module : undefined;
}

export function isTypeOnly(node: object): boolean {
  return 'importKind' in node && node.importKind === 'type';
}

function nameOf(node: { name: string } | { value?: unknown }): string {
  return 'name' in node ? node.name : String(node.value);
}
