// Resolves imports as the app's Glint does.

import path from 'node:path';

import type TS from 'typescript';

import type { Project } from '../config/project.mjs';
import { isInstalled } from '../files/paths.mjs';

export class Resolver {
  /** The modules that were reached through a package's name, and those that they import. */
  readonly external = new Set<string>();
  readonly cache: TS.ModuleResolutionCache;
  readonly host: TS.ModuleResolutionHost;

  readonly #project: Project;
  readonly #known = new Map<string, TS.ResolvedModuleFull | undefined>();
  readonly #scopes = new Map<string, string>();

  constructor(project: Project) {
    const { ts, glint, disk, config, root } = project;
    this.#project = project;
    this.cache = ts.createModuleResolutionCache(root, (name) => name, config.options);
    this.host = {
      fileExists: (name) => glint.fileFor(disk, name) !== undefined,
      directoryExists: disk.isFolder,
      readFile: disk.read,
      realpath: disk.realPath,
      getCurrentDirectory: () => root,
      useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    };
  }

  resolve(
    specifier: string,
    from: string,
    mode: TS.ResolutionMode = this.#usualMode,
  ): TS.ResolvedModuleFull | undefined {
    const folder = path.posix.dirname(from);
    const key = `${mode} ${specifier.startsWith('.') ? folder : this.#scopeOf(folder)} ${specifier}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(specifier, from, mode));

    const found = this.#known.get(key);
    if (found && (found.isExternalLibraryImport || this.external.has(from) || isInstalled(from)))
      this.external.add(found.resolvedFileName);
    return found;
  }

  /** The nearest folder with a package.json or packages. A name means the same in all below it. */
  #scopeOf(folder: string): string {
    const { disk } = this.#project;
    let scope = this.#scopes.get(folder);
    if (scope === undefined) {
      const parent = path.posix.dirname(folder);
      const isScope =
        parent === folder ||
        disk.isFile(`${folder}/package.json`) ||
        disk.isFolder(`${folder}/node_modules`);
      scope = isScope ? folder : this.#scopeOf(parent);
      this.#scopes.set(folder, scope);
    }
    return scope;
  }

  // The older kinds of resolution tell no import from a `require`.
  get #usualMode(): TS.ResolutionMode {
    const { ts, config } = this.#project;
    const { moduleResolution = ts.ModuleResolutionKind.Node10 } = config.options;
    return moduleResolution > ts.ModuleResolutionKind.Node10 ? ts.ModuleKind.ESNext : undefined;
  }

  #find(
    specifier: string,
    from: string,
    mode: TS.ResolutionMode,
  ): TS.ResolvedModuleFull | undefined {
    const { ts, glint, disk, config } = this.#project;
    const { resolvedModule: found } = ts.resolveModuleName(
      glint.specifier(specifier),
      from,
      config.options,
      this.host,
      this.cache,
      undefined,
      mode,
    );
    const file = found && glint.fileFor(disk, found.resolvedFileName);
    if (!found || !file || file === found.resolvedFileName) return found;

    const name = glint.scriptFor(disk, file);
    const extension = name.endsWith('.d.ts') ? '.d.ts' : name.slice(-3);
    return { ...found, resolvedFileName: name, extension, resolvedUsingTsExtension: false };
  }
}
