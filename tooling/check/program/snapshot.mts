// A project at one moment: as it is, as it was at a commit, or as it would be after some edits.

import type TS from 'typescript';

import type { Project } from '../config/project.mjs';
import { refusal } from '../config/tsconfig.mjs';
import { withTexts, type Texts } from '../files/disk.mjs';
import { isInstalled, isWithin, shown } from '../files/paths.mjs';
import type { Progress } from '../progress.mjs';
import type { FoundTemplate } from './module-text.mjs';
import { Modules, sourceFileOf, type Module } from './modules.mjs';
import { Resolver } from './resolver.mjs';
import { findRoots } from './roots.mjs';

export interface Request {
  /** Whether a template, or the script that backs it, is to be reported on. */
  isWanted: (file: string) => boolean;
  /** The modules whose `eq` is `===`, beside Ember's. */
  eqFrom: string[];
  progress: Progress;
}

/** What one snapshot may take over from another. */
interface Shared {
  modules?: Modules;
  resolver?: Resolver;
  reach?: ReturnType<typeof findRoots> | undefined;
}

/** A file's templates, and the module that holds them. Glint gives some files none. */
export interface TemplateFile {
  module: Module | undefined;
  templates: FoundTemplate[];
}

// These are about where output would go, which our own names for .gts files can upset.
const ABOUT_OUTPUT = [5055, 5056, 6059, 6307];

export class Snapshot {
  readonly modules: Modules;
  readonly resolver: Resolver;

  #reach: Shared['reach'];
  #program: TS.Program | undefined;
  #files: Map<string, TemplateFile> | undefined;
  readonly #loaded = new Map<string, Module | undefined>();

  constructor(
    readonly project: Project,
    readonly request: Request,
    shared: Shared = {},
  ) {
    this.modules = shared.modules ?? new Modules();
    this.resolver = shared.resolver ?? new Resolver(project);
    this.#reach = shared.reach;
  }

  /** With the text of some files changed, in memory. */
  edited(texts: ReadonlyMap<string, string>): Snapshot {
    const { project, modules, resolver } = this;
    const changed = [...texts].filter(([file, text]) => text !== project.disk.read(file));
    if (changed.length === 0) return this;

    const real: Texts = new Map(changed.map(([file, text]) => [project.disk.realPath(file), text]));
    const disk = withTexts(project.disk, real);
    return new Snapshot({ ...project, disk }, this.request, {
      modules,
      resolver,
      reach: this.#reach,
    });
  }

  get program(): TS.Program {
    const { ts, config } = this.project;
    const options = { ...config.options, allowNonTsExtensions: true };
    return (this.#program ??= ts.createProgram(this.#roots.roots, options, this.#host()));
  }

  /** The files with templates to report on. */
  get files(): ReadonlyMap<string, TemplateFile> {
    return (this.#files ??= this.#findFiles());
  }

  module(name: string): Module | undefined {
    if (!this.#loaded.has(name)) {
      this.request.progress(`Reading file ${this.#loaded.size + 1}`);
      this.#loaded.set(name, this.modules.load(this.project, name));
    }
    return this.#loaded.get(name);
  }

  /** Throws if `tsc` would refuse the options, or could not find the types or files that they name. */
  requireValidOptions(): void {
    const { ts, config } = this.project;
    const fault = this.program
      .getOptionsDiagnostics()
      .find(({ code }) => !ABOUT_OUTPUT.includes(code));
    if (fault) throw refusal(ts, shown(config.file), fault);
  }

  /** Glint reads a template that is backed by JavaScript, even where TypeScript would leave that out. */
  get #listed(): string[] {
    const { glint, disk, config } = this.project;
    const backing = config.templateFiles
      .filter(glint.reads)
      .map((one) => glint.scriptFor(disk, one));
    return [...config.scripts, ...backing];
  }

  get #roots(): ReturnType<typeof findRoots> {
    const { project, resolver } = this;
    return (this.#reach ??= findRoots(
      { ...project, config: { ...project.config, scripts: this.#listed } },
      resolver,
      (name) => this.module(name),
      (module) => this.#isWanted(module) && module.templates.some(({ state }) => state === 'typed'),
    ));
  }

  #isWanted({ files, templates }: Module): boolean {
    return templates.length > 0 && files.some(this.request.isWanted);
  }

  #findFiles(): Map<string, TemplateFile> {
    const { root, config, glint, disk } = this.project;
    const listed = new Set(this.#listed);

    // A template may be in the program only because another imports it.
    const isOwn = (name: string): boolean =>
      listed.has(name) ||
      (isWithin(name, [root]) &&
        !isInstalled(name.slice(root.length)) &&
        !this.resolver.external.has(name));
    const names = [
      ...this.program.getSourceFiles().map(({ fileName }) => fileName),
      ...this.#roots.passedOver.map(({ name }) => name),
    ];

    const files = new Map<string, TemplateFile>();
    for (const module of [...new Set(names)].filter(isOwn).map((name) => this.module(name))) {
      if (!module || !this.#isWanted(module)) continue;

      for (const file of module.files) {
        const templates = module.templates.filter((one) => one.file === file);
        const isItsScript = !files.has(file) || glint.scriptFor(disk, file) === module.name;
        if (templates.length > 0 && isItsScript) files.set(file, { module, templates });
      }
    }

    for (const file of config.templateFiles.filter(this.request.isWanted)) {
      // A .gts file need not have a template.
      const isScript = glint.sourcesOf(disk, glint.scriptFor(disk, file))?.script === file;
      if (files.has(file) || isScript) continue;

      const reason = glint.reads(file)
        ? 'Glint reads another file of the same name in its place'
        : `Glint is not set up to read ${file.slice(file.lastIndexOf('.'))}`;
      const only: FoundTemplate = { file, line: 1, column: 1, state: 'unchecked', reason };
      files.set(file, { module: undefined, templates: [only] });
    }
    return files;
  }

  #host(): TS.CompilerHost {
    const { project, resolver } = this;
    const { ts, config } = project;

    return {
      ...ts.createCompilerHost(config.options),
      ...resolver.host,
      getCurrentDirectory: () => project.root,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getModuleResolutionCache: () => resolver.cache,

      resolveModuleNameLiterals: (literals, from, _, options, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, options);
          return { resolvedModule: resolver.resolve(literal.text, from, mode) };
        }),

      getSourceFile: (name, language) => {
        const module = this.module(name);
        return module && sourceFileOf(project, module, language);
      },
    };
  }
}
