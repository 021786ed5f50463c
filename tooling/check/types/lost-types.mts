// Why a type is not what its author wrote: a broken import, a name that is not there, or bad syntax.

import { isDeepStrictEqual } from 'node:util';

import type TS from 'typescript';

import { oneLine } from '../../templates/text.mjs';
import { isInstalled, isTemplateFile, shown } from '../files/paths.mjs';
import { isInSpan } from '../glint/adapter.mjs';
import { specifierOf } from '../program/nodes.mjs';
import type { Snapshot } from '../program/snapshot.mjs';

/** For each snapshot, its own files that do not parse, each with TypeScript's first complaint. */
const unparsed = new WeakMap<Snapshot, Map<TS.SourceFile, string>>();

/** The clause that blames a syntax error. `sources` is called only if the program has one. */
export function syntaxErrorAmong(snapshot: Snapshot, sources: () => TS.Node[]): string | undefined {
  const errors = unparsed.get(snapshot) ?? syntaxErrorsIn(snapshot);
  unparsed.set(snapshot, errors);

  const files = errors.size > 0 ? sources().map((node) => node.getSourceFile()) : [];
  return files.map((file) => errors.get(file)).findLast(Boolean);
}

/** An import that gives no type. */
export interface BrokenImport {
  /** The file that has it. */
  from: string;
  specifier: string;
  fault: ImportFault;
  /** A clause for "since…". */
  cause: string;
}

type ImportFault =
  { kind: 'no-module' | 'only-wildcard' | 'no-types' } | { kind: 'no-export'; name: string };

export function isSameImport(a: BrokenImport, b: BrokenImport): boolean {
  return a.from === b.from && a.specifier === b.specifier && isDeepStrictEqual(a.fault, b.fault);
}

/** Among the nodes that a type is made from. Those whose whole module is missing come first. */
export function* brokenImportsAmong(
  snapshot: Snapshot,
  sources: TS.Node[],
): Generator<BrokenImport> {
  const { project, program, resolver } = snapshot;
  const { ts } = project;

  for (const node of sources.filter(ts.isStringLiteralLike)) {
    const isModule = specifierOf(ts, node) === node || ts.isImportTypeNode(node.parent.parent);
    if (!isModule || program.getTypeChecker().getSymbolAtLocation(node)) continue;

    if (!resolver.resolve(node.text, node.getSourceFile().fileName))
      yield brokenImport(snapshot, node, { kind: 'no-module' });
    else if (hasError(snapshot, node)) yield brokenImport(snapshot, node, { kind: 'no-types' });
  }

  for (const node of sources) {
    const isName = ts.isImportOrExportSpecifier(node) || ts.isImportClause(node);
    const from = isName ? specifierOf(ts, node) : undefined;
    if (from && sources.includes(from) && hasError(snapshot, node))
      yield brokenImport(snapshot, from, {
        kind: 'no-export',
        name: node.getFirstToken()?.getText() ?? '',
      });
  }
}

/**
 * The imports that only a wildcard answers, such as `declare module '*.graphql'`. That is no fault,
 * unless a generator was to write a file with their real types.
 */
export function wildcardImportsAmong(snapshot: Snapshot, sources: TS.Node[]): BrokenImport[] {
  const checker = snapshot.program.getTypeChecker();
  return [...new Set(sources.flatMap((node) => specifierOf(snapshot.project.ts, node) ?? []))]
    .filter((node) => checker.getSymbolAtLocation(node)?.name.includes('*'))
    .map((node) => brokenImport(snapshot, node, { kind: 'only-wildcard' }));
}

/** The clause that blames an import or a name, among the nodes that a type is made from. */
export function faultAmong(snapshot: Snapshot, sources: TS.Node[]): string | undefined {
  const [broken] = brokenImportsAmong(snapshot, sources);
  if (broken) return broken.cause;

  const { ts } = snapshot.project;
  const checker = snapshot.program.getTypeChecker();

  // Under `skipLibCheck`, a declaration file has no errors to go by.
  const lost = sources.findLast((node) => {
    const isUndeclared = ts.isIdentifier(node) && !checker.getSymbolAtLocation(node);
    if (!isUndeclared && !ts.isTypeNode(node)) return false;
    const isUnchecked = !isUndeclared && node.getSourceFile().isDeclarationFile;
    return (
      isErrorType(checker.getTypeAtLocation(node)) && (isUnchecked || hasError(snapshot, node))
    );
  });
  return (
    lost && blame(snapshot, lost, `uses ${oneLine(lost.getText())}, which TypeScript cannot find`)
  );
}

function brokenImport(
  snapshot: Snapshot,
  node: TS.StringLiteralLike,
  fault: ImportFault,
): BrokenImport {
  return {
    from: fileOf(snapshot, node.getSourceFile()),
    specifier: node.text,
    fault,
    cause: blame(snapshot, node, `imports "${node.text}", which ${describeFault(fault)}`),
  };
}

function describeFault(fault: ImportFault): string {
  switch (fault.kind) {
    case 'no-module':
      return 'does not resolve';
    case 'only-wildcard':
      return 'has no types of its own';
    case 'no-types':
      return 'has no types';
    case 'no-export':
      return `has no ${fault.name}`;
    default:
      return fault satisfies never;
  }
}

function blame(snapshot: Snapshot, node: TS.Node, fault: string): string {
  return `${shown(fileOf(snapshot, node.getSourceFile()))} ${fault}`;
}

// What the app has accepted, as with `@ts-expect-error`, is no fault.
function hasError({ program }: Snapshot, node: TS.Node): boolean {
  return program
    .getSemanticDiagnostics(node.getSourceFile())
    .some(({ start = -1 }) => node.pos <= start && start < node.end);
}

/** The `any` that TypeScript gives to what it could not work out. */
function isErrorType(type: TS.Type): boolean {
  return 'intrinsicName' in type && type.intrinsicName === 'error';
}

function syntaxErrorsIn(snapshot: Snapshot): Map<TS.SourceFile, string> {
  const errors = new Map<TS.SourceFile, string>();
  for (const source of snapshot.program.getSourceFiles()) {
    if (isInstalled(source.fileName)) continue;

    const error = syntaxErrorIn(snapshot, source);
    if (error) errors.set(source, `${shown(fileOf(snapshot, source))} does not parse (${error})`);
  }
  return errors;
}

// The code that Glint writes may not parse either, which says nothing of the author's script.
function syntaxErrorIn(snapshot: Snapshot, source: TS.SourceFile): string | undefined {
  const { files = [], spans = [], scriptError } = snapshot.module(source.fileName) ?? {};
  if (files.length === 1 && files.every(isTemplateFile)) return scriptError;

  const { messageText } =
    snapshot.program
      .getSyntacticDiagnostics(source)
      .find(({ start }) => !spans.some((span) => isInSpan(span, start))) ?? {};
  return snapshot.project.ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
}

function fileOf(snapshot: Snapshot, { fileName }: TS.SourceFile): string {
  return snapshot.module(fileName)?.files[0] ?? fileName;
}
