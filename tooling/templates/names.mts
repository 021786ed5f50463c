// What a name in a template stands for.

import type { Locals } from './scopes.mjs';
import type { AST, Template } from './template.mjs';

export const ADDON = 'ember-variants';

/** The packages whose `eq`, `not-eq`, `not`, `or` and `and` are known. */
export const TRUSTED_PACKAGES = ['ember-truth-helpers', '@ember/helper'];

/** A file with a test has one of these, in the test or in its import. Most files have none. */
export const NAMES_OF_TESTS =
  /\b(n?eq|not-?eq|helpers\/(not-)?equal|(is|filter|render)-?variant|match(-?value)?)\b/i;

const COMPARISONS = /^(eq|neq|not-eq|not|or|and)$/;

// Before version 4, ember-truth-helpers named two modules unlike their helpers.
const RENAMED = new Map([
  ['ember-truth-helpers/helpers/equal', 'eq'],
  ['ember-truth-helpers/helpers/not-equal', 'not-eq'],
]);

export interface Helper {
  /** What it is called where it comes from, dasherized. */
  name: string;
  /** What it is called here. */
  local: string;
  /** Whether it is one of ours. */
  isOurs: boolean;
  /** Whether it is a keyword, or is known to do what Ember's helper of that name does. */
  isTrusted: () => boolean;
}

export type OurHelper = 'isVariant' | 'assertNever' | 'tagOf' | 'match' | 'matchValue';

/** Whether a module is one of these packages or modules, or is under one. */
export function isFrom(module: string, packages: readonly string[]): boolean {
  return packages.some((name) => `${module}/`.startsWith(`${name}/`));
}

/** What the path of a call, or the tag of an element, invokes. */
export function helperAt(template: Template, locals: Locals, node: AST.Node): Helper | undefined {
  const [local, ...tail] = namesIn(node);
  if (local === undefined || locals.has(local)) return undefined;

  const { script, trusts } = template;
  const isDeclared = script?.declares(local);
  for (const { module, names } of script && !isDeclared ? script.imports : []) {
    const imported = names.find((name) => name.local === local);
    if (!imported) continue;

    const [exported, ...rest] = imported.exported === '*' ? tail : [imported.exported, ...tail];
    if (exported === undefined || rest.length > 0) return undefined;

    const isOurs = isFrom(module, [ADDON]);
    const original = exported === 'default' ? nameOfModule(module) : dasherize(exported);
    // In a module that we do not know, the name that it was given here may be all there is to go by.
    const isKnown = isOurs || isFrom(module, TRUSTED_PACKAGES) || COMPARISONS.test(original);
    const name = isKnown ? original : dasherize(local);
    return { name, local, isOurs, isTrusted: () => COMPARISONS.test(name) && trusts(name, module) };
  }

  if (tail.length > 0) return undefined;
  const name = isDeclared || node.type === 'ElementNode' ? dasherize(local) : local;
  const isTrusted = (): boolean =>
    !isDeclared && (!COMPARISONS.test(name) || trusts(name, undefined));
  return { name, local, isOurs: !script, isTrusted };
}

/** What to write for a helper of ours, or `undefined` if its name means something else here. */
export function nameFor(
  { script, overrides }: Template,
  locals: Locals,
  helper: OurHelper,
): { name: string; needsImport: boolean } | undefined {
  const global = dasherize(helper);
  if (!script)
    return locals.has(global) || overrides?.(global)
      ? undefined
      : { name: global, needsImport: false };

  const isFree = (name: string): boolean => !locals.has(name) && !script.declares(name);
  const imported = script.imports.flatMap(({ module, names }) =>
    names.map((name) => ({ ...name, module })),
  );
  for (const { module, exported, local } of imported.filter(({ local }) => isFree(local))) {
    if (module === ADDON && exported === '*')
      return { name: `${local}.${helper}`, needsImport: false };
    if (
      module === ADDON
        ? exported === helper
        : module === `${ADDON}/helpers/${global}` && exported === 'default'
    )
      return { name: local, needsImport: false };
  }

  const isTaken = !isFree(helper) || imported.some(({ local }) => local === helper);
  return isTaken ? undefined : { name: helper, needsImport: true };
}

/** Whether `or` means Ember's here, or would once it was imported beside `eq`. */
export function canWriteOr({ script, trusts }: Template, locals: Locals): boolean {
  if (locals.has('or') || script?.declares('or')) return false;

  for (const { module, names } of script?.imports ?? []) {
    const imported = names.find(({ local }) => local === 'or');
    if (imported) return imported.exported === 'or' && trusts('or', module);
  }
  return trusts('or', undefined);
}

function dasherize(name: string): string {
  return name.replace(/(?<!^)[A-Z]/g, '-$&').toLowerCase();
}

function namesIn(node: AST.Node): string[] {
  if (node.type === 'ElementNode') return /^[A-Z]|\./.test(node.tag) ? node.tag.split('.') : [];
  if (node.type !== 'PathExpression' || node.head.type !== 'VarHead') return [];
  return [node.head.name, ...node.tail];
}

function nameOfModule(module: string): string {
  const stem = module.replace(/\.\w+$/, '');
  return RENAMED.get(stem) ?? dasherize(stem.replace(/^.*\//, ''));
}
