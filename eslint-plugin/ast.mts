// The parts of ember-eslint-parser's template tree that the rules read.

import type { AST, Rule, SourceCode } from 'eslint';

interface Located {
  range: AST.Range;
  parent: Node;
}

export interface Path extends Located {
  type: 'GlimmerPathExpression';
  head: { type: 'VarHead' | 'AtHead' | 'ThisHead'; name?: string };
  tail: string[];
}

export interface Literal extends Located {
  type: 'GlimmerStringLiteral' | 'GlimmerNumberLiteral' | 'GlimmerBooleanLiteral';
  value: string | number | boolean;
}

export interface Pair extends Located {
  type: 'GlimmerHashPair';
  key: string;
  value: Node;
}

interface Arguments extends Located {
  path: Node;
  params: Node[];
  /** The parser may leave out an empty one. */
  hash?: { pairs: Pair[] } | null;
}

export interface Call extends Arguments {
  type: 'GlimmerSubExpression' | 'GlimmerMustacheStatement';
}

export interface BlockStatement extends Arguments {
  type: 'GlimmerBlockStatement';
  inverse: Block | null;
}

export interface Block extends Located {
  type: 'GlimmerBlock';
  body: Node[];
  /** Whether this is the inverse in `{{else if …}}`. */
  chained?: boolean;
}

export type Node = Path | Literal | Pair | Call | BlockStatement | Block;

export function isCall(node: Node): node is Call {
  return node.type === 'GlimmerSubExpression' || node.type === 'GlimmerMustacheStatement';
}

export function isLiteral(node: Node): node is Literal {
  return /^Glimmer(String|Number|Boolean)Literal$/.test(node.type);
}

export function pairsOf(node: Call | BlockStatement): Pair[] {
  return node.hash?.pairs ?? [];
}

/** Whether a block is the `if` of an `{{else if …}}`, and so has no closing tag of its own. */
export function isChained({ parent }: BlockStatement): boolean {
  return parent.type === 'GlimmerBlock' && parent.chained === true;
}

/** Where a block's closing tag starts. */
export function closingTagStart(source: SourceCode, block: BlockStatement): number {
  return source.text.lastIndexOf('{{', block.range[1] - 2);
}

export function textOf(source: SourceCode, node: Node): string {
  return source.text.slice(...node.range);
}

export function lineEnding(source: SourceCode): string {
  return source.text.includes('\r\n') ? '\r\n' : '\n';
}

export function forESLint(node: Node): Rule.Node {
  // SAFETY: ESLint takes any node that its parser made, though its types know only JavaScript's.
  return node as unknown as Rule.Node;
}

interface Visitors {
  GlimmerBlockStatement?: (node: BlockStatement) => void;
  GlimmerMustacheStatement?: (node: Call) => void;
  GlimmerSubExpression?: (node: Call) => void;
}

export function visit(visitors: Visitors): Rule.RuleListener {
  // SAFETY: ESLint calls each with nodes of the type that it is named for.
  return visitors as Rule.RuleListener;
}
