// Where an app's helpers come from.

import { ADDON, isFrom, TRUSTED_PACKAGES } from '../../templates/names.mjs';
import type { Template } from '../../templates/template.mjs';
import { resolveFrom } from '../files/packages.mjs';
import { absolute, folderOf, isInstalled, isWithin } from '../files/paths.mjs';
import type { Snapshot } from '../program/snapshot.mjs';

const REGISTRY = '@glint/environment-ember-loose/registry';

/** Whether the `eq`, `or` and so on of a script's templates are known to be Ember's. */
export function trustIn(snapshot: Snapshot, script: string, isLoose: boolean): Template['trusts'] {
  const modules = [...TRUSTED_PACKAGES, ...snapshot.request.eqFrom];
  const known = new Map<string, boolean>();

  // Only Ember's keywords need no import in a `<template>`.
  function decide(name: string, module: string | undefined): boolean {
    if (module === undefined) return !isLoose || isGlobalFrom(snapshot, name, modules);
    return (
      isFrom(module, modules) || isFileOf(snapshot, resolve(snapshot, module, script), modules)
    );
  }

  return (name, module) => {
    const key = module ?? name;
    if (!known.has(key)) known.set(key, decide(name, module));
    return known.get(key) === true;
  };
}

/** The helpers of ours, among these, that a loose-mode template could not use. */
export function unregistered(snapshot: Snapshot, names: string[]): string[] {
  const ours = resolve(snapshot, ADDON);
  return names.filter(
    (name) => !ours || !isWithin(declarationOf(snapshot, name) ?? '', [folderOf(ours)]),
  );
}

/** Whether the app has its own helper of this name, which Ember prefers to an addon's. */
export function isOverridden(snapshot: Snapshot, name: string): boolean {
  const isDeclared = declarationOf(snapshot, name) !== undefined;
  return isDeclared
    ? unregistered(snapshot, [name]).length > 0
    : ownHelper(snapshot, name) !== undefined;
}

/** Whether a file, or else the app, can import the addon. */
export function hasAddon(snapshot: Snapshot, file?: string): boolean {
  return resolve(snapshot, ADDON, file) !== undefined;
}

function resolve(
  { resolver, project }: Snapshot,
  specifier: string,
  from?: string,
): string | undefined {
  return resolver.resolve(specifier, from ?? project.config.file)?.resolvedFileName;
}

function isGlobalFrom(snapshot: Snapshot, name: string, modules: string[]): boolean {
  const own = ownHelper(snapshot, name);
  if (own) {
    const isNamed = modules.some((module) => module.endsWith(`/helpers/${name}`));
    const from = defaultExportFrom(snapshot, own) ?? '';
    return isNamed || isFileOf(snapshot, own, modules) || isFrom(from, modules);
  }

  const file = declarationOf(snapshot, name) ?? '';
  if (isFileOf(snapshot, file, modules)) return true;

  // Types that are written by hand, or come from a package of types, do not say whose helper it is.
  const isTypesOnly = isInstalled(file)
    ? /\/@glint\/|ember-truth-helpers/.test(file)
    : file === '' || file.endsWith('.d.ts');
  return isTypesOnly && modules.some((module) => resolveFrom(snapshot.project.root, module));
}

/** The module whose export a file gives as its own default. */
function defaultExportFrom({ project: { ts, disk } }: Snapshot, file: string): string | undefined {
  const source = ts.createSourceFile(file, disk.read(file) ?? '', ts.ScriptTarget.Latest);
  for (const { exportClause, moduleSpecifier } of source.statements.filter(
    ts.isExportDeclaration,
  )) {
    const names = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
    const isDefault = names.some(({ name }) => name.text === 'default');
    if (isDefault && moduleSpecifier && ts.isStringLiteral(moduleSpecifier))
      return moduleSpecifier.text;
  }
  return undefined;
}

// A module may be given as a specifier, or as a path from the current folder or the app's.
function isFileOf(snapshot: Snapshot, file: string | undefined, modules: string[]): boolean {
  if (!file) return false;

  const { root, disk } = snapshot.project;
  return modules.some((module) => {
    const places = [absolute(module), absolute(root, module)].map(disk.realPath);
    return (
      file.includes(`/node_modules/${module}/`) ||
      isWithin(disk.realPath(file), places) ||
      [module, ...places].some((specifier) => resolve(snapshot, specifier) === file)
    );
  });
}

// Ember prefers an app's own helper to an addon's.
function ownHelper({ project: { root, disk } }: Snapshot, name: string): string | undefined {
  return [
    `app/helpers/${name}`,
    `app/helpers/${name}/index`,
    `app/${name}/helper`,
    `addon/helpers/${name}`,
  ]
    .flatMap((stem) => ['ts', 'js'].map((extension) => `${root}/${stem}.${extension}`))
    .find(disk.isFile);
}

/** The file that declares the type of a global in Glint's registry. */
function declarationOf(snapshot: Snapshot, name: string): string | undefined {
  const checker = snapshot.program.getTypeChecker();
  const source = snapshot.program.getSourceFile(resolve(snapshot, REGISTRY) ?? '');
  const module = source && checker.getSymbolAtLocation(source);
  const registry = module && checker.tryGetMemberInModuleExports('default', module);
  const symbol = registry && checker.getDeclaredTypeOfSymbol(registry).getProperty(name);
  return (
    symbol &&
    checker.getTypeOfSymbol(symbol).getSymbol()?.declarations?.[0]?.getSourceFile().fileName
  );
}
