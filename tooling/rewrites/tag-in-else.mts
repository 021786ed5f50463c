// Glint will not print a value that is `never`, nor read a property of one. `tag-of` still does.

import type { Chain } from '../templates/chains.mjs';
import { sourceOf, type AST, type Template } from '../templates/template.mjs';
import { childrenOf } from '../templates/tree.mjs';
import { editing, NO_CHANGE, using, type Rewrite } from './rewrite.mjs';

/**
 * Replaces `path` with a `tag-of` that has these arguments, where a chain's else prints it and, if
 * `everywhere`, wherever else the else reads it.
 */
export function readTagInElse(
  template: Template,
  { end, test }: Chain,
  { path, args, everywhere }: { path: string; args: string; everywhere: boolean },
): Rewrite | undefined {
  const nodes = end.otherwise ? inScopeOf(path.replace(/\..*/, ''), end.otherwise) : [];
  const printed = new Set<AST.Node>(
    nodes.flatMap((node) => (node.type === 'MustacheStatement' ? node.path : [])),
  );
  const reads = nodes
    .filter((node) => node.type === 'PathExpression' && sourceOf(template, node) === path)
    .filter((node) => everywhere || printed.has(node));
  if (reads.length === 0) return NO_CHANGE;

  return using(template, test, 'tagOf', (name) => {
    const textAt = (node: AST.Node): string =>
      printed.has(node) ? `${name} ${args}` : `(${name} ${args})`;
    return editing(reads.map((node) => ({ range: template.rangeOf(node), text: textAt(node) })));
  });
}

/** A node and all that is in it, less the blocks where a name means something else. */
function inScopeOf(name: string, node: AST.Node): AST.Node[] {
  const isDeclared =
    (node.type === 'Block' || node.type === 'ElementNode') && node.blockParams.includes(name);
  const outside = node.type === 'ElementNode' ? [...node.attributes, ...node.modifiers] : [];
  const children = isDeclared ? outside : childrenOf(node);
  return [node, ...children.flatMap((child) => inScopeOf(name, child))];
}
