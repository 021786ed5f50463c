// A script as TypeScript is given it, and what became of each of its templates.

import { applyEdits } from '../../rewrites/edits.mjs';
import { mayBuildName } from '../../templates/built-names.mjs';
import { IGNORE } from '../../templates/ignore-syntax.mjs';
import { mayBeTest, mayCallTest, NAMES_OF_TESTS } from '../../templates/names.mjs';
import { isCall, tailOf, type AST } from '../../templates/template.mjs';
import { Lines, type Place, type Range } from '../../templates/text.mjs';
import { descendantsOf } from '../../templates/tree.mjs';
import { firstLineOf } from '../cannot-check.mjs';
import type { Project } from '../config/project.mjs';
import {
  CLOSE,
  OPEN,
  type Input,
  type Mapping,
  type Source,
  type Span,
  type Transform,
} from '../glint/adapter.mjs';
import { DEEPEST, isTooDeep } from './nesting.mjs';
import { whyUnchecked } from './skipped-by-glint.mjs';

export type FoundTemplate =
  /** It may have tests, so its TypeScript is in the program. */
  | (Place & { state: 'typed'; span: Span; root: AST.Template; start: number })
  /** It has none. */
  | (Place & { state: 'plain' })
  /** Glint does not check it, or it could not be read. */
  | (Place & { state: 'unchecked' | 'broken'; reason: string });

export interface ModuleText {
  /** Enough to find its imports and declarations in. */
  text: string;
  /** The whole of its TypeScript, where that is more than `text`. */
  complete?: () => string;
  templates: FoundTemplate[];
  /** What they use, if they were only parsed. */
  uses?: Uses;
  /** Where the templates are in `text`. */
  spans: Span[];
  /** Glint's complaints about those. */
  errors: Transform['errors'];
  /** Why Glint could not read the script at all. */
  scriptError?: string | undefined;
}

interface Uses {
  /** The last name of each path. */
  keys: string[];
  /** Each name of each path that is in a condition, or that a `{{#let}}` may hand to one. */
  conditionKeys: string[];
  /** Whether they call a function that may be a test, or any helper in a condition. */
  hasCall: boolean;
  /** Whether they may build a name from a tag. */
  hasBuiltName: boolean;
}

export function withNoTemplates(text: string): ModuleText {
  return { text, templates: [], spans: [], errors: [] };
}

/** With `needsTypes`, its templates are typed even if they show no test. */
export function moduleTextOf(project: Project, input: Input, needsTypes: boolean): ModuleText {
  const { script, template } = input;
  const mayEmbed = project.glint.mayEmbed(script);
  const sources = [...(mayEmbed ? [script] : []), ...(template ? [template] : [])];
  const [first] = sources;
  if (!first) return withNoTemplates(script.contents);

  const deep = sources.find(({ contents }) => isTooDeep(contents));
  if (deep) {
    const reason = `Not read, since it is nested more than ${DEEPEST} deep. Split it into components.`;
    return unreadable(deep, reason, deep === script ? 'export {}' : script.contents);
  }

  const hasTests =
    needsTypes ||
    sources.some(({ contents }) => NAMES_OF_TESTS.test(contents) || contents.includes(IGNORE));
  const quick = hasTests || sources.length > 1 ? undefined : parseOnly(project, script, first);
  try {
    return quick ?? transformed(project, input);
  } catch (error) {
    const text = unreadable(template ?? script, doesNotParse(error), script.contents);
    return { ...text, scriptError: gistOf(error) };
  }
}

/**
 * No type depends on what is inside a template, so one with no test is only parsed. If that fails,
 * Glint is to say where.
 */
function parseOnly(project: Project, script: Source, source: Source): ModuleText | undefined {
  const { glint } = project;
  const { filename: file, contents } = source;
  try {
    const bodies: Range[] | undefined =
      source === script ? glint.bodiesIn(script) : [[0, Infinity]];
    if (!bodies) return undefined;

    const parsed = bodies.map((range) => ({ range, root: glint.parse(contents.slice(...range)) }));
    const nodes = parsed.flatMap(({ root }) => descendantsOf(root));
    if (nodes.some(mayBeTest)) return undefined;

    const uses = { ...usesOf(nodes), hasBuiltName: parsed.some(({ root }) => mayBuildName(root)) };
    const templates = parsed.map(({ range, root }): FoundTemplate => {
      const start = source === script ? range[0] - OPEN.length : 0;
      const text = contents.slice(start, range[1]);
      const reason = whyUnchecked(project, script, { file, root, text });
      const place = placeIn(source, start);
      return reason ? { ...place, state: 'unchecked', reason } : { ...place, state: 'plain' };
    });
    if (source !== script) return { ...withNoTemplates(script.contents), templates, uses };

    // `[[]]` parses as an expression, and as a member of a class that adds nothing to its type.
    const withEach = (text: string): string =>
      applyEdits(
        contents,
        bodies.map(([start, end]) => ({ range: [start - OPEN.length, end + CLOSE.length], text })),
      );
    const complete = (): string =>
      glint.transform({ script: { ...script, contents: withEach(OPEN + CLOSE) } }).text;
    return { ...withNoTemplates(withEach('[[]]')), templates, uses, complete };
  } catch {
    return undefined;
  }
}

