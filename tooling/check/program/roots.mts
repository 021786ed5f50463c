// Which modules a program needs. A subject's type can come only from what its own module imports,
// or from a module that declares something for all. The rest, such as most tests, are never parsed.

import type { Project } from '../config/project.mjs';
import { isInstalled } from '../files/paths.mjs';
import type { Module } from './modules.mjs';
import type { Resolver } from './resolver.mjs';

// These need only never miss: a module that is taken in needlessly costs a little time.
const DECLARES_FOR_ALL = /\bdeclare\s+(module|global)\b|\bexport\s+as\s+namespace\b|<reference\b/;
const IS_A_MODULE = /^(import|export)\s/m;

/** Every module that the config leads to, as far as the first that is a root. */
export function findRoots(
  { ts, config }: Project,
  resolver: Resolver,
  load: (name: string) => Module | undefined,
  isToJudge: (module: Module) => boolean,
): { roots: string[]; passedOver: Module[] } {
  const roots: string[] = [];
  const passedOver: Module[] = [];

  const names = new Set(config.scripts);
  for (const name of names) {
    const module = load(name);
    if (!module || isToJudge(module) || declaresGlobals(module)) {
      roots.push(name);
      continue;
    }

    passedOver.push(module);
    for (const { fileName } of ts.preProcessFile(module.text, true, true).importedFiles) {
      const found = resolver.resolve(fileName, name);
      if (!found) continue;

      const isOwn = !found.isExternalLibraryImport && !isInstalled(found.resolvedFileName);
      const isRead = /\.[cm]?jsx?$/.test(found.extension) && isOwn && config.options.allowJs;
      if (isRead || /\.[cm]?tsx?$/.test(found.extension)) names.add(found.resolvedFileName);
    }
  }
  return { roots, passedOver };
}

function declaresGlobals({ text }: Module): boolean {
  return DECLARES_FOR_ALL.test(text) || !IS_A_MODULE.test(text);
}
