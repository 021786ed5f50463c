// Resolves imports as the app's Glint does.

import path from 'node:path';

import type TS from 'typescript';

import { referencesOf, type Project } from '../config/project.mjs';
import type { Config } from '../config/tsconfig.mjs';
import { namesIn } from '../files/disk.mjs';
import { isInstalled, isWithin } from '../files/paths.mjs';
import { memoized } from '../memoized.mjs';

export class Resolver {
  /** The modules that were reached through a package's name, and those that they import. */
  readonly external = new Set<string>();
  /** For each module, its imports that do not resolve. */
  readonly broken = new Map<string, Set<string>>();
  readonly cache: TS.ModuleResolutionCache;
  readonly host: TS.ModuleResolutionHost;

  readonly #project: Project;
  readonly #references: Config[];
  readonly #known = new Map<string, TS.ResolvedModuleFull | undefined>();

  constructor(project: Project) {
    const { ts, glint, disk, config, root } = project;
    this.#project = project;
    this.#references = referencesOf(project);
    this.cache = ts.createModuleResolutionCache(root, (name) => name, config.options);
    this.host = {
      fileExists: (name) => glint.fileFor(disk, name) !== undefined,
      directoryExists: disk.isFolder,
      getDirectories: (folder) => namesIn(disk, folder, 'folder'),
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
    const scope = specifier.startsWith('.') ? folder : this.#scopeOf(folder);
    const key = `${mode} ${this.#referenceOf(from)?.file} ${scope} ${specifier}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(specifier, from, mode));

    const found = this.#known.get(key);
    if (!found) this.broken.set(from, (this.broken.get(from) ?? new Set<string>()).add(specifier));
    if (found && (found.isExternalLibraryImport || this.external.has(from) || isInstalled(from)))
      this.external.add(found.resolvedFileName);
    return found;
  }

  optionsFor(file: string): TS.CompilerOptions {
    return (this.#referenceOf(file) ?? this.#project.config).options;
  }

  /** The referred config that a file is a source or an output of. */
  readonly #referenceOf = memoized((file: string) =>
    this.#references.find(({ scripts, options: { outDir, declarationDir = outDir } }) =>
      isWithin(file, declarationDir ? [declarationDir, ...scripts] : scripts),
    ),
  );

  /** The nearest folder with a package.json or packages. A name means the same in all below it. */
  readonly #scopeOf = memoized((folder: string): string => {
    const { isFile, isFolder } = this.#project.disk;
    const parent = path.posix.dirname(folder);
    const isScope = isFile(`${folder}/package.json`) || isFolder(`${folder}/node_modules`);
    return isScope || parent === folder ? folder : this.#scopeOf(parent);
  });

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
    const { ts, glint, disk } = this.#project;
    const { resolvedModule: found } = ts.resolveModuleName(
      glint.specifier(specifier),
      from,
      this.optionsFor(from),
      this.host,
      this.#referenceOf(from) ? undefined : this.cache,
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
