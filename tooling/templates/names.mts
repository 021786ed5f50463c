// What a name in a template stands for.

import type { Locals } from './scopes.mjs';
import type { Export, Script } from './script.mjs';
import { isCall, type AST, type Template } from './template.mjs';

export const ADDON = 'ember-variants';

/** The packages whose `eq`, `not-eq`, `not`, `or` and `and` are known. */
export const TRUSTED_PACKAGES = ['ember-truth-helpers', '@ember/helper'];

/** Most files with a test have one of these, in the test or in its import. See `mayBeTest` for the rest. */
export const NAMES_OF_TESTS =
  /\b(n?eq|not-?eq|helpers\/(not-)?equal|(is|filter|render)-?variant|match(-?value)?)\b/i;

const NO_TESTS =
  /^(if|unless|yield|and|or|not|fn|concat|array|hash|get|component|helper|modifier)$/;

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

/** Whether a node has the shape of a test or of arms, whatever its helper is called. */
export function mayBeTest(node: AST.Node): boolean {
  if (node.type === 'ElementNode')
    return node.attributes.some(({ name }) => name === '@components');
  if (!isCall(node) || node.params.length + node.hash.pairs.length < 2) return false;

  const name = namesIn(node.path).at(-1);
  const hasSubject = node.params.some(({ type }) => !type.endsWith('Literal'));
  return hasSubject && name !== undefined && !NO_TESTS.test(name);
}

/** Whether a node calls what may be the app's own function, with a path that it may test. */
export function mayCallTest(node: AST.Node): boolean {
  if (!isCall(node) || (node.type === 'MustacheStatement' && node.params.length === 0))
    return false;

  const [name, ...tail] = namesIn(node.path);
  if (name === undefined || tail.length > 0) return true;
  return !NO_TESTS.test(name) && node.params.some(({ type }) => !type.endsWith('Literal'));
}

/** What the path of a call, or the tag of an element, invokes. */
export function helperAt(template: Template, locals: Locals, node: AST.Node): Helper | undefined {
  const [local, ...tail] = namesIn(node);
  if (local === undefined || locals.has(local)) return undefined;

  const exported = exportedHelper(template, local, tail);
  if (exported || tail.length > 0) return exported;

  const { script, trusts } = template;
  const isDeclared = script?.declares(local);
  const name = isDeclared || node.type === 'ElementNode' ? dasherize(local) : local;
  const isTrusted = (): boolean =>
    !isDeclared && (!COMPARISONS.test(name) || trusts(name, undefined));
  return { name, local, isOurs: !script, isTrusted };
}

/** What to write for a helper of ours, or `undefined` if its name means something else here. */
export function nameFor(
  template: Template,
  locals: Locals,
  helper: OurHelper,
): { name: string; needsImport: boolean } | undefined {
  const { script, overrides } = template;
  const global = dasherize(helper);
  if (!script)
    return locals.has(global) || overrides?.(global)
      ? undefined
      : { name: global, needsImport: false };

  const imported = script.imports.flatMap(({ names }) => names);
  for (const { local, exported } of imported.filter(({ local }) => !locals.has(local))) {
    const tail = exported === '*' ? [helper] : [];
    const found = exportedHelper(template, local, tail);
    if (found?.isOurs && found.name === global)
      return { name: [local, ...tail].join('.'), needsImport: false };
  }

  const isTaken =
    locals.has(helper) || script.declares(helper) || imported.some(({ local }) => local === helper);
  return isTaken ? undefined : { name: helper, needsImport: true };
}

/** The helper behind a name, by where it is declared if that is known, and otherwise by its import. */
function exportedHelper(template: Template, local: string, tail: string[]): Helper | undefined {
  const { script, trusts, exportBehind } = template;
  const written = script && importBehind(script, local, tail);
  const declared = exportBehind?.([local, ...tail].join('.'));
  const source = declared && knownName(declared) ? declared : written;
  if (!source) return undefined;

  // In a module that we do not know, the name that it was given here may be all there is to go by.
  const name = knownName(source) ?? dasherize(local);
  const isTrusted = (): boolean =>
    COMPARISONS.test(name) && [written, declared].some((one) => one && trusts(name, one.module));
  return { name, local, isOurs: isFrom(source.module, [ADDON]), isTrusted };
}

function importBehind(script: Script, local: string, tail: string[]): Export | undefined {
  for (const { module, names } of script.declares(local) ? [] : script.imports) {
    const imported = names.find((name) => name.local === local);
    if (!imported) continue;

    const [exported, ...rest] = imported.exported === '*' ? tail : [imported.exported, ...tail];
    return exported !== undefined && rest.length === 0 ? { module, exported } : undefined;
  }
  return undefined;
}

function knownName({ module, exported }: Export): string | undefined {
  const name = exported === 'default' ? nameOfModule(module) : dasherize(exported);
  return isFrom(module, [ADDON, ...TRUSTED_PACKAGES]) || COMPARISONS.test(name) ? name : undefined;
}

export function dasherize(name: string): string {
  return name.replace(/(?<!^)[A-Z]/g, '-$&').toLowerCase();
}

function namesIn(node: AST.Node): string[] {
  if (node.type === 'ElementNode') return /^[A-Z]|\./.test(node.tag) ? node.tag.split('.') : [];
  if (node.type !== 'PathExpression' || node.head.type !== 'VarHead') return [];
  return [node.head.name, ...node.tail];
}

function nameOfModule(module: string): string {
  const stem = module.replace(/(\.\w+)+$/, '');
  return RENAMED.get(stem) ?? dasherize(stem.replace(/^.*\//, ''));
}
