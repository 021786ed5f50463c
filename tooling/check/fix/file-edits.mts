// From rewrites of a file's templates to edits of the whole file, with its imports.

import { remove, type Edit } from '../../rewrites/edits.mjs';
import { addImports, replaceImports } from '../../rewrites/imports.mjs';
import type { Rewrite } from '../../rewrites/rewrite.mjs';
import { ADDON } from '../../templates/names.mjs';
import { isCall, type AST, type Template } from '../../templates/template.mjs';
import type { Range } from '../../templates/text.mjs';
import { descendantsOf } from '../../templates/tree.mjs';
import { manifestOf } from '../files/packages.mjs';
import { folderOf } from '../files/paths.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { usesOutsideTemplates } from '../types/surrounding-script.mjs';

/** Adds the imports that a rewrite needs, and removes those whose last use it replaces. */
export function importEdits(
  snapshot: Snapshot,
  { file, text, script }: Template & { file: string },
  { edits, imports: helpers, replaced }: Rewrite,
): Edit[] {
  if (!script) return [];

  const uses = usesIn(snapshot, file);
  const gone = replaced
    .flatMap(({ call }) => descendantsOf(call).filter(isCall))
    .flatMap(({ path }) => nameIn(path));
  const written = new Set(edits.flatMap((edit) => edit.text.split(/[^\w$]+/)));
  const count = (all: string[], name: string): number => all.filter((one) => one === name).length;
  const unused = gone.filter(
    (name) => count(gone, name) === count(uses, name) && !written.has(name),
  );
  const changes = new Map<string, string[]>(unused.map((name) => [name, []]));

  // Where a name of ours goes, those that come take its place.
  const spare = script.imports
    .flatMap(({ module, names }) => (module === ADDON ? names : []))
    .find(({ local, exported }) => exported !== '*' && unused.includes(local));
  if (spare) changes.set(spare.local, helpers.toSorted());

  const added = spare
    ? []
    : addImports(text, script.imports, helpers.toSorted(), ownNames(snapshot, file));
  return [...added, ...replaceImports(text, script.imports, changes)];
}

/** Removes a comment. One with a `~` is emptied, since it strips white space. */
export function withoutComment(text: string, range: Range): Edit {
  const [, before = '', after = ''] = /^\{\{(~?)[^]*?(~?)\}\}$/.exec(text.slice(...range)) ?? [];
  return before || after ? { range, text: `{{${before}!${after}}}` } : remove(text, range);
}

/** Each name that is read, in a script and in its templates, as often as it is. */
function usesIn({ project, program, files }: Snapshot, file: string): string[] {
  const { name = '', spans = [] } = files.get(file)?.module ?? {};
  const source = program.getSourceFile(name);

  // Glint writes some helpers as operators, so a template's names are counted in the template.
  const roots = spans.flatMap(({ mapping }) =>
    mapping.children.map(({ sourceNode }) => sourceNode),
  );
  const nodes = [...new Set(roots)].flatMap((root) => descendantsOf(root));
  return [
    ...nodes.flatMap(nameIn),
    ...(source ? usesOutsideTemplates(project.ts, source, spans) : []),
  ];
}

function nameIn(node: AST.Node): string[] {
  if (node.type === 'ElementNode') return node.tag.split('.', 1);
  return node.type === 'PathExpression' && node.head.type === 'VarHead' ? [node.head.name] : [];
}

function ownNames({ project }: Snapshot, file: string): string[] {
  const aliases = Object.keys(project.config.options.paths ?? {}).map((one) =>
    one.replace(/\/?\*$/, ''),
  );
  const isOwn = (alias: string): boolean =>
    project.config.options.paths?.[`${alias}/*`]?.some((to) => !to.includes('node_modules')) ===
    true;
  return [manifestOf(folderOf(file)).name ?? [], aliases.filter(isOwn)].flat();
}
