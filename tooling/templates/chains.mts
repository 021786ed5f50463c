// Finds the chains in an outline: two or more conditions that hold a test of one subject.

import type { Subject, Test } from './comparisons.mjs';
import { answer, FUTURE_TAG, passes, testsIn } from './conditions.mjs';
import type { Link, Outline, Run } from './outline.mjs';
import { owns } from './scopes.mjs';
import type { AST, Template } from './template.mjs';
import { contains, indentIfAlone, type Range } from './text.mjs';

// A backslash escapes a tag, unless it is escaped itself.
const ELSE = /(?<!(?<!\\)\\)\{\{~?\s*(?:else|\^)\s*~?\}\}/g;

/** A run, as it bears on one subject. It may have a single test. */
export interface Choice {
  run: Run;
  /** The first test of the subject. */
  test: Test;
  /** Every test of it. */
  tests: Test[];
  /** From the first link to the last, whatever each tests. */
  links: [Link, ...Link[]];
  /** The links that hold a test of the subject. */
  testing: [Link, ...Link[]];
  /** The last link. Its else, if it has one, is the else of the whole. */
  end: Link;
}

export interface Chain extends Choice {
  /** Whether its links stand side by side, and not each in the else of the last. */
  isSiblings: boolean;
}

/** A choice for each subject that a run tests. */
export function choicesIn(run: Run): Choice[] {
  const bySubject = new Map<string, Pick<Choice, 'test' | 'testing'>>();
  for (const link of run.links) {
    for (const test of testsIn(link.condition)) {
      const known = bySubject.get(test.subject.id);
      if (!known) bySubject.set(test.subject.id, { test, testing: [link] });
      else if (known.testing.at(-1) !== link) known.testing.push(link);
    }
  }

  return [...bySubject.values()].map(({ test, testing }) => {
    // After the last test, a written `{{else}}` is the else, even if it holds nothing but an `if`.
    const [first, ...rest] = run.links;
    const after = run.links.slice(run.links.indexOf(testing.at(-1) ?? first));
    const end = after.find(({ otherwise }) => isWrittenElse(otherwise)) ?? after.at(-1) ?? first;
    const links: Choice['links'] = [first, ...rest.slice(0, run.links.indexOf(end))];
    return { run, test, tests: testsAmong(testing, test.subject), testing, end, links };
  });
}

/** The choices of some runs, in groups that stand side by side and test one subject. */
export function siblingsIn(runs: Run[]): Choice[][] {
  return [...new Set(runs.map(({ siblings }) => siblings))].flatMap((siblings) => {
    const bySubject = new Map<string, Choice[]>();
    for (const choice of siblings.flatMap(choicesIn)) {
      const { id } = choice.test.subject;
      bySubject.set(id, [...(bySubject.get(id) ?? []), choice]);
    }
    return [...bySubject.values()];
  });
}

export function chainsIn({ runs }: Outline): Chain[] {
  const long = runs.flatMap(choicesIn).filter(({ testing }) => testing.length > 1);
  return [
    ...long.map((choice) => ({ ...choice, isSiblings: false })),
    ...siblingsIn(runs).flatMap((siblings) => chainOf(siblings) ?? []),
  ];
}

/** Whether a link is only for tags that it names, so that a future tag never takes its branch. */
export function isPositive({ condition }: Link, subject: Subject): boolean {
  return answer(condition, { subject, tag: FUTURE_TAG }) === 'no';
}

/** Whether a future tag that passes the last test is then asserted to be `never`, or its owner is. */
export function endsInAssertion(outline: Outline, { test, testing }: Choice): boolean {
  const { subject } = test;
  return outline.arguments.some(({ id, path, isAsserted }) => {
    const steps = path.filter(({ link }) => link === testing.at(-1));
    const isOnSubject = id === subject.id || owns(id, subject.id) || owns(subject.id, id);
    return (
      isOnSubject && steps.length > 0 && passes(steps, { subject, tag: FUTURE_TAG }) && isAsserted()
    );
  });
}

/** The node that stands for a test in a link: its call, unless a `{{#let}}` above holds that. */
export function nodeOf({ rangeOf }: Template, test: Test, { expression }: Link): AST.Node {
  return contains(rangeOf(expression), rangeOf(test.call)) ? test.call : expression;
}

/**
 * From each closing tag to the `#` of the next block, if sibling blocks would render the same as one
 * chain. They do if nothing renders between them, and no tag has two of them.
 */
export function seamsOf({ text, rangeOf }: Template, { links, test }: Chain): Range[] | undefined {
  const tags = links.flatMap((link) => link.test?.tags.map(({ value }) => value) ?? []);
  const isPlain = (link: Link): boolean =>
    link.node.type === 'BlockStatement' &&
    link.keyword === 'if' &&
    link.test !== undefined &&
    isPositive(link, test.subject);
  if (!links.every(isPlain) || new Set(tags).size < tags.length) return undefined;

  const seams: Range[] = [];
  for (const [index, { node, expression }] of links.slice(1).entries()) {
    const closing = closingTag(text, rangeOf(links[index]?.node ?? node));
    const [start] = rangeOf(node);
    const opening: Range = [start, text.indexOf('}}', rangeOf(expression)[1]) + 2];
    const gap = text.slice(closing[1], start);

    // Handlebars drops the line of a tag that stands alone.
    const [first, second] = [closing, opening].map((tag) => indentIfAlone(text, tag) !== undefined);
    const rendersNothing =
      first && second ? /^[ \t]*\r?\n[ \t]*$/.test(gap) : gap === '' && !first && !second;
    if (!rendersNothing || text.slice(closing[0], start + 3).includes('~')) return undefined;

    seams.push([closing[0], start + '{{#'.length]);
  }
  return seams;
}

export function closingTag(text: string, [, end]: Range): Range {
  return [text.lastIndexOf('{{', end - 2), end];
}

// A block's own location is not exact, so this looks on from the last thing in the branch before.
export function elseTag({ text, rangeOf }: Template, { node, expression }: Link): Range {
  const body = node.type === 'BlockStatement' ? node.program.body : [];
  const [, from] = rangeOf(body.findLast(({ type }) => type !== 'TextNode') ?? expression);

  const tag = new RegExp(ELSE);
  tag.lastIndex = from;
  return [tag.exec(text)?.index ?? from, tag.lastIndex];
}

function isWrittenElse(otherwise: Link['otherwise']): boolean {
  return otherwise?.type === 'Block' && !otherwise.chained;
}

/** The chain that the siblings with no else make. If they all make the same test, they choose nothing. */
function chainOf(siblings: Choice[]): Chain | undefined {
  const [first, ...rest] = siblings.filter(({ links }) => !links[0].otherwise);
  if (!first) return undefined;

  const { subject } = first.test;
  const links: Chain['links'] = [first.end, ...rest.map(({ end }) => end)];
  const spellings = links.map((link) => {
    const tags = testsIn(link.condition, subject).flatMap(({ tags }) => tags);
    return String([isPositive(link, subject), ...tags.map(({ value }) => String(value))]);
  });
  if (new Set(spellings).size < 2) return undefined;
  const [tests, end] = [testsAmong(links, subject), links.at(-1) ?? first.end];
  return { ...first, links, testing: links, tests, end, isSiblings: true };
}

function testsAmong(links: Link[], subject: Subject): Test[] {
  return links.flatMap(({ condition }) => testsIn(condition, subject));
}
