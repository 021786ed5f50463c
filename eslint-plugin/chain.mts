// Reads `{{#if}}…{{else if}}…{{/if}}` as a chain of `is-variant` tests.

import type { Rule } from 'eslint';

import {
  isCall,
  pairsOf,
  textOf,
  type BlockStatement,
  type Call,
  type Pair,
  type Path,
} from './ast.mjs';
import { addonName, builtInName } from './scope.mjs';

export interface Test {
  call: Call;
  subject: Path;
  by: Pair | undefined;
  /** `undefined` if `by=` is no written string. */
  key: string | undefined;
  /** The same for two tests of one subject and key. */
  identity: string;
}

/** The tests of one subject and key that a chain ends in, or none if it ends in an `{{else}}`. */
export function openEnd(context: Rule.RuleContext, block: BlockStatement): Test[] {
  const test = readTest(context, block);
  let tests = test ? [test] : [];

  for (let { inverse } = block; inverse;) {
    const [link] = inverse.body;
    if (!inverse.chained || link?.type !== 'GlimmerBlockStatement') return [];

    const next = readTest(context, link);
    tests = next ? [...tests.filter(({ identity }) => identity === next.identity), next] : [];
    inverse = link.inverse;
  }
  return tests;
}

function readTest(context: Rule.RuleContext, block: BlockStatement): Test | undefined {
  const [call] = block.params;
  if (builtInName(context, block.path) !== 'if' || !call || !isCall(call)) return undefined;

  const [subject] = call.params;
  if (addonName(context, call.path) !== 'is-variant') return undefined;
  if (subject?.type !== 'GlimmerPathExpression') return undefined;

  const by = pairsOf(call).find(({ key }) => key === 'by');
  const key = !by
    ? 'type'
    : by.value.type === 'GlimmerStringLiteral'
      ? String(by.value.value)
      : undefined;
  const keySource = by && key === undefined ? textOf(context.sourceCode, by.value) : `"${key}"`;

  return {
    call,
    subject,
    by,
    key,
    identity: `${textOf(context.sourceCode, subject)} ${keySource}`,
  };
}
