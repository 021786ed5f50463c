// Ends a chain in an assertion. Each function gives `undefined` if the text that a branch renders
// would change, wherever a `~` went.

import { closingTag, elseTag, seamsOf, type Chain } from '../templates/chains.mjs';
import type { Link } from '../templates/outline.mjs';
import type { Template } from '../templates/template.mjs';
import { indentIfAlone, type Range } from '../templates/text.mjs';
import { insert, lineEnding, type Edit } from './edits.mjs';
import { firstToKeepText } from './white-space.mjs';

/** The end of a chain. Each part is the inside of a call, such as `assert-never job`. */
export interface Ending {
  /** A test for the tags that get this far in the types alone. */
  allowed?: string | undefined;
  assertion: string;
  /** Whether a missing value gets to it, and is to render nothing there. */
  isOptional?: boolean;
}

/** Adds an else, and joins sibling blocks first. An else that the chain has keeps its markup. */
export function addEnding(template: Template, chain: Chain, ending: Ending): Edit[] | undefined {
  const { node, otherwise } = chain.end;
  const { allowed, assertion } = ending;

  if (node.type !== 'BlockStatement') {
    const last = template.rangeOf(node.params.at(-1) ?? node);
    if (!otherwise) return [insert(last[1], ` ${inline(ending)}`)];

    const condition = allowed ? `(unless (${allowed}) (${assertion}))` : `(${assertion})`;
    return wrap(last, `(unless ${condition} `, ')');
  }

  const seams = chain.isSiblings ? seamsOf(template, chain) : [];
  if (!seams) return undefined;

  const joints = seams.map((range) => ({ range, text: '{{else ' }));
  const ways = otherwise
    ? waysToOpenElse(template.text, elseTag(template, chain.end), ending)
    : waysToAddElse(template, chain.end, ending);
  const joined = ways.map((edit) => [...joints, edit]);
  return firstToKeepText(template, chain, assertion, joined);
}

/** Adds an else that holds nothing, which says that the other tags are meant to render nothing. */
export function addEmptyElse(template: Template, chain: Chain): Edit[] | undefined {
  const { text, rangeOf } = template;
  const closing = closingTag(text, rangeOf(chain.end.opener));
  const ways = waysToPutBefore(text, closing, [layOut(text, closing, ['{{else}}', ''])]);
  return firstToKeepText(
    template,
    chain,
    '',
    ways.map((edit) => [edit]),
  );
}

/** Makes the else a branch with this test, and ends the chain after it. */
export function nameElse(
  template: Template,
  chain: Chain,
  test: string,
  ending: Ending,
): Edit[] | undefined {
  const { end } = chain;
  if (end.otherwise && end.otherwise.type !== 'Block')
    return wrap(template.rangeOf(end.otherwise), `(if (${test}) `, ` ${inline(ending)})`);

  const range = elseTag(template, end);
  const text = template.text.slice(...range).replace(/else|\^/, () => `else if (${test})`);
  const ways = waysToAddElse(template, end, ending).map((edit) => [{ range, text }, edit]);
  return firstToKeepText(template, chain, ending.assertion, ways);
}

/** Makes the last link, whose branch is empty, the else that holds the assertion. */
export function replaceLastLink(
  template: Template,
  chain: Chain,
  assertion: string,
): Edit[] | undefined {
  const { text, rangeOf } = template;
  const [start, end] = rangeOf(chain.end.expression);
  const tag: Range = [text.lastIndexOf('{{', start), text.indexOf('}}', end) + 2];
  const toElse = { range: tag, text: text.slice(...tag).replace(/else[^]*\)\s*/, 'else') };

  const ways = waysToOpenElse(text, tag, { assertion }).map((edit) => [toElse, edit]);
  return firstToKeepText(template, chain, assertion, ways);
}

function wrap([start, end]: Range, before: string, after: string): Edit[] {
  return [insert(start, before), insert(end, after)];
}

function inline({ allowed, assertion }: Ending): string {
  return allowed ? `(if (${allowed}) undefined (${assertion}))` : `(${assertion})`;
}

// The new branches go in before the closing tag, and at best take its line and its `~`.
function waysToAddElse({ text, rangeOf }: Template, { opener }: Link, ending: Ending): Edit[] {
  const closing = closingTag(text, rangeOf(opener));
  const { allowed, assertion, isOptional } = ending;
  const tags = [...(allowed ? [`{{else if (${allowed})}}`] : []), '{{else}}'];

  const roomy = layOut(text, closing, [...tags, `\t{{${assertion}}}`, '']);
  const stripped = layOut(text, closing, [...tags, `\t{{~${assertion}~}}`, '']);
  const belowElse = layOut(text, closing, [`${tags.join('')}{{${assertion}~}}`, '']);

  // Where the chain starts in the middle of a line, even one new space could part two words.
  const [start] = rangeOf(opener);
  const startsLine = /(^|[\r\n])[ \t]*\{\{#$/.test(text.slice(Math.max(0, start - 200), start + 3));
  const isOneLine = indentIfAlone(text, closing) === undefined;
  const layouts =
    startsLine || isOneLine || !isOptional ? [roomy, stripped, belowElse] : [stripped, belowElse];
  return waysToPutBefore(text, closing, layouts);
}

function waysToPutBefore(text: string, closing: Range, layouts: string[]): Edit[] {
  const tildes = text.startsWith('{{~', closing[0]) ? ['{{~', '{{'] : ['{{', '{{~'];
  return layouts.flatMap((added) =>
    tildes.map((open) => insert(closing[0], added.replace('{{', open))),
  );
}

// The assertion goes in after the `{{else}}`, and at best takes its `~`.
function waysToOpenElse(text: string, tag: Range, { allowed, assertion }: Ending): Edit[] {
  const lines = allowed
    ? [`\t{{#unless (${allowed})}}`, `\t\t{{${assertion}}}`, '\t{{/unless}}']
    : [`\t{{${assertion}}}`];
  const plain = layOut(text, tag, ['', ...lines]);
  const strippedAfter = plain.replace(/}}$/, '~}}');

  const layouts = text.endsWith('~}}', tag[1])
    ? [strippedAfter, plain]
    : [plain, strippedAfter, strippedAfter.replace('{{', '{{~')];
  return layouts.map((added) => insert(tag[1], added));
}

/** Joins lines to match a tag: each on its own if the tag stands alone, where a tab is one level in. */
function layOut(text: string, tag: Range, lines: string[]): string {
  const indent = indentIfAlone(text, tag);
  const level = indent === undefined ? '' : levelOfIndentation(text);
  return lines
    .map((line) => line.replace(/^\t+/, ({ length }) => level.repeat(length)))
    .join(indent === undefined ? '' : lineEnding(text) + indent);
}

function levelOfIndentation(text: string): string {
  if (/^\t/m.test(text)) return '\t';
  return /^ {4}(?=\S)/m.test(text) && !/^ {2}\S/m.test(text) ? '    ' : '  ';
}
