// Writes tests with `is-variant`.

import type { Test } from '../templates/comparisons.mjs';
import type { Link, Outline } from '../templates/outline.mjs';
import { owns, spell } from '../templates/scopes.mjs';
import { isCall, type Call, type Template } from '../templates/template.mjs';
import type { Range } from '../templates/text.mjs';
import { combine, editing, NO_CHANGE, using, type Rewrite } from './rewrite.mjs';
import { argumentsFor, tagsIn } from './spelling.mjs';

/** What is between a call's parentheses or braces. */
export function insideOf({ rangeOf }: Template, call: Call): Range {
  const last = call.hash.pairs.at(-1) ?? call.params.at(-1) ?? call.path;
  return [rangeOf(call.path)[0], rangeOf(last)[1]];
}

/** Replaces a test with an `is-variant` that has the `argumentsFor` it. */
export function replaceTest(
  template: Template,
  test: Test,
  tags: string[],
  path?: string,
): Rewrite | undefined {
  if (!isCall(test.call) || !test.helpers.every(({ isTrusted }) => isTrusted())) return undefined;

  const range = insideOf(template, test.call);
  return using(template, test, 'isVariant', (name) => ({
    ...NO_CHANGE,
    edits: [{ range, text: `${name} ${argumentsFor(template, test, tags, path)}` }],
    replaced: [test],
  }));
}

/** Writes a test as one `is-variant`. A negated one must be a condition that can be turned round. */
export function toIsVariant(
  template: Template,
  test: Test,
  link: Link | undefined,
): Rewrite | undefined {
  if (test.helpers.length === 0) return NO_CHANGE;

  return combine([
    replaceTest(template, test, tagsIn(template, test)),
    test.negated ? link && invert(template, link) : NO_CHANGE,
  ]);
}

/**
 * Whether a link's branch or its else gives a test's subject, or what holds that, to `mut`. Once the
 * test narrows, Glint lets `mut` set the subject only to what it is already.
 */
export function hasMutOfSubject(outline: Outline, link: Link, { locals, subject }: Test): boolean {
  const tested = spell(locals, subject.path);
  return outline.arguments.some(
    ({ id, path, isGivenToMut }) =>
      (id === tested || owns(id, tested)) &&
      path.some((step) => step.link === link) &&
      isGivenToMut(),
  );
}

/** Whether `invert` gives what ember-template-lint's `simple-unless` accepts. */
export function canInvert({ node, keyword, opener, test }: Link): boolean {
  if (test?.locals.has(keyword === 'if' ? 'unless' : 'if')) return false;
  if (keyword === 'unless') return true;

  return node.type === 'BlockStatement'
    ? opener === node && !node.inverse
    : node.type === 'SubExpression' ||
        node.params.slice(1).every(({ type }) => type !== 'SubExpression');
}

// `(not …)` would do anywhere, but does not narrow unless Glint is told that it may.
function invert(template: Template, link: Link): Rewrite | undefined {
  if (!canInvert(link)) return undefined;

  const { node, keyword, opener } = link;
  const text = keyword === 'if' ? 'unless' : 'if';
  const opening = { range: template.rangeOf(node.path), text };
  if (node.type !== 'BlockStatement' || opener !== node) return editing([opening]);

  const closing = template.text.lastIndexOf(keyword, template.rangeOf(node)[1] - keyword.length);
  return editing([opening, { range: [closing, closing + keyword.length], text }]);
}
