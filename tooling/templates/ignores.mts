// `{{! ember-variants-ignore: why }}`, and what each such comment speaks for.

import { childrenOf, descendantsOf, type AST, type Template } from './template.mjs';

export const IGNORE = 'ember-variants-ignore';

export interface Ignore {
  comment: AST.MustacheCommentStatement;
  /** What starts on the next line, and what is in the block or element that opens there. */
  covered: Set<AST.Node>;
}

export function ignoresIn({ root, text }: Template): Ignore[] {
  if (!text.includes(IGNORE)) return [];

  const nodes = descendantsOf(root).filter(({ type }) => type !== 'Template' && type !== 'Block');
  const comments = nodes.filter((node) => node.type === 'MustacheCommentStatement');
  const startingOn = (line: number): AST.Node[] =>
    nodes.filter((node) => node.loc.start.line === line && node.type !== 'TextNode');

  // A `@glint-expect-error` needs the line above too, so a line of comments is passed over.
  function nextLine({ loc }: AST.Node): AST.Node[] {
    const found = startingOn(loc.end.line + 1);
    const last = found.at(-1);
    const isComments = found.every(({ type }) => type === 'MustacheCommentStatement');
    return last && isComments ? nextLine(last) : found;
  }

  return comments
    .filter(({ value }) => value.trim().split(/[\s:]/)[0] === IGNORE)
    .map((comment) => ({
      comment,
      covered: new Set(nextLine(comment).flatMap((node) => reachOf(node, node))),
    }));
}

// An `{{else if}}` is part of its block. An element is a block only to another element.
function reachOf(node: AST.Node, top: AST.Node): AST.Node[] {
  const isChained = node.type === 'Block' && node.chained;
  const isInner = ({ type }: AST.Node): boolean =>
    type === 'BlockStatement' ? !isChained : type === 'ElementNode' && top.type === type;

  const children = childrenOf(node).filter((child) => !isInner(child));
  return [node, ...children.flatMap((child) => reachOf(child, top))];
}
