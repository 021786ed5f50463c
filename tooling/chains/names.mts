// What a name in a template stands for.

import { ADDON } from './imports.mjs';
import type { AST, Template } from './template.mjs';

/** The block parameters in scope, each with the node that declares it. */
export type Locals = ReadonlyMap<string, AST.Node>;

export interface Helper {
  /** What it is called where it comes from, dasherized. */
  name: string;
  /** What it is called here. */
  local: string;
  /** Whether it is one of ours. */
  isOurs: boolean;
  /** Whether it is a keyword, or is known to do what Ember's helper of that name does. */
  isTrusted: boolean;
}

export type OurHelper = 'isVariant' | 'assertNever' | 'tagOf';

/** The packages whose `eq`, `not-eq`, `not`, `or` and `and` are known. */
export const TRUSTED_PACKAGES = ['ember-truth-helpers', '@ember/helper'];

const COMPARISONS = /^(eq|neq|not-eq|not|or|and)$/;

export function isWithin(module: string, packages: readonly string[]): boolean {
  return packages.some((name) => module === name || module.startsWith(`${name}/`));
}

function dasherize(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function helperAt(template: Template, locals: Locals, path: AST.Node): Helper | undefined {
  if (path.type !== 'PathExpression' || path.head.type !== 'VarHead') return undefined;

  const { script, trusts } = template;
  const local = path.head.name;
  if (locals.has(local)) return undefined;

  const isDeclared = script?.declares(local);
  for (const { module, names } of script && !isDeclared ? script.imports : []) {
    const imported = names.find((name) => name.local === local);
    if (!imported) continue;

    const [exported, ...rest] =
      imported.exported === '*' ? path.tail : [imported.exported, ...path.tail];
    if (exported === undefined || rest.length > 0) return undefined;

    const isOurs = isWithin(module, [ADDON]);
    const original = dasherize(
      exported === 'default' ? module.replace(/^.*\/|\.\w+$/g, '') : exported,
    );
    // In a module that we do not know, the name that it was given here may be all there is to go by.
    const isKnown = isOurs || isWithin(module, TRUSTED_PACKAGES) || COMPARISONS.test(original);
    const name = isKnown ? original : dasherize(local);
    return { name, local, isOurs, isTrusted: COMPARISONS.test(name) && trusts(name, module) };
  }

  if (path.tail.length > 0) return undefined;
  const name = isDeclared ? dasherize(local) : local;
  const isTrusted = !isDeclared && (!COMPARISONS.test(name) || trusts(name, undefined));
  return { name, local, isOurs: !script, isTrusted };
}

/** Whether a path means this helper of ours. */
export function isOurs(
  template: Template,
  locals: Locals,
  path: AST.Node,
  helper: OurHelper,
): boolean {
  const found = helperAt(template, locals, path);
  return found !== undefined && found.isOurs && found.name === dasherize(helper);
}

/** What to write for a helper of ours, or `undefined` if its name means something else here. */
export function nameFor(
  { script }: Template,
  locals: Locals,
  helper: OurHelper,
): { name: string; needsImport: boolean } | undefined {
  const global = dasherize(helper);
  if (!script) return locals.has(global) ? undefined : { name: global, needsImport: false };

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
