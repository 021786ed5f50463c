// Block parameters, and the one spelling that each path has once they are seen through.

import { tailOf, type AST } from './template.mjs';

export type Locals = ReadonlyMap<string, Local>;

export interface Local {
  /** The block or element that declares it. */
  node: AST.Block | AST.ElementNode;
  /** What `{{#let}}` gave it. */
  value?: Scoped | undefined;
  /** What `{{#each}}` took it from. */
  list?: Scoped | undefined;
}

export interface Scoped {
  node: AST.Node;
  locals: Locals;
}

export function declare(
  locals: Locals,
  node: Local['node'],
  bindingOf: (index: number) => Omit<Local, 'node'> = () => ({}),
): Locals {
  if (node.blockParams.length === 0) return locals;

  const added = node.blockParams.map(
    (name, index) => [name, { node, ...bindingOf(index) }] as const,
  );
  return new Map([...locals, ...added]);
}

/** The block parameter that a path starts with. */
export function localAt(locals: Locals, { head }: AST.PathExpression): Local | undefined {
  return head.type === 'VarHead' ? locals.get(head.name) : undefined;
}

/** What an expression stands for, through any number of `{{#let}}` blocks. */
export function unaliased(scoped: Scoped): Scoped {
  const { node, locals } = scoped;
  const isName = node.type === 'PathExpression' && node.tail.length === 0;
  const value = isName ? localAt(locals, node)?.value : undefined;
  return value ? unaliased(value) : scoped;
}

/**
 * The same for each way to write a path, and for no other path: `@size` is `this.args.size`, an alias
 * is what it stands for, and a block parameter has the place where it is declared.
 */
export function spell(locals: Locals, path: AST.PathExpression): string {
  return [spellHead(locals, path), ...tailOf(path)].join('.');
}

/** `this.args.rows.[].kind`, for `row.kind` in an `{{#each @rows as |row|}}`. */
export function spellAsItem(locals: Locals, path: AST.PathExpression): string | undefined {
  const list = localAt(locals, path)?.list;
  if (list?.node.type !== 'PathExpression') return undefined;
  return [spell(list.locals, list.node), '[]', ...tailOf(path)].join('.');
}

/** Whether one spelt path leads on to another, as `job` does to `job.status`. */
export function owns(owner: string, path: string): boolean {
  return path.startsWith(`${owner}.`);
}

export function spellHead(locals: Locals, path: AST.PathExpression): string {
  const { head } = path;
  if (head.type === 'ThisHead') return 'this';
  if (head.type === 'AtHead') return `this.args.${head.name.slice(1)}`;

  const local = localAt(locals, path);
  if (!local) return head.name;
  if (local.value?.node.type === 'PathExpression')
    return spell(local.value.locals, local.value.node);

  const { line, column } = local.node.loc.start;
  return `${head.name} ${line}:${column}`;
}
