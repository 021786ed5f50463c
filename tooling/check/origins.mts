// Where an app's helpers come from.

import path from 'node:path';

import { ADDON } from '../chains/imports.mjs';
import { isWithin, TRUSTED_PACKAGES } from '../chains/names.mjs';
import type { Template } from '../chains/template.mjs';
import { resolveFrom } from './glint/load.mjs';
import type { Project } from './project.mjs';

const REGISTRY = '@glint/environment-ember-loose/registry';

/** Whether the `eq`, `or` and so on of a file's templates are known to be Ember's. */
export function trustIn(
  project: Project,
  script: string,
  isLoose: boolean,
  eqFrom: string[],
): Template['trusts'] {
  const modules = [...TRUSTED_PACKAGES, ...eqFrom];
  const known = new Map<string, boolean>();

  // Only Ember's keywords need no import in a `<template>`.
  const decide: Template['trusts'] = (name, module) =>
    module === undefined
      ? !isLoose || isGlobalFrom(project, name, modules)
      : isWithin(module, modules) ||
        isFileOf(project, project.resolveModule(module, script), modules);

  return (name, module) => {
    const key = module ?? name;
    if (!known.has(key)) known.set(key, decide(name, module));
    return known.get(key) === true;
  };
}

function isGlobalFrom(project: Project, name: string, modules: string[]): boolean {
  const own = ownHelper(project, name);
  if (own) {
    const from = /^export \{ default\b.*\} from ['"](.*)['"]/m.exec(project.files.text(own))?.[1];
    const isNamed = modules.some((module) => module.endsWith(`/helpers/${name}`));
    return isNamed || isFileOf(project, own, modules) || isWithin(from ?? '', modules);
  }

  const file = declarationOf(project, name) ?? '';
  if (isFileOf(project, file, modules)) return true;

  // Types that are written by hand, or come from a package of types, do not say whose helper it is.
  const isTypesOnly = file.includes('/node_modules/')
    ? /\/@glint\/|ember-truth-helpers/.test(file)
    : file === '' || file.endsWith('.d.ts');
  return isTypesOnly && modules.some((module) => resolveFrom(project.root, module));
}

// A module may be given as a specifier, or as a path from the current folder or the app's.
function isFileOf(project: Project, file: string | undefined, modules: string[]): boolean {
  if (!file) return false;

  return modules.some(
    (module) =>
      file.includes(`/node_modules/${module}/`) ||
      [module, path.resolve(module), path.resolve(project.root, module)].some(
        (specifier) =>
          isWithin(file, [specifier]) ||
          project.resolveModule(specifier, project.configFile) === file,
      ),
  );
}

/** The helpers of ours, among these, that a loose-mode template could not use. */
export function unregistered(project: Project, names: string[]): string[] {
  const ours = project.resolveModule(ADDON, project.configFile);
  return names.filter(
    (name) => !ours || !isWithin(declarationOf(project, name) ?? '', [path.posix.dirname(ours)]),
  );
}

/** Whether the app can import the addon. */
export function isInstalled(project: Project): boolean {
  return project.resolveModule(ADDON, project.configFile) !== undefined;
}

// Ember prefers an app's own helper to an addon's.
function ownHelper({ root, ts }: Project, name: string): string | undefined {
  return [
    `app/helpers/${name}`,
    `app/helpers/${name}/index`,
    `app/${name}/helper`,
    `addon/helpers/${name}`,
  ]
    .flatMap((stem) => ['ts', 'js'].map((extension) => `${root}/${stem}.${extension}`))
    .find((file) => ts.sys.fileExists(file));
}

/** The file that declares the type of a global in Glint's registry. */
function declarationOf(project: Project, name: string): string | undefined {
  const checker = project.program.getTypeChecker();
  const source = project.program.getSourceFile(
    project.resolveModule(REGISTRY, project.configFile) ?? '',
  );
  const module = source && checker.getSymbolAtLocation(source);
  const registry = module && checker.tryGetMemberInModuleExports('default', module);
  const symbol = registry && checker.getDeclaredTypeOfSymbol(registry).getProperty(name);
  return (
    symbol &&
    checker.getTypeOfSymbol(symbol).getSymbol()?.declarations?.[0]?.getSourceFile().fileName
  );
}
