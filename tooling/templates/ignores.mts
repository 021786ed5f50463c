// Finds a template's ignore comments, and what each of them speaks for.

import { IGNORE, tagsInComment } from './ignore-syntax.mjs';
import type { Outline } from './outline.mjs';
import { directiveOf, isBlank, type AST, type Template } from './template.mjs';
import { Lines, type Position, type Range } from './text.mjs';
import { childrenOf, descendantsOf, lineageOf } from './tree.mjs';

export interface Ignore extends Position {
  /** The line after its last. */
  below: number;
  /** The tags that it names, or none if they cannot be read. With no list, it accepts any tag. */
  tags: string[] | undefined;
  /** What starts on the next line, and what is in the block or element that opens there. */
  covered: Set<AST.Node>;
  /** Its own text and that round it, less white space, by which it is known in another commit. */
  texts: Record<'own' | 'before' | 'after' | 'nextLine', string>;
}

export function ignoresIn(template: Template, outline: () => Outline): Ignore[] {
  const { root, text, rangeOf } = template;
  if (!text.includes(IGNORE)) return [];

  const { tests, arms } = outline();
  const isTest = (node: AST.Node): boolean =>
    tests.some(({ test }) => test.call === node) || arms.some((one) => one.node === node);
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

  // Prettier wraps running text, and may move the test in it down by any number of lines.
  function firstInText(comment: AST.Node, siblings: AST.Node[]): AST.Node[] {
    const index = siblings.findIndex((node) => descendantsOf(node).some(isTest));
    const first = siblings[index];
    if (!first || /\n\s*\n/.test(text.slice(rangeOf(comment)[1], rangeOf(first)[0]))) return [];

    const before = siblings.slice(0, index);
    const isText = [...before, first].some(isProse) && before.some((node) => !isBlank(node));
    if (!isText && !nextLine(comment).includes(first)) return [];

    const covered = coveredIn(first, first);
    const isDeeper = first.type === 'ElementNode' && !covered.some(isTest);
    return isDeeper ? firstInText(comment, first.children) : covered;
  }

  function coveredBy(comment: AST.Node): AST.Node[] {
    const below = nextLine(comment).flatMap((node) => coveredIn(node, node));
    if (below.some(isTest)) return below;

    const parent = lineageOf(root, comment).at(-2) ?? root;
    const siblings = parent.type === 'ElementNode' ? parent.children : childrenOf(parent);
    const after = siblings.includes(comment) ? siblings.slice(siblings.indexOf(comment) + 1) : [];
    return [...below, ...firstInText(comment, after)];
  }

  const lines = new Lines(text);
  return comments
    .filter(({ value }) => value.trim().split(/[\s:(]/)[0] === IGNORE)
    .map((comment) => {
      const tags = tagsInComment(comment.value.trim().slice(IGNORE.length));
      const place = lines.positionOf(rangeOf(comment)[0]);
      const below = place.line + comment.loc.end.line - comment.loc.start.line + 1;
      const texts = textsAround(text, rangeOf(comment));
      return { ...place, below, tags, covered: new Set(coveredBy(comment)), texts };
    });
}

/** Where a comment for a node goes: above any `@glint-expect-error`, which must stay next to its line. */
export function topOf({ root }: Template, node: AST.Node): AST.Node {
  const isDirectiveAbove = (one: AST.Node): boolean =>
    directiveOf(one) !== undefined && one.loc.end.line === node.loc.start.line - 1;
  return descendantsOf(root).find(isDirectiveAbove) ?? node;
}

function textsAround(text: string, [start, end]: Range): Ignore['texts'] {
  const squeeze = (part: string): string => part.replace(/\s/g, '');
  const [nextLine = ''] = /\S.*/.exec(text.slice(end)) ?? [];
  return {
    own: squeeze(text.slice(start, end)),
    before: squeeze(text.slice(0, start)),
    after: squeeze(text.slice(end)),
    nextLine: squeeze(nextLine),
  };
}

function isProse(node: AST.Node): boolean {
  return node.type === 'MustacheStatement' || (node.type === 'TextNode' && !isBlank(node));
}

// An `{{else if}}` is part of its block. An element is a block only to another element.
function coveredIn(node: AST.Node, top: AST.Node): AST.Node[] {
  const isChained = node.type === 'Block' && node.chained;
  const isInner = ({ type }: AST.Node): boolean =>
    type === 'BlockStatement' ? !isChained : type === 'ElementNode' && top.type === type;

  const children = childrenOf(node).filter((child) => !isInner(child));
  return [node, ...children.flatMap((child) => coveredIn(child, top))];
}
