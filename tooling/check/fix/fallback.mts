// An else that shows something is the app's answer to an unforeseen tag, so a guard adds no report there.

import { isBlank, type AST } from '../../templates/template.mjs';
import { holderOf } from '../../templates/tree.mjs';
import type { OpenChain } from './targets.mjs';

/** The else of a complete chain, unless that renders nothing. */
export function fallbackOf(open: OpenChain): AST.Node | undefined {
  const { otherwise } = open.chain.end;
  const isComplete = open.finding.verdict === 'unguarded';
  return isComplete && otherwise && !rendersNothing(open, otherwise) ? otherwise : undefined;
}

function rendersNothing({ template, chain }: OpenChain, node: AST.Node): boolean {
  if (node.type === 'Block')
    return node.body.every((one) => isBlank(one) || one.type.endsWith('CommentStatement'));
  if (node.type !== 'StringLiteral') return node.type === 'UndefinedLiteral';

  // An empty string is a value like any other, unless it is joined to the text round it.
  const holder = holderOf(template, node);
  const parts =
    holder.type === 'AttrNode' && holder.value.type === 'ConcatStatement' ? holder.value.parts : [];
  return node.value === '' && parts.some((part) => part === chain.links[0].node);
}
