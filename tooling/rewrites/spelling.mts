// Paths and tags, written as a test has them.

import type { Test } from '../templates/comparisons.mjs';
import { sourceOf, tailOf, type AST, type Template, type Value } from '../templates/template.mjs';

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
  const own =
    (test.usesGet && !test.by && pathToTag(template, test)) ||
    sourceOf(template, test.subject.path);
  return [path ?? own, ...tags, ...by].join(' ');
}

/** The tags of a test, as it has them. */
export function tagsIn(template: Template, { tags }: Test): string[] {
  return tags.map(({ node }) => sourceOf(template, node));
}

/** `job.status`, for a test of `job` by a key that can follow a dot as it is. */
export function pathToTag(template: Template, { subject }: Test): string | undefined {
  const { path, key } = subject;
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
