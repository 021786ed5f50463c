// What the command needs of Glint. Its API is unstable, so each major version has an adapter.

import type TS from 'typescript';

import type { AST } from '../../chains/template.mjs';
import type { Files } from '../files.mjs';

export type TypeScript = typeof TS;

interface Offsets {
  start: number;
  end: number;
}

export interface Source {
  filename: string;
  contents: string;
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
  mapping: Mapping;
}

/** A script, with its templates turned into TypeScript. */
export interface Transform {
  text: string;
  spans: Span[];
  errors: { message: string; source: Source; location: Offsets }[];
}

/** What `rewriteModule` gives in both versions. */
export interface GlintModule {
  transformedContents: string;
  errors: Transform['errors'];
  correlatedSpans: (Omit<Span, 'mapping'> & { mapping?: Mapping; glimmerAstMapping?: Mapping })[];
}

export type RewriteModule = (
  ts: TypeScript,
  input: { script: Source; template?: Source | undefined },
  environment: unknown,
) => GlintModule | null;

export interface Adapter {
  /** The extensions that Glint adds to TypeScript's. */
  extensions: string[];
  /** The name under which TypeScript is given a file, or the script that a template belongs to. */
  scriptFor: (file: string) => string;
  /** The files behind such a name, or `undefined` if Glint leaves it alone. `script` may not exist. */
  sourcesOf: (name: string) => { script: string; template?: string | undefined } | undefined;
  /** Whether a name, which an import may resolve to, stands for a file, and that file's own name. */
  resolve: (name: string) => string | undefined;
  /** An import's specifier, as TypeScript is to resolve it. */
  specifier: (text: string) => string;
  rewrite: (input: Parameters<RewriteModule>[1]) => GlintModule | null;
}

export interface Glint extends Adapter {
  ts: TypeScript;
  /** Such as `@glint/core 1.5.2`. */
  title: string;
}

/** Transforms what is behind a name. A transform that throws gives an error in the template's file. */
export function transform(glint: Glint, files: Files, name: string): Transform | undefined {
  const sources = glint.sourcesOf(name);
  if (!sources) return undefined;

  const read = (filename: string): Source => ({ filename, contents: files.textForGlint(filename) });
  const template = sources.template === undefined ? undefined : read(sources.template);
  const script = read(sources.script);
  if (template && !script.contents) script.contents = 'export {}';

  let module: GlintModule | null;
  try {
    module = glint.rewrite({ script, template });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return {
      text: script.contents,
      spans: [],
      errors: [{ message, source: template ?? script, location: { start: 0, end: 0 } }],
    };
  }

  return {
    text: module?.transformedContents ?? script.contents,
    errors: module?.errors ?? [],
    spans: (module?.correlatedSpans ?? []).flatMap(
      ({ glimmerAstMapping, mapping = glimmerAstMapping, ...span }) =>
        mapping ? { ...span, mapping } : [],
    ),
  };
}
