// Which modules a checker needs. A subject's type can come only from what its own module imports, or
// from a module that declares something for all. The rest, such as most tests, are never bound.

import type TS from 'typescript';

import type { TypeScript } from '../config/typescript.mjs';
import { isInstalled } from '../files/paths.mjs';

/** `whole` has every module that the config leads to. */
export function rootsAmong(ts: TypeScript, whole: TS.Program, toJudge: Set<string>): string[] {
  // A file that is not there stays a root, so that TypeScript complains of it.
  const absent = whole.getRootFileNames().filter((name) => !whole.getSourceFile(name));

  // A package's files go last, since TypeScript merges its copies only if an import leads to them.
  return whole
    .getSourceFiles()
    .filter((source) => !whole.isSourceFileDefaultLibrary(source))
    .filter((source) => toJudge.has(source.fileName) || declaresGlobals(ts, source))
    .map(({ fileName }) => fileName)
    .concat(absent)
    .sort((a, b) => Number(isInstalled(a)) - Number(isInstalled(b)));
}

function declaresGlobals(ts: TypeScript, source: TS.SourceFile): boolean {
  const isAugmentation = (node: TS.Node): boolean =>
    ts.isModuleDeclaration(node) &&
    (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0);

  return (
    !ts.isExternalModule(source) ||
    source.libReferenceDirectives.length > 0 ||
    source.statements.some((one) => isAugmentation(one) || ts.isNamespaceExportDeclaration(one))
  );
}