function usesOf(nodes: AST.Node[]): Omit<Uses, 'hasBuiltName'> {
  const keysOf = (node: AST.Node): string[] => (node.type === 'PathExpression' ? tailOf(node) : []);
  const calleeOf = ({ path }: AST.CallParts): string =>
    path.type === 'PathExpression' ? path.original : '';
  const conditions = nodes.flatMap((node) => {
    if (!isCall(node) && node.type !== 'BlockStatement') return [];
    const name = calleeOf(node);
    if (name === 'let') return node.params;
    return name === 'if' || name === 'unless' ? node.params.slice(0, 1) : [];
  });
  const inConditions = conditions.flatMap((node) => descendantsOf(node));
  const isHelper = (node: AST.Node): boolean =>
    isCall(node) && !/^(and|or|not)$/.test(calleeOf(node));
  return {
    keys: nodes.flatMap((node) => keysOf(node).slice(-1)),
    conditionKeys: inConditions.flatMap(keysOf),
    hasCall: nodes.some(mayCallTest) || inConditions.some(isHelper),
  };
}

function transformed(project: Project, input: Input): ModuleText {
  const { text, spans, errors } = project.glint.transform(input);
  const isIn = (span: Span, { source, location }: Transform['errors'][number]): boolean =>
    span.originalFile.filename === source.filename &&
    location.start >= span.originalStart &&
    location.start <= span.originalStart + span.originalLength;

  // Glint has other complaints too, which leave a template readable.
  const faults = errors.filter((error) => !spans.some((span) => rootOf(span) && isIn(span, error)));
  const broken = faults.map((fault): FoundTemplate => {
    const { source, location, message } = fault;
    const start = spans.find((span) => isIn(span, fault))?.originalStart ?? 0;
    const reason = doesNotParse(withFileLines(message, placeIn(source, start).line));
    return { ...placeIn(source, location.start), state: 'broken', reason };
  });

  const parsed = spans
    .filter((span) => !faults.some((fault) => isIn(span, fault)))
    .map((span): FoundTemplate => {
      const { originalFile, originalStart, originalLength } = span;
      const place = placeIn(originalFile, originalStart);
      const own = originalFile.contents.slice(originalStart, originalStart + originalLength);
      const mapping = rootOf(span);
      const root = mapping?.sourceNode.type === 'Template' ? mapping.sourceNode : undefined;

      const reason = whyUnchecked(project, input.script, { file: place.file, text: own, root });
      if (reason) return { ...place, state: 'unchecked', reason };
      if (!mapping || !root) return { ...place, state: 'plain' };
      const start = originalStart + mapping.originalRange.start;
      return { ...place, state: 'typed', span, root, start };
    });

  const complaints = errors.filter((error) => !faults.includes(error));
  const outside = faults.find((fault) => !spans.some((span) => isIn(span, fault)));
  const scriptError = outside && gistOf(outside.message);
  return { text, templates: [...broken, ...parsed], spans, errors: complaints, scriptError };
}

/** A template that does not parse has none, nor has one that is only text. */
function rootOf({ mapping }: Span): Mapping | undefined {
  return mapping.children.find(({ sourceNode }) => sourceNode.type === 'Template');
}

function unreadable(source: Source, reason: string, text: string): ModuleText {
  return {
    ...withNoTemplates(text),
    templates: [{ ...placeIn(source, 0), state: 'broken', reason }],
  };
}

/** The parser counts from the template's first line, as in `on line 3` and `doesn't match each - 3:4`. */
function withFileLines(message: string, firstLine: number): string {
  return message.replace(/(?<=\bline )\d+|(?<= - )\d+(?=:\d)/g, (line) =>
    String(Number(line) + firstLine - 1),
  );
}

function doesNotParse(error: unknown): string {
  return `Does not parse: ${gistOf(error)}.`;
}

function gistOf(error: unknown): string {
  return firstLineOf(error).replace(/[\s.:]*$/, '');
}

function placeIn({ filename, contents }: Source, offset: number): Place {
  return { file: filename, ...new Lines(contents.slice(0, offset)).positionOf(offset) };
}
