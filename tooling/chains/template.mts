// A template, as the command and the ESLint plugin both hand it over.

import type { ASTv1 as AST } from '@glimmer/syntax';

import type { Range } from './edits.mjs';
import type { Script } from './imports.mjs';

export type { AST };
export type Call = AST.SubExpression | AST.MustacheStatement;

/** A tag, as `===` sees it. */
export type Value = string | number | boolean | null | undefined;

export interface Template {
  root: AST.Template;
  /** The whole file. */
  text: string;
  rangeOf: (node: AST.Node) => Range;
  /** The module that a `<template>` is in. A loose-mode template has none. */
  script: Script | undefined;
  /** Whether `eq` and its kin mean what Ember's do. A global has no module. */
  trusts: (name: string, module: string | undefined) => boolean;
  /** The ESLint plugin has none. */
  types?: {
    /** The value of a path whose type is one literal. */
    constantAt: (path: AST.PathExpression) => { value: Value } | undefined;
    mayBeObject: (path: AST.PathExpression) => boolean;
  };
}

/** Finds nodes in `text`, for a template that starts at `start`. Lines survive a change of line ends. */
export function locator(text: string, start: number): Template['rangeOf'] {
  const lineStarts = [start];

  function offsetOf({ line, column }: { line: number; column: number }): number {
    while (lineStarts.length < line) lineStarts.push(text.indexOf('\n', lineStarts.at(-1)) + 1);
    return (lineStarts[line - 1] ?? start) + column;
  }
  return ({ loc }) => [offsetOf(loc.start), offsetOf(loc.end)];
}

export function sourceOf({ text, rangeOf }: Template, node: AST.Node): string {
  return text.slice(...rangeOf(node));
}

export function isCall(node: AST.Node | undefined): node is Call {
  return node?.type === 'SubExpression' || node?.type === 'MustacheStatement';
}

/** The names after the first. The parser in Glint 1 drops the one that follows `this`. */
export function tailOf({ original, head, tail }: AST.PathExpression): string[] {
  return head.type === 'ThisHead' ? original.split('.').slice(1) : tail;
}

/** The names along a path, where `this.args.size` is `@size`. */
export function segmentsOf(path: AST.PathExpression): string[] {
  const all = [path.head.type === 'ThisHead' ? 'this' : path.head.name, ...tailOf(path)];
  const [first, second, third, ...rest] = all;
  return first === 'this' && second === 'args' && third ? [`@${third}`, ...rest] : all;
}

export function childrenOf(node: AST.Node): AST.Node[] {
  switch (node.type) {
    case 'Template':
    case 'Block':
      return node.body;
    case 'ElementNode':
      return [...node.attributes, ...node.modifiers, ...node.comments, ...node.children];
    case 'AttrNode':
      return [node.value];
    case 'ConcatStatement':
      return node.parts;
    case 'BlockStatement':
      return [...argumentsOf(node), node.program, ...(node.inverse ? [node.inverse] : [])];
    case 'MustacheStatement':
    case 'SubExpression':
    case 'ElementModifierStatement':
      return argumentsOf(node);
    default:
      return [];
  }
}

/** A node and all that is in it, in order. */
export function descendantsOf(node: AST.Node, found: AST.Node[] = []): AST.Node[] {
  found.push(node);
  for (const child of childrenOf(node)) descendantsOf(child, found);
  return found;
}

function argumentsOf({ path, params, hash }: AST.CallParts): AST.Node[] {
  return [path, ...params, ...hash.pairs.map(({ value }) => value)];
}
