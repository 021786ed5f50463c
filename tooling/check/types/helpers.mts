// Where an app's helpers come from.

import type TS from 'typescript';

import { ADDON, isFrom, NAMES_OF_TESTS, TRUSTED_PACKAGES } from '../../templates/names.mjs';
import type { Export } from '../../templates/script.mjs';
import type { Template } from '../../templates/template.mjs';
import { manifestOf, resolveFrom } from '../files/packages.mjs';
import { absolute, folderOf, isInstalled, isWithin } from '../files/paths.mjs';
import { memoized } from '../memoized.mjs';
import { specifierOf } from '../program/nodes.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { exportAt, knownModuleOf } from './exports.mjs';

const REGISTRY = '@glint/environment-ember-loose/registry';

/**
 * What the names in a template of a script stand for. `scope` is the code round a `<template>`, and a
 * loose-mode template has none.
 */
export function helpersIn(
  snapshot: Snapshot,
  script: string,
  scope: TS.Node | undefined,
): Pick<Template, 'trusts' | 'overrides' | 'exportBehind'> {
  const modules = [...TRUSTED_PACKAGES, ...snapshot.request.eqFrom];
  const trustsGlobal = memoized((name: string) => !!scope || isGlobalFrom(snapshot, name, modules));
  const trustsModule = memoized(
    (module: string) =>
      isFrom(module, modules) ||
      isFileOf(snapshot, resolve(snapshot, module, script) ?? module, modules),
  );

  return {
    trusts: (name, module) => (module === undefined ? trustsGlobal(name) : trustsModule(module)),
    overrides: (name) => isOverridden(snapshot, name),
    exportBehind: memoized((path: string) =>
      scope ? exportAt(snapshot, scope, path) : renamedGlobal(snapshot, path),
    ),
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
function isOverridden(snapshot: Snapshot, name: string): boolean {
  const isDeclared = declarationOf(snapshot, name) !== undefined;
  return isDeclared
    ? unregistered(snapshot, [name]).length > 0
    : ownHelper(snapshot, name) !== undefined;
}

/** Whether a file, or else the app, can import the addon. */
export function hasAddon(snapshot: Snapshot, file?: string): boolean {
  return resolve(snapshot, ADDON, file) !== undefined;
}

/** The app's own file that `paths` gives for the addon's name, as `"*": ["types/*"]` can. */
export function fileHidingAddon(snapshot: Snapshot): string | undefined {
  const file = resolve(snapshot, ADDON);
  const isOfApp = file && manifestOf(folderOf(file)).name !== ADDON;
  return isOfApp && isOverridden(snapshot, 'assert-never') ? file : undefined;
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
  if (file && isFileOf(snapshot, file, modules)) return true;

  // Types that are written by hand, or come from a package of types, do not say whose helper it is.
  const isTypesOnly = isInstalled(file)
    ? /\/@glint\/|ember-truth-helpers/.test(file)
    : file === '' || file.endsWith('.d.ts');
  return isTypesOnly && modules.some((module) => resolveFrom(snapshot.project.root, module));
}

/** The module whose export a file gives as its own default. */
function defaultExportFrom({ project: { ts, disk } }: Snapshot, file: string): string | undefined {
  const source = ts.createSourceFile(file, disk.read(file) ?? '', ts.ScriptTarget.Latest);
  const hasDefault = ({ exportClause: names }: TS.ExportDeclaration): boolean | undefined =>
    names && ts.isNamedExports(names) && names.elements.some(({ name }) => name.text === 'default');
  const found = source.statements.filter(ts.isExportDeclaration).find(hasDefault);
  return found && specifierOf(ts, found)?.text;
}

// A module may be given as a specifier, or as a path from the current folder or the app's.
function isFileOf(snapshot: Snapshot, file: string, modules: string[]): boolean {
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

// A type says less than an import does, so it is asked only about a name that says nothing.
function renamedGlobal(snapshot: Snapshot, name: string): Export | undefined {
  if (NAMES_OF_TESTS.exec(name)?.[0] === name) return undefined;

  const symbol = registered(snapshot, name)?.getSymbol();
  const module = symbol && knownModuleOf(snapshot, symbol);
  return module && NAMES_OF_TESTS.test(module) ? { module, exported: 'default' } : undefined;
}

/** The file that declares the type of a global. */
function declarationOf(snapshot: Snapshot, name: string): string | undefined {
  return registered(snapshot, name)?.getSymbol()?.declarations?.[0]?.getSourceFile().fileName;
}

/** The type of a global in Glint's registry. */
function registered(snapshot: Snapshot, name: string): TS.Type | undefined {
  const checker = snapshot.program.getTypeChecker();
  const source = snapshot.program.getSourceFile(resolve(snapshot, REGISTRY) ?? '');
  const module = source && checker.getSymbolAtLocation(source);
  const registry = module && checker.tryGetMemberInModuleExports('default', module);
  const symbol = registry && checker.getDeclaredTypeOfSymbol(registry).getProperty(name);
  return symbol && checker.getTypeOfSymbol(symbol);
}
