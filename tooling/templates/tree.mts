// Walks a template's syntax tree.

import type { AST, Template } from './template.mjs';

export function childrenOf(node: AST.Node): AST.Node[] {
  switch (node.type) {
    case 'Template':
    case 'Block':
      return node.body;
    case 'ElementNode':
      return [...node.attributes, ...node.modifiers, ...node.comments, ...node.children];
    case 'AttrNode':
      return [node.value];
    case 'ConcatStatement':
      return node.parts;
    case 'BlockStatement':
      return [...partsOf(node), node.program, ...(node.inverse ? [node.inverse] : [])];
    case 'MustacheStatement':
    case 'SubExpression':
    case 'ElementModifierStatement':
      return partsOf(node);
    default:
      return [];
  }
}

/** A node and all that is in it, in order. */
export function descendantsOf(node: AST.Node, found: AST.Node[] = []): AST.Node[] {
  found.push(node);
  for (const child of childrenOf(node)) descendantsOf(child, found);
  return found;
}

/** The nodes from `root` down to `node`, or none if it is not there. */
export function lineageOf(root: AST.Node, node: AST.Node): AST.Node[] {
  if (root === node) return [node];
  for (const child of childrenOf(root)) {
    const below = lineageOf(child, node);
    if (below.length > 0) return [root, ...below];
  }
  return [];
}

/** The outermost attribute, modifier or mustache that an expression is in, or else its block. */
export function holderOf({ root }: Template, node: AST.Node): AST.Node {
  const lineage = lineageOf(root, node);
  const holders = ['AttrNode', 'ElementModifierStatement', 'MustacheStatement'];
  return (
    lineage.find(({ type }) => holders.includes(type)) ??
    lineage.findLast(({ type }) => type === 'BlockStatement' || type === 'ElementNode') ??
    node
  );
}

/** An attribute's value, less the braces round a lone path. */
export function attributeValue({ value }: AST.AttrNode): AST.Node {
  return unbraced(value);
}

/** `@size`, for `{{@size}}`. Any other node stays as it is. */
export function unbraced(node: AST.Node): AST.Node {
  const isBare = node.type === 'MustacheStatement' && partsOf(node).length === 1;
  return isBare ? node.path : node;
}

/** What a call calls, and then its arguments. */
export function partsOf({ path, params, hash }: AST.CallParts): AST.Node[] {
  return [path, ...params, ...hash.pairs.map(({ value }) => value)];
}
