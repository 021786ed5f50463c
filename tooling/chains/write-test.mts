// Writes tests with `is-variant`.

import type { Edit } from './edits.mjs';
import { nameFor, type OurHelper } from './names.mjs';
import type { Link } from './read-chains.mjs';
import type { Test } from './read-test.mjs';
import { sourceOf, tailOf, type AST, type Template, type Value } from './template.mjs';

/** Edits to a template, with what they do to its module's imports. */
export interface Rewrite {
  edits: Edit[];
  /** The helpers of ours that it needs imported. */
  imports: OurHelper[];
  /** The tests that it replaces. */
  replaced: Test[];
}

/** All of the rewrites, or `undefined` if any cannot be made. */
export function combine(parts: (Rewrite | undefined)[]): Rewrite | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    edits: parts.flatMap(({ edits }) => edits),
    imports: [...new Set(parts.flatMap(({ imports }) => imports))],
    replaced: [...new Set(parts.flatMap(({ replaced }) => replaced))],
  };
}

export function editing(...edits: Edit[]): Rewrite {
  return { edits, imports: [], replaced: [] };
}

/** Calls `write` with the name of a helper of ours, unless that means something else at the test. */
export function using(
  template: Template,
  { locals }: Test,
  helper: OurHelper,
  write: (name: string) => Rewrite | undefined,
): Rewrite | undefined {
  const found = nameFor(template, locals, helper);
  return (
    found &&
    combine([write(found.name), { ...editing(), imports: found.needsImport ? [helper] : [] }])
  );
}

/** A literal, in the quotes that a test has. */
export function literal(template: Template, { tags }: Test, value: Value): string {
  if (typeof value !== 'string') return String(value);

  const quote = tags.some(({ node }) => sourceOf(template, node).startsWith("'")) ? "'" : '"';
  return quote + value.replaceAll(quote, `\\${quote}`) + quote;
}

/** The arguments of an `is-variant` of these tags, on a test's subject as it has it or as `path`. */
export function argumentsFor(
  template: Template,
  test: Test,
  tags: string[],
  path?: string,
): string {
  const by = test.by && !path ? [sourceOf(template, test.by)] : [];
  return [path ?? sourceOf(template, test.path), ...tags, ...by].join(' ');
}

/** The tags of a test, as it has them. */
export function tagsIn(template: Template, { tags }: Test): string[] {
  return tags.map(({ node }) => sourceOf(template, node));
}

/** `job.status`, for a test of `job` by a key that can follow a dot as it is. */
export function pathToTag(template: Template, { path, key }: Test): string | undefined {
  const isPlain = typeof key === 'string' && /^[a-z_$][\w$-]*(\.[a-z_$][\w$-]*)*$/i.test(key);
  return isPlain ? `${sourceOf(template, path)}.${key}` : undefined;
}

/** A path less its last name, unless that leaves `this` or nothing. */
export function ownerOf(
  template: Template,
  path: AST.PathExpression,
): { owner: string; key: string } | undefined {
  const key = tailOf(path).at(-1);
  const owner = sourceOf(template, path).replace(/\.(?:\[[^\]]*\]|[^.[\]]+)$/, '');
  return key === undefined || owner === 'this' ? undefined : { owner, key };
}

/** Replaces a test with an `is-variant` that has the `argumentsFor` it. */
export function replaceTest(
  template: Template,
  test: Test,
  tags: string[],
  path?: string,
): Rewrite | undefined {
  const { call } = test;
  const [start] = template.rangeOf(call.path);
  const [, end] = template.rangeOf(call.hash.pairs.at(-1) ?? call.params.at(-1) ?? call.path);

  return using(template, test, 'isVariant', (name) => ({
    edits: [{ range: [start, end], text: `${name} ${argumentsFor(template, test, tags, path)}` }],
    imports: [],
    replaced: [test],
  }));
}

/** Writes a test as one `is-variant`. A negated one must be a condition that can be turned round. */
export function toIsVariant(
  template: Template,
  test: Test,
  link: Link | undefined,
): Rewrite | undefined {
  if (test.helpers.length === 0) return editing();
  if (!test.helpers.every(({ isTrusted }) => isTrusted)) return undefined;

  return combine([
    replaceTest(template, test, tagsIn(template, test)),
    test.negated ? link && invert(template, link) : editing(),
  ]);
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
  if (node.type !== 'BlockStatement' || opener !== node) return editing(opening);

  const closing = template.text.lastIndexOf(keyword, template.rangeOf(node)[1] - keyword.length);
  return editing(opening, { range: [closing, closing + keyword.length], text });
}
