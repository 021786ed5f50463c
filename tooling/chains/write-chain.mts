// Adds branches to the end of a chain, and keeps what the others render.

import { indentIfAlone, insert, lineEnding, type Edit, type Range } from './edits.mjs';
import type { Chain, Link } from './read-chains.mjs';
import { descendantsOf, sourceOf, type AST, type Template } from './template.mjs';

/** The end of a chain. Each part is the inside of a call, such as `assert-never job`. */
export interface Ending {
  /** A test for the values that may get this far, and are to render as they did. */
  allowed?: string | undefined;
  assertion: string;
}

/** Ends a chain in an assertion. An else that it has keeps its markup. */
export function addEnding(template: Template, { end, otherwise }: Chain, ending: Ending): Edit[] {
  if (!otherwise) return [addElse(template, end, ending)];
  if (otherwise.type === 'Block') return [prefixElse(template, end, ending)];

  const { allowed, assertion } = ending;
  const condition = allowed ? `(unless (${allowed}) (${assertion}))` : `(${assertion})`;
  return wrap(template.rangeOf(otherwise), `(unless ${condition} `, ')');
}

/** Makes the else a branch with this test, and ends the chain after it. */
export function nameElse(
  template: Template,
  { end, otherwise }: Chain,
  test: string,
  ending: Ending,
): Edit[] {
  if (otherwise && otherwise.type !== 'Block')
    return wrap(template.rangeOf(otherwise), `(if (${test}) `, ` ${inline(ending)})`);

  const range = elseTag(template, end);
  const text = template.text.slice(...range).replace(/else|\^/, () => `else if (${test})`);
  return [{ range, text }, addElse(template, end, ending)];
}

/** Makes sibling blocks one chain, or gives `undefined` if that would lose what is between them. */
export function joinSiblings({ text, rangeOf }: Template, { links }: Chain): Edit[] | undefined {
  const edits: Edit[] = [];

  for (const [index, { node }] of links.slice(1).entries()) {
    const closing = closingTag(text, rangeOf(links[index]?.node ?? node));
    const [start] = rangeOf(node);
    const opening: Range = [start, text.indexOf('}}', rangeOf(node.params[0] ?? node)[1]) + 2];
    const gap = text.slice(closing[1], start);

    // Handlebars drops the line of a tag that stands alone.
    const [first, second] = [closing, opening].map((tag) => indentIfAlone(text, tag) !== undefined);
    const rendersNothing =
      first && second ? /^[ \t]*\r?\n[ \t]*$/.test(gap) : gap === '' && !first && !second;
    const joint = text.slice(closing[0], start + 3);
    if (!rendersNothing || joint.includes('~')) return undefined;

    edits.push({ range: [closing[0], start + 3], text: '{{else ' });
  }
  return edits;
}

function wrap([start, end]: Range, before: string, after: string): Edit[] {
  return [insert(start, before), insert(end, after)];
}

function inline({ allowed, assertion }: Ending): string {
  return allowed ? `(if (${allowed}) undefined (${assertion}))` : `(${assertion})`;
}

function closingTag(text: string, [, end]: Range): Range {
  return [text.lastIndexOf('{{', end - 2), end];
}

// The new branches take the closing tag's place, line and `~`, so the last one renders as it did.
function addElse({ text, rangeOf }: Template, { node, opener }: Link, ending: Ending): Edit {
  if (node.type !== 'BlockStatement')
    return insert(rangeOf(node.params.at(-1) ?? node)[1], ` ${inline(ending)}`);

  const closing = closingTag(text, rangeOf(opener));
  const { allowed, assertion } = ending;
  const lines = [
    ...(allowed ? [`{{else if (${allowed})}}`] : []),
    '{{else}}',
    `\t{{${assertion}}}`,
    '',
  ];
  const added = layOut(text, closing, lines);
  return insert(
    closing[0],
    text.startsWith('{{~', closing[0]) ? added.replace('{{', '{{~') : added,
  );
}

function prefixElse(template: Template, end: Link, { allowed, assertion }: Ending): Edit {
  const { text } = template;
  const tag = elseTag(template, end);
  const lines = allowed
    ? [`\t{{#unless (${allowed})}}`, `\t\t{{${assertion}}}`, '\t{{/unless}}']
    : [`\t{{${assertion}}}`];
  const added = layOut(text, tag, ['', ...lines]);
  return insert(tag[1], text.endsWith('~}}', tag[1]) ? added.replace(/}}$/, '~}}') : added);
}

/** Joins lines to match a tag: each on its own if the tag stands alone, where a tab is one level in. */
function layOut(text: string, tag: Range, lines: string[]): string {
  const indent = indentIfAlone(text, tag);
  const level =
    indent === undefined
      ? ''
      : /^\t/m.test(text)
        ? '\t'
        : /^ {4}(?=\S)/m.exec(text) && !/^ {2}\S/m.test(text)
          ? '    '
          : '  ';
  return lines
    .map((line) => line.replace(/^\t+/, ({ length }) => level.repeat(length)))
    .join(indent === undefined ? '' : lineEnding(text) + indent);
}

// A block's own location is not exact, so this looks on from the last thing in the branch before.
function elseTag({ text, rangeOf }: Template, { node, condition }: Link): Range {
  const body = node.type === 'BlockStatement' ? node.program.body : [];
  const [, from] = rangeOf(body.findLast(({ type }) => type !== 'TextNode') ?? condition);

  const tag = /\{\{~?\s*(?:else|\^)\s*~?\}\}/g;
  tag.lastIndex = from;
  return [tag.exec(text)?.index ?? from, tag.lastIndex];
}

/** Replaces a path with a call where a chain's else prints it and, if `everywhere`, wherever else. */
export function replaceInElse(
  template: Template,
  { otherwise }: Chain,
  path: string,
  call: string,
  everywhere: boolean,
): Edit[] {
  const nodes = otherwise ? descendantsOf(otherwise) : [];
  const printed = new Set<AST.Node>(
    nodes.flatMap((node) => (node.type === 'MustacheStatement' ? node.path : [])),
  );

  return nodes
    .filter((node) => node.type === 'PathExpression' && sourceOf(template, node) === path)
    .filter((node) => everywhere || printed.has(node))
    .map((node) => ({
      range: template.rangeOf(node),
      text: printed.has(node) ? call : `(${call})`,
    }));
}
