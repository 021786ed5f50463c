// Where an app's helpers come from.

import path from 'node:path';

import { ADDON } from '../chains/imports.mjs';
import { isWithin, TRUSTED_PACKAGES } from '../chains/names.mjs';
import type { Template } from '../chains/template.mjs';
import { resolveFrom } from './glint/load.mjs';
import type { Project } from './project.mjs';

const REGISTRY = '@glint/environment-ember-loose/registry';

/** Whether the `eq`, `or` and so on of a script's templates are known to be Ember's. */
export function trustIn(project: Project, script: string, eqFrom: string[]): Template['trusts'] {
  const modules = [...TRUSTED_PACKAGES, ...eqFrom];

  // An entry may be a specifier, or a path from the current folder or the app's.
  const isNamed = (file: string | undefined): boolean =>
    file !== undefined &&
    modules.some(
      (module) =>
        file.includes(`/node_modules/${module}/`) ||
        [module, path.resolve(module), path.resolve(project.root, module)].some(
          (specifier) =>
            isWithin(file, [specifier]) ||
            project.resolveModule(specifier, project.configFile) === file,
        ),
    );

  return (name, module) => {
    if (module !== undefined)
      return isWithin(module, modules) || isNamed(project.resolveModule(module, script));
    // Only Ember's keywords need no import in a `<template>`.
    if (/\.g[jt]s$/.test(project.glint.sourcesOf(script)?.script ?? '')) return true;

    const own = ownHelper(project, name);
    if (own) {
      const from = /^export \{ default\b.*\} from ['"](.*)['"]/m.exec(project.files.text(own))?.[1];
      return (
        isNamed(own) ||
        eqFrom.some((module) => module.endsWith(`/helpers/${name}`)) ||
        isWithin(from ?? '', modules)
      );
    }

    // An entry that is written by hand, as a `HelperLike`, does not say whose helper it is.
    const file = declarationOf(project, name);
    if (file && !file.includes('/node_modules/@glint/')) return isNamed(file);
    return ['ember-truth-helpers', ...eqFrom].some(
      (module) =>
        resolveFrom(project.root, `${module}/package.json`) ?? resolveFrom(project.root, module),
    );
  };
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
