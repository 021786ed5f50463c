// Reads an expression as a test of one value's tag, where that is sure to mean the same.

import type { Rule } from 'eslint';

import { isCall, isLiteral, pairsOf, textOf, type Node, type Path } from './ast.mjs';
import { builtInName } from './scope.mjs';

export interface Comparison {
  /** The source of the value that holds the tag. */
  subject: string;
  key: string;
  /** The source of each tag. */
  tags: string[];
  /** Whether it is true when the tag is none of those. */
  negated: boolean;
}

export function readComparison(
  context: Rule.RuleContext,
  node: Node,
  keys: string[],
): Comparison | undefined {
  if (!isCall(node) || pairsOf(node).length > 0) return undefined;

  const helper = builtInName(context, node.path);
  switch (helper) {
    case 'eq':
    case 'neq':
    case 'not-eq':
      return readOperands(context, node.params, keys, helper !== 'eq');
    case 'or':
    case 'and':
      return merge(
        node.params.map((param) => readComparison(context, param, keys)),
        helper === 'and',
      );
    default:
      return undefined;
  }
}

// `null` and `undefined` are no literals here: a missing value is its own tag, and has no `.type`.
function readOperands(
  context: Rule.RuleContext,
  operands: Node[],
  keys: string[],
  negated: boolean,
): Comparison | undefined {
  const path = operands.find((operand) => operand.type === 'GlimmerPathExpression');
  const tag = operands.find(isLiteral);
  if (operands.length !== 2 || !path || !tag) return undefined;

  const split = splitPath(textOf(context.sourceCode, path), path, keys);
  return split && { ...split, tags: [textOf(context.sourceCode, tag)], negated };
}

const LAST_SEGMENT = /\.(?:\[[^\]]*\]|[^.[\]]+)$/;

/** Takes the longest of `keys` off the end of a path. */
function splitPath(
  text: string,
  { tail }: Path,
  keys: string[],
): { subject: string; key: string } | undefined {
  const start = tail.findIndex((_, index) => keys.includes(tail.slice(index).join('.')));
  if (start < 0) return undefined;

  const segments = tail.slice(start);
  const subject = segments.reduce((rest) => rest.replace(LAST_SEGMENT, ''), text);
  return subject === 'this' || subject === text ? undefined : { subject, key: segments.join('.') };
}

// "Is a or is b" is one test with two tags, and "is not a and is not b" is its negation.
function merge(parts: (Comparison | undefined)[], negated: boolean): Comparison | undefined {
  const [first] = parts;
  const alike = (part: Comparison | undefined): part is Comparison =>
    part?.negated === negated && part.subject === first?.subject && part.key === first.key;

  return first && parts.every(alike)
    ? { ...first, tags: parts.flatMap(({ tags }) => tags) }
    : undefined;
}
