// A project at one moment: as it is, as it was at a commit, or as it would be after some edits.

import type TS from 'typescript';

import type { Project } from '../config/project.mjs';
import { refusal } from '../config/tsconfig.mjs';
import { withTexts, type Texts } from '../files/disk.mjs';
import { isInstalled, isWithin, shown } from '../files/paths.mjs';
import type { Progress } from '../progress.mjs';
import { getterNamesIn, type GetterNames } from './getter-names.mjs';
import type { FoundTemplate } from './module-text.mjs';
import { Modules, sketchOf, sourceFileOf, type Module } from './modules.mjs';
import { Resolver } from './resolver.mjs';
import { rootsAmong } from './roots.mjs';

export interface Request {
  /** Whether a template, or the script that backs it, is to be reported on. */
  isWanted: (file: string) => boolean;
  /**
   * Whether a wanted template is typed though it shows no decision. With a type lost, it would show
   * none where the other side of `--since` has one.
   */
  isCompared: (file: string) => boolean;
  /** The modules whose `eq` is `===`, beside Ember's. */
  eqFrom: string[];
  progress: Progress;
  /** Whether decisions are wanted beside findings, as for `--since`. */
  withDecisions: boolean;
  /** Turns off each shortcut, so that a test can show that none changes a finding. */
  readsEverything?: boolean | undefined;
}

/** What one snapshot may take over from another. */
interface Shared {
  modules?: Modules;
  resolver?: Resolver;
  reach?: Reach | undefined;
}

/** The modules that a config leads to, and those of them that a checker starts from. */
interface Reach {
  names: string[];
  roots: string[];
  getters: GetterNames | undefined;
  /** Those whose templates show no test, but may have one in a getter, or may build a name. */
  withHiddenDecisions: Set<string>;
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

  #reach: Reach | undefined;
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
    const { project, request, modules, resolver } = this;
    const changed = [...texts].filter(([file, text]) => text !== project.disk.read(file));
    if (changed.length === 0) return this;

    const real: Texts = new Map(
      changed.map(([file, text]) => [project.disk.realPath(file), () => text]),
    );
    const disk = withTexts(project.disk, real);
    return new Snapshot({ ...project, disk }, request, { modules, resolver, reach: this.#reach });
  }

  get program(): TS.Program {
    return (this.#program ??= this.#programOf(this.#reached.roots, sourceFileOf));
  }

  /** The files with templates to report on. */
  get files(): ReadonlyMap<string, TemplateFile> {
    return (this.#files ??= this.#findFiles());
  }

  /** The files of every module that the config leads to. */
  get moduleFiles(): string[] {
    return this.#reached.names.flatMap((name) => this.module(name)?.files ?? []);
  }

  /** No path with another name need be looked into. */
  get getterNames(): GetterNames | undefined {
    if (this.request.readsEverything) return undefined;
    return (this.#reached.getters ??= getterNamesIn(this.project.ts, this.program));
  }

  module(name: string): Module | undefined {
    if (!this.#loaded.has(name)) {
      this.request.progress(`Reading file ${this.#loaded.size + 1}`);
      const needsTypes = this.request.readsEverything || this.#reach?.withHiddenDecisions.has(name);
      this.#loaded.set(name, this.modules.load(this.project, name, needsTypes === true));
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

  get #reached(): Reach {
    if (this.#reach) return this.#reach;

    const { ts } = this.project;
    const { withDecisions, readsEverything, isCompared } = this.request;
    const listed = this.#listed;
    const whole = this.#programOf(listed, sketchOf);
    const names = whole.getSourceFiles().map(({ fileName }) => fileName);
    const wanted = names
      .flatMap((name) => this.module(name) ?? [])
      .filter((one) => this.#isWanted(one));

    const getters = withDecisions ? getterNamesIn(ts, whole) : undefined;
    const mayHoldDecision = ({ uses, files }: Module): boolean | undefined =>
      uses &&
      getters &&
      (files.some(isCompared) ||
        uses.hasCall ||
        uses.hasBuiltName ||
        uses.keys.some((key) => getters.testing.has(key)) ||
        uses.conditionKeys.some((key) => getters.all.has(key)));
    const withHiddenDecisions = new Set(wanted.filter(mayHoldDecision).map(({ name }) => name));
    for (const name of withHiddenDecisions) this.#loaded.delete(name);

    const typed = wanted.filter(({ templates }) =>
      templates.some(({ state }) => state === 'typed'),
    );
    const toJudge = new Set([...typed.map(({ name }) => name), ...withHiddenDecisions]);
    const roots = readsEverything ? listed : rootsAmong(ts, whole, toJudge);
    return (this.#reach = { names, roots, getters, withHiddenDecisions });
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

    const files = new Map<string, TemplateFile>();
    for (const module of this.#reached.names.filter(isOwn).map((name) => this.module(name))) {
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

  #programOf(roots: string[], parse: typeof sourceFileOf): TS.Program {
    const { project, resolver } = this;
    const { ts, config } = project;

    const host: TS.CompilerHost = {
      ...ts.createCompilerHost(config.options),
      ...resolver.host,
      getCurrentDirectory: () => project.root,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      getModuleResolutionCache: () => resolver.cache,

      resolveModuleNameLiterals: (literals, from, _, __, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, resolver.optionsFor(from));
          return { resolvedModule: resolver.resolve(literal.text, from, mode) };
        }),

      getSourceFile: (name, language) => {
        const module = this.module(name);
        return module && parse(project, module, language);
      },
    };
    // SAFETY: `allowNonTsExtensions` is internal to TypeScript. It lets in a root of any name.
    return ts.createProgram(roots, { ...config.options, allowNonTsExtensions: true }, host);
  }
}
