// The app as a TypeScript program, which follows edits that are made in memory.

import fs from 'node:fs';
import path from 'node:path';

import type TS from 'typescript';

import { CannotCheck } from './cannot-check.mjs';
import { Files, shown, slashed } from './files.mjs';
import { transform, type Glint, type Transform, type TypeScript } from './glint/adapter.mjs';
import { findUp, loadGlint } from './glint/load.mjs';
import type { Progress } from './progress.mjs';

const CONFIGS = ['tsconfig.json', 'jsconfig.json'];
const TEMPLATE_FILES = ['.hbs', '.gts', '.gjs'];
const MISSING_BASE = [5083, 6053];

export class Project {
  readonly configFile: string;
  readonly root: string;
  readonly glint: Glint;
  readonly ts: TypeScript;
  readonly files: Files;
  readonly options: TS.CompilerOptions;
  /** The scripts that tsconfig.json takes in, under the names that TypeScript knows them by. */
  readonly scripts: string[];
  /** The template files that it takes in, whether or not Glint reads them. */
  readonly templateFiles: string[] = [];

  readonly #host: TS.CompilerHost;
  readonly #parsed = new Map<
    string,
    { source: TS.SourceFile | undefined; transform: Transform | undefined }
  >();
  #program: TS.Program | undefined;
  #isStale = true;

  constructor(given: string | undefined, progress: Progress) {
    this.configFile = slashed(findConfig(given));
    this.root = path.posix.dirname(this.configFile);
    this.glint = loadGlint(this.configFile);
    this.ts = this.glint.ts;
    this.files = new Files((file) => this.ts.sys.readFile(file));

    const { options, fileNames } = this.#readConfig();
    this.options = options;
    this.scripts = fileNames;
    this.#host = this.#createHost(progress);
  }

  get program(): TS.Program {
    if (!this.#program || this.#isStale) {
      this.#program = this.ts.createProgram(this.scripts, this.options, this.#host, this.#program);
      this.#isStale = false;
    }
    return this.#program;
  }

  transformOf(script: string): Transform | undefined {
    return this.program.getSourceFile(script) && this.#parsed.get(script)?.transform;
  }

  /** Changes a file in memory. `script` is the one that it is, or belongs to. */
  edit(script: string, file: string, text: string): void {
    if (text === this.files.text(file)) return;
    this.files.edit(file, text);
    this.#parsed.delete(script);
    this.#isStale = true;
  }

  /** The script that an import leads to. */
  resolveModule(specifier: string, from: string): string | undefined {
    return this.#resolve(specifier, from, undefined, undefined).resolvedModule?.resolvedFileName;
  }

  #resolve(
    specifier: string,
    from: string,
    mode: TS.ResolutionMode,
    cache: TS.ModuleResolutionCache | undefined,
  ): TS.ResolvedModuleWithFailedLookupLocations {
    const { ts, glint } = this;
    const host = { ...ts.sys, fileExists: (name: string) => glint.resolve(name) !== undefined };
    const result = ts.resolveModuleName(
      glint.specifier(specifier),
      from,
      this.options,
      host,
      cache,
      undefined,
      mode,
    );

    const found = result.resolvedModule;
    const name = found && glint.resolve(found.resolvedFileName);
    if (!found || !name || name === found.resolvedFileName) return result;
    return {
      resolvedModule: {
        ...found,
        resolvedFileName: name,
        extension: name.slice(-3),
        resolvedUsingTsExtension: false,
      },
    };
  }

  #readConfig(): TS.ParsedCommandLine {
    const { ts, glint } = this;
    const fail = ({ messageText }: TS.Diagnostic): never => {
      throw new CannotCheck(
        `${shown(this.configFile)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')} Mend it, and run this again.`,
      );
    };

    const config = ts.getParsedCommandLineOfConfigFile(
      this.configFile,
      { noEmit: true },
      {
        ...ts.sys,
        onUnRecoverableConfigFileDiagnostic: fail,
        readDirectory: (folder, extensions, ...filters) => {
          const found = ts.sys.readDirectory(
            folder,
            [...extensions, ...TEMPLATE_FILES],
            ...filters,
          );
          this.templateFiles.push(
            ...found.filter((file) => TEMPLATE_FILES.includes(path.extname(file))),
          );
          return found
            .map(glint.scriptFor)
            .filter((name) => extensions.some((extension) => name.endsWith(extension)));
        },
      },
    );
    if (!config) throw new CannotCheck(`${shown(this.configFile)} could not be read.`);

    // An option that this TypeScript does not know does no harm, but a base that is missing does.
    const fault = config.errors.find(({ code }) => MISSING_BASE.includes(code));
    if (fault) fail(fault);
    return { ...config, fileNames: [...new Set(config.fileNames.map(glint.scriptFor))] };
  }

  #createHost(progress: Progress): TS.CompilerHost {
    const { ts, options } = this;
    const cache = ts.createModuleResolutionCache(this.root, (name) => name, options);

    return {
      ...ts.createCompilerHost(options),
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, from, _, __, source) =>
        literals.map((literal) =>
          this.#resolve(
            literal.text,
            from,
            ts.getModeForUsageLocation(source, literal, options),
            cache,
          ),
        ),

      getSourceFile: (name, language) => {
        let parsed = this.#parsed.get(name);
        if (!parsed) {
          progress(`Reading file ${this.#parsed.size + 1}`);
          const transformed = transform(this.glint, this.files, name);
          const text = transformed?.text ?? ts.sys.readFile(name);
          parsed = {
            source: text === undefined ? undefined : ts.createSourceFile(name, text, language),
            transform: transformed,
          };
          this.#parsed.set(name, parsed);
        }
        return parsed.source;
      },
    };
  }
}

function findConfig(given: string | undefined): string {
  const start = path.resolve(given ?? '.');
  const found =
    given === undefined
      ? findUp(start, CONFIGS)
      : [...CONFIGS.map((name) => path.join(start, name)), start].find(
          (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
        );
  if (found) return fs.realpathSync(found);

  throw new CannotCheck(
    given === undefined
      ? 'There is no tsconfig.json in this folder or above it. Run this in your app, or name one with --project.'
      : `There is no tsconfig.json at ${given}. Give --project the file, or its folder.`,
  );
}
