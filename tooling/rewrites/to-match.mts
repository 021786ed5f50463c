// Writes an inline chain as one `match` or `match-value`.

import type { Chain } from '../templates/chains.mjs';
import { sourceOf, type AST, type Template, type Value } from '../templates/template.mjs';
import { NO_CHANGE, using, type Rewrite } from './rewrite.mjs';
import { argumentsFor } from './spelling.mjs';
import { insideOf } from './to-is-variant.mjs';

export interface Arm {
  tag: Value;
  /** `undefined` for a tag that has no branch. */
  value: AST.Node | undefined;
}

// Any other name needs brackets, which Prettier removes, or means something else to `match`.
const PLAIN_NAME = /^(?!(by|else|unforeseen)$)([a-z_$][\w$-]*|\d+)$/i;

export function canNameArm(tag: Value): boolean {
  return PLAIN_NAME.test(String(tag));
}

/**
 * Gives `undefined` unless each tag makes a name of its own, and no call would be written twice.
 * A `fallback` is the `unforeseen` arm, since with an `else` arm nothing would be guarded.
 */
export function toMatch(
  template: Template,
  { links, test }: Chain,
  arms: Arm[],
  helper: 'match' | 'matchValue',
  fallback?: AST.Node,
): Rewrite | undefined {
  const [{ node }] = links;
  const names = arms.map(({ tag }) => String(tag));
  const values = [...arms.map(({ value }) => value), fallback];
  const calls = values.filter((value) => value?.type === 'SubExpression');
  const tests = links.flatMap((link) => link.test ?? []);

  const isTrusted = tests.every(({ helpers }) => helpers.every(({ isTrusted }) => isTrusted()));
  const isPlain = arms.every(({ tag }) => canNameArm(tag)) && [names, calls].every(isDistinct);
  if (node.type === 'BlockStatement' || !isTrusted || !isPlain) return undefined;

  const pairs = [
    ...arms.map(({ tag, value }) => `${tag}=${value ? sourceOf(template, value) : 'undefined'}`),
    ...(fallback ? [`unforeseen=${sourceOf(template, fallback)}`] : []),
  ];
  return using(template, test, helper, (name) => {
    const text = [name, argumentsFor(template, test, []), ...pairs].join(' ');
    return { ...NO_CHANGE, edits: [{ range: insideOf(template, node), text }], replaced: tests };
  });
}

function isDistinct(items: unknown[]): boolean {
  return new Set(items).size === items.length;
}
