// Whether an edit to a chain's tags keeps the text that each branch renders. The parser is asked,
// since what Handlebars strips depends on how many links a chain has. From three on, for one, the
// `~` that opens the last link also strips that link's end.

import { closingTag, type Chain } from '../templates/chains.mjs';
import { isBlank, type AST, type Template } from '../templates/template.mjs';
import { indentIfAlone, type Range } from '../templates/text.mjs';
import { childrenOf, descendantsOf, lineageOf } from '../templates/tree.mjs';
import { applyEdits, type Edit } from './edits.mjs';

/** From the first tag of a chain to its last. */
export function extentOf({ rangeOf }: Template, { links }: Chain): Range {
  const ranges = links.map(({ opener }) => rangeOf(opener));
  return [Math.min(...ranges.map(([start]) => start)), Math.max(...ranges.map(([, end]) => end))];
}

/** The first of these ways to edit a chain that keeps its text. `added` is the new assertion. */
export function firstToKeepText(
  template: Template,
  chain: Chain,
  added: string,
  ways: Edit[][],
): Edit[] | undefined {
  const { text, rangeOf, parse } = template;
  const [start, end] = extentOf(template, chain);

  // A browser shows any white space round a new line as one space, but not in a `<pre>`.
  const closing = closingTag(text, rangeOf(chain.end.opener));
  const isExact = indentIfAlone(text, closing) === undefined || isPreformatted(template, chain);

  // The chain is parsed with the white space round it, and a word on each side.
  const before = text.slice(text.slice(0, start).trimEnd().length, start);
  const after = text.slice(end, text.length - text.slice(end).trimStart().length);

  function textsWith(edits: Edit[]): string {
    const edited = applyEdits(text, edits);
    const source = edited.slice(start, edited.length - (text.length - end));
    const texts = textsIn(parse(`x${before}${source}${after}x`), added.split(' ')[0]);
    const shown = isExact
      ? texts
      : texts.map((one) => one.replace(/[ \t\n\f\r]+/g, ' ').replace(/^ $/, ''));
    return JSON.stringify(shown.filter(Boolean));
  }

  try {
    const original = textsWith([]);
    return ways.find((edits) => textsWith(edits) === original);
  } catch {
    return undefined; // The parser's positions were wrong, so that the piece does not parse.
  }
}

function isPreformatted({ root }: Template, { end }: Chain): boolean {
  return lineageOf(root, end.node).some(
    (node) => node.type === 'ElementNode' && /^(pre|textarea)$/.test(node.tag),
  );
}

/** Each stretch of text, in order. An assertion renders nothing, so a stretch goes on past one. */
function textsIn(node: AST.Node, assertion: string | undefined, texts = ['']): string[] {
  if (node.type === 'TextNode') {
    texts[texts.length - 1] += node.chars;
    return texts;
  }

  const isSilent = isAssertion(node, assertion);
  if (!isSilent) texts.push('');
  for (const child of childrenOf(node)) {
    if (!isSilent) textsIn(child, assertion, texts);
    else for (const one of descendantsOf(child).filter(isText)) textsIn(one, assertion, texts);
  }
  if (!isSilent) texts.push('');
  return texts;
}

function isAssertion(node: AST.Node, name: string | undefined): boolean {
  if (node.type === 'MustacheStatement')
    return node.path.type === 'PathExpression' && node.path.original === name;

  const body = node.type === 'BlockStatement' && !node.inverse ? node.program.body : [];
  const [only, ...more] = body.filter((one) => !isBlank(one));
  return only !== undefined && more.length === 0 && isAssertion(only, name);
}

function isText(node: AST.Node): node is AST.TextNode {
  return node.type === 'TextNode';
}
