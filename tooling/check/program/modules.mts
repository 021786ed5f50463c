// Each file of a program, transformed and parsed once, however many programs it is in.

import type TS from 'typescript';

import type { Project } from '../config/project.mjs';
import type { TypeScript } from '../config/typescript.mjs';
import { isInstalled } from '../files/paths.mjs';
import type { Input, Source } from '../glint/adapter.mjs';
import { mayHaveMacros } from './macros.mjs';
import { moduleTextOf, withNoTemplates, type ModuleText } from './module-text.mjs';

export interface Module extends ModuleText {
  /** The name that TypeScript knows it by. */
  name: string;
  /** Its script's file, and its template's if that is another. */
  files: string[];
  source?: TS.SourceFile;
  sketch?: TS.SourceFile;
}

type Language = TS.ScriptTarget | TS.CreateSourceFileOptions;

const libraries = new WeakMap<TypeScript, Map<string, TS.SourceFile>>();

export class Modules {
  readonly #versions = new Map<string, { texts: (string | undefined)[]; module: Module }[]>();

  /** A module, as the project's disk has it. */
  load(project: Project, name: string, needsTypes: boolean): Module | undefined {
    const { glint, disk } = project;
    const sources = glint.sourcesOf(disk, name);
    const files = [sources?.script ?? name, ...(sources?.template ? [sources.template] : [])];
    const texts = files.map(disk.read);
    if (texts.every((text) => text === undefined)) return undefined;

    const versions = this.#versions.get(name) ?? [];
    const known = versions.find(
      (one) =>
        isSame(one.module.files, files) &&
        isSame(one.texts, texts) &&
        !(needsTypes && one.module.uses),
    );
    if (known) return known.module;

    const moduleText = sources
      ? moduleTextOf(project, inputOf(project, sources.script, sources.template), needsTypes)
      : withNoTemplates(texts[0] ?? '');
    const module = { name, files, ...moduleText };
    this.#versions.set(name, [...versions, { texts, module }]);
    return module;
  }
}

/** A module's syntax tree. That of a library is shared by all the projects that would parse it alike. */
export function sourceFileOf(
  { ts, config }: Project,
  module: Module,
  language: Language,
): TS.SourceFile {
  const { name, text, complete } = module;
  const parse = (): TS.SourceFile =>
    ts.createSourceFile(name, complete?.() ?? text, language, mayHaveMacros(text));
  if (module.source || !isInstalled(name) || !name.endsWith('.d.ts'))
    return (module.source ??= parse());

  const shared = libraries.get(ts) ?? new Map<string, TS.SourceFile>();
  const settings = ts.createDocumentRegistry().getKeyForCompilationSettings(config.options);
  const key = `${name} ${typeof language === 'object' && language.impliedNodeFormat} ${settings}`;
  const known = shared.get(key);

  module.source = known?.text === text ? known : parse();
  libraries.set(ts, shared.set(key, module.source));
  return module.source;
}

/** A syntax tree with a module's imports and declarations, for which Glint is not run. */
export function sketchOf(project: Project, module: Module, language: Language): TS.SourceFile {
  if (!module.complete) return sourceFileOf(project, module, language);

  const { ts } = project;
  const { name, text } = module;
  const sketch = (module.sketch ??= ts.createSourceFile(name, text, language, mayHaveMacros(text)));

  // Where each template is a member of a class, the sketch has all of the module's types already.
  const inClasses = sketch.statements
    .flatMap((statement) => (ts.isClassDeclaration(statement) ? statement.members : []))
    .flatMap((member) => member.name ?? [])
    .filter((key) => ts.isComputedPropertyName(key) && ts.isArrayLiteralExpression(key.expression));
  if (inClasses.length === module.templates.length) module.source ??= sketch;
  return sketch;
}

function inputOf({ disk }: Project, script: string, template: string | undefined): Input {
  // Glint's offsets are off for any other line end.
  const read = (filename: string, ifEmpty = ''): Source => ({
    filename,
    contents: disk.read(filename)?.replace(/\r\n?/g, '\n') || ifEmpty,
  });
  return template
    ? { script: read(script, 'export {}'), template: read(template) }
    : { script: read(script) };
}

function isSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
