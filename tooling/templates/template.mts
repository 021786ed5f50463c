// A template, as the command and the ESLint plugin both hand it over.

import type { ASTv1 as AST } from '@glimmer/syntax';

import type { Export, Script } from './script.mjs';
import type { Range } from './text.mjs';

export type { AST };
export type Call = AST.SubExpression | AST.MustacheStatement;

/** A tag, as `===` sees it. */
export type Value = string | number | boolean | null | undefined;

export interface Template {
  root: AST.Template;
  /** The whole file. */
  text: string;
  rangeOf: (node: AST.Node) => Range;
  /** The parser that gave `root`. */
  parse: (text: string) => AST.Template;
  /** The module that a `<template>` is in. A loose-mode template has none. */
  script: Script | undefined;
  /** Whether `eq` and its kin mean what Ember's do. A global has no module. */
  trusts: (name: string, module: string | undefined) => boolean;
  /** Whether the app has a global of its own with the name of one of ours. */
  overrides?: (name: string) => boolean;
  /** Where a helper is declared, through any number of modules that pass it on. */
  exportBehind?: (path: string) => Export | undefined;
  /** The ESLint plugin has none. */
  types?: PathTypes;
}

/** What the syntax needs to know of types, to tell a subject from a tag and a guard from any other call. */
export interface PathTypes {
  /** The value of a path whose type is one literal. */
  constantAt: (path: AST.PathExpression) => { value: Value } | undefined;
  mayBeObject: (path: AST.PathExpression) => boolean;
  /** Whether Ember may take an object for false, as it does an empty array or proxy. */
  mayBeEmpty: (path: AST.PathExpression) => boolean;
  /** Whether the helper or component that is given this argument takes `never` there. */
  takesNever: (argument: AST.PathExpression) => boolean;
}

export function isPresent(tag: unknown): boolean {
  return tag !== null && tag !== undefined;
}

export function sourceOf({ text, rangeOf }: Template, node: AST.Node): string {
  return text.slice(...rangeOf(node));
}

export function isCall(node: AST.Node | undefined): node is Call {
  return node?.type === 'SubExpression' || node?.type === 'MustacheStatement';
}

/** Whether a node is only white space, as HTML has it. `&nbsp;` is not, though `trim` would remove it. */
export function isBlank(node: AST.Node): boolean {
  return node.type === 'TextNode' && /^[ \t\n\f\r]*$/.test(node.chars);
}

/** `"expect-error"` for `{{! @glint-expect-error }}`, and `"ignore"` for `{{! @glint-ignore }}`. */
export function directiveOf(node: AST.Node): string | undefined {
  if (node.type !== 'MustacheCommentStatement') return undefined;
  return /^\s*@glint-(ignore|expect-error)\b/.exec(node.value)?.[1];
}

/** The names after the first. The parser in Glint 1 drops the one that follows `this`. */
export function tailOf({ original, head, tail }: AST.PathExpression): string[] {
  return head.type === 'ThisHead' ? original.split('.').slice(1) : tail;
}
