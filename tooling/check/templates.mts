// The templates of a script, each with its types.

import type TS from 'typescript';

import { descendantsOf, locator, type AST, type Template } from '../chains/template.mjs';
import { firstLineOf } from './cannot-check.mjs';
import { positionIn } from './files.mjs';
import type { Mapping, Span } from './glint/adapter.mjs';
import { trustIn } from './origins.mjs';
import type { Project } from './project.mjs';
import { nodeAt, scriptOf } from './script.mjs';
import { TagTypes } from './tag-types.mjs';

export interface TypedTemplate extends Template {
  file: string;
  /** The name that TypeScript knows its script by. */
  scriptName: string;
  tagTypes: TagTypes;
  typeAt: (path: AST.PathExpression) => TS.Type | undefined;
  /** The type of the path less its last name. */
  ownerTypeAt: (path: AST.PathExpression) => TS.Type | undefined;
}

/** A template that was not read, and why. */
export interface Skipped {
  file: string;
  line: number;
  column: number;
  reason: string;
}

export interface Templates {
  checked: TypedTemplate[];
  /** Those that Glint does not check either. */
  unchecked: Skipped[];
  /** Those that do not parse. */
  broken: Skipped[];
}

export function templatesOf(project: Project, scriptName: string, eqFrom: string[]): Templates {
  const found: Templates = { checked: [], unchecked: [], broken: [] };
  const { spans = [], errors = [] } = project.transformOf(scriptName) ?? {};
  const source = project.program.getSourceFile(scriptName);
  if (!source) return found;

  // Glint has other complaints too, which leave the template readable.
  const parsed = spans.filter(rootOf);
  const faults = errors.filter(
    ({ source, location: { start } }) =>
      !parsed.some((span) => holds(span, source.filename, start)),
  );
  for (const { source, location, message } of faults) {
    found.broken.push({
      file: source.filename,
      ...positionIn(source.contents, location.start),
      reason: firstLineOf(message),
    });
  }

  for (const span of spans) {
    const { filename: file, contents } = span.originalFile;
    const root = rootOf(span);
    const reason = whyUnchecked(project, source, root?.node);

    if (root && !reason) found.checked.push(typed(project, source, span, root, eqFrom));
    else if (!faults.some(({ source, location }) => holds(span, source.filename, location.start)))
      found.unchecked.push({
        file,
        ...positionIn(contents, span.originalStart),
        reason: reason ?? 'Glint finds nothing in it',
      });
  }
  return found;
}

function holds(
  { originalFile, originalStart, originalLength }: Span,
  file: string,
  offset: number,
): boolean {
  return (
    originalFile.filename === file &&
    offset >= originalStart &&
    offset <= originalStart + originalLength
  );
}

/** The template of a span and where it starts in its file, if it parsed. */
export function rootOf({
  mapping,
  originalStart,
}: Span): { node: AST.Template; start: number } | undefined {
  for (const { sourceNode: node, originalRange } of mapping.children) {
    if (node.type === 'Template') return { node, start: originalStart + originalRange.start };
  }
  return undefined;
}

function whyUnchecked(
  { options }: Project,
  source: TS.SourceFile,
  root: AST.Template | undefined,
): string | undefined {
  const directive = /^\s*(?:\/\/|\/\*+)\s*@ts-(no)?check\b/m.exec(source.text);
  if (directive?.[1]) return 'its script has @ts-nocheck';
  if (source.fileName.endsWith('.js') && !options.checkJs && !directive)
    return 'it is backed by JavaScript';

  const isNoCheck = (node: AST.Node): boolean =>
    node.type === 'MustacheCommentStatement' && /^\s*@glint-nocheck/.test(node.value);
  return root && descendantsOf(root).some(isNoCheck) ? 'it has @glint-nocheck' : undefined;
}

function typed(
  project: Project,
  source: TS.SourceFile,
  span: Span,
  root: { node: AST.Template; start: number },
  eqFrom: string[],
): TypedTemplate {
  const { ts } = project;
  const checker = project.program.getTypeChecker();
  const tagTypes = new TagTypes(ts, checker);

  // Glint saw the file with other line ends, so its offsets are turned into a line and a column.
  const { filename: file, contents } = span.originalFile;
  const text = project.files.text(file);
  const { line, column } = positionIn(contents, root.start);
  const start = text
    .split('\n', line - 1)
    .reduce((sum, { length }) => sum + length + 1, column - 1);

  // An inline `hbs` is loose-mode, even in a .gts file.
  const isLoose = !/\.g[jt]s$/.test(file) || text[start - 1] === '`';

  let mappings: Map<AST.Node, Mapping> | undefined;
  function expressionAt(path: AST.PathExpression): TS.Node | undefined {
    const range = (mappings ??= innermostMappings(span.mapping)).get(path)?.transformedRange;
    return (
      range &&
      nodeAt(source, span.transformedStart + range.start, span.transformedStart + range.end)
    );
  }

  function typeAt(path: AST.PathExpression): TS.Type | undefined {
    const node = expressionAt(path);
    return node && checker.getTypeAtLocation(node);
  }
  const membersAt = (path: AST.PathExpression): TS.Type[] =>
    [typeAt(path) ?? []].flat().flatMap((type) => tagTypes.membersOf(type));

  return {
    file,
    scriptName: source.fileName,
    root: root.node,
    text,
    rangeOf: locator(text, start),
    script: isLoose ? undefined : scriptOf(project, source, span, text),
    trusts: trustIn(project, source.fileName, isLoose, eqFrom),
    tagTypes,
    typeAt,
    ownerTypeAt(path) {
      const node = expressionAt(path);
      const isAccess =
        node && (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node));
      return isAccess ? checker.getTypeAtLocation(node.expression) : undefined;
    },
    types: {
      constantAt(path) {
        const [only, ...more] = membersAt(path);
        return only && more.length === 0 ? tagTypes.constantOf(only) : undefined;
      },
      mayBeObject: (path) => membersAt(path).some((member) => tagTypes.isObject(member)),
    },
  };
}

function innermostMappings(
  mapping: Mapping,
  found = new Map<AST.Node, Mapping>(),
): Map<AST.Node, Mapping> {
  if (mapping.sourceNode.type === 'PathExpression') found.set(mapping.sourceNode, mapping);
  for (const child of mapping.children) innermostMappings(child, found);
  return found;
}
