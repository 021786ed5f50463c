// What the command needs of Glint. Its API is unstable, so each major version has an adapter.

import type TS from 'typescript';

import type { AST } from '../../templates/template.mjs';
import type { Range } from '../../templates/text.mjs';
import type { Disk } from '../files/disk.mjs';

export const OPEN = '<template>';
export const CLOSE = '</template>';

interface Offsets {
  start: number;
  end: number;
}

export interface Source {
  filename: string;
  contents: string;
}

export interface Input {
  script: Source;
  template?: Source | undefined;
}

/** A node of a template, and where its TypeScript is. Both ranges are within its span. */
export interface Mapping {
  sourceNode: AST.Node;
  originalRange: Offsets;
  transformedRange: Offsets;
  children: Mapping[];
}

/** One template. */
export interface Span {
  originalFile: Source;
  originalStart: number;
  originalLength: number;
  transformedStart: number;
  transformedLength: number;
  mapping: Mapping;
}

/** A script, with its templates turned into TypeScript. */
export interface Transform {
  text: string;
  spans: Span[];
  errors: { message: string; source: Source; location: Offsets }[];
}

/** The function that both versions have. They differ in what they call a span's mapping. */
export type RewriteModule = (
  ts: typeof TS,
  input: Input,
  environment: unknown,
) => {
  transformedContents: string;
  errors: Transform['errors'];
  correlatedSpans: (Omit<Span, 'mapping'> & { mapping?: Mapping; glimmerAstMapping?: Mapping })[];
} | null;

export interface Adapter {
  /** Whether Glint reads a template file of this kind. */
  reads: (file: string) => boolean;
  /** The name under which TypeScript is given a file, or the script that a template belongs to. */
  scriptFor: (disk: Disk, file: string) => string;
  /** The files behind such a name, or `undefined` if Glint leaves it alone. `script` may not exist. */
  sourcesOf: (
    disk: Disk,
    name: string,
  ) => { script: string; template?: string | undefined } | undefined;
  /** The file that stands for a name which TypeScript tries, while it resolves an import. */
  fileFor: (disk: Disk, name: string) => string | undefined;
  /** An import's specifier, as TypeScript is to resolve it. */
  specifier: (text: string) => string;
  /** Whether a script may have templates of its own. */
  mayEmbed: (script: Source) => boolean;
  /** Why Glint passes over a template file, or one template in it, though it reads their kind. */
  whySkipped: (disk: Disk, file: string, template: string) => string | undefined;
}

export interface Glint extends Adapter {
  /** Such as `@glint/core 1.5.2`. */
  title: string;
  /** Whether it refuses all that `tsc` refuses in a tsconfig.json. */
  isTsc: boolean;
  transform: (input: Input) => Transform;
  /** What is between each `<template>` and its end, or `undefined` if the script has other templates. */
  bodiesIn: (script: Source) => Range[] | undefined;
  parse: (template: string) => AST.Template;
}

/** What the environments of both versions have. */
export interface Environment {
  getConfigForExtension(extension: string): { preprocess?: Preprocess } | undefined;
}

type Preprocess = (
  contents: string,
  filename: string,
) => { data: { templateLocations: { startTagOffset: number; endTagOffset: number }[] } };

export function bodiesIn(
  environment: Environment,
  { filename, contents }: Source,
): Range[] | undefined {
  const { preprocess } = environment.getConfigForExtension(filename.slice(-'.gts'.length)) ?? {};
  if (!preprocess || contents.includes('ember-cli-htmlbars')) return undefined;

  const bodies = preprocess(contents, filename).data.templateLocations.map(
    ({ startTagOffset, endTagOffset }): Range => [startTagOffset + OPEN.length, endTagOffset],
  );
  const isExact = ([start, end]: Range): boolean =>
    contents.endsWith(OPEN, start) && contents.startsWith(CLOSE, end);
  return bodies.every(isExact) ? bodies : undefined;
}

export function toTransform(input: Input, module: ReturnType<RewriteModule>): Transform {
  return {
    text: module?.transformedContents ?? input.script.contents,
    errors: module?.errors ?? [],
    spans: (module?.correlatedSpans ?? []).flatMap(
      ({ glimmerAstMapping, mapping = glimmerAstMapping, ...span }) =>
        mapping ? { ...span, mapping } : [],
    ),
  };
}

/** Whether an offset in a module's TypeScript is in the code for a template. */
export function isInSpan(
  { transformedStart: start, transformedLength }: Span,
  offset: number,
): boolean {
  return start <= offset && offset < start + transformedLength;
}

/** A mapping and all that is in it, the outermost first. */
export function mappingsIn(mapping: Mapping): Mapping[] {
  const all = [mapping];
  for (const { children } of all) for (const child of children) all.push(child);
  return all;
}
