// The parts of a decision that a message names.

import { elseTag } from '../../templates/chains.mjs';
import type { Link } from '../../templates/outline.mjs';
import { isCall, sourceOf, type AST } from '../../templates/template.mjs';
import { Lines, oneLine } from '../../templates/text.mjs';
import { lineageOf } from '../../templates/tree.mjs';
import type { FoundTests } from './find-decisions.mjs';
import type { Wording } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

export function wordingOf(context: TemplateContext, found: FoundTests): Wording {
  const { getter, negated } = found;
  return {
    getter: getter && oneLine(sourceOf(context.template, getter)),
    elseLine: elseLineOf(context, found),
    negatedBranch: negated && {
      line: context.placeOf(negated.expression).line,
      isBlock: negated.node.type === 'BlockStatement',
    },
  };
}

function elseLineOf(context: TemplateContext, { getter, choices }: FoundTests): number | undefined {
  const { template } = context;
  const isNot = (node: AST.Node): boolean =>
    isCall(node) && sourceOf(template, node.path) === 'not';
  const turnsGetterRound = ({ keyword, expression }: Link): boolean => {
    const lineage = getter ? lineageOf(expression, getter) : [];
    return lineage.length > 0 && (keyword === 'unless' || lineage.some(isNot));
  };

  const end = choices.find(({ testing }) => testing.some(turnsGetterRound))?.end;
  if (!end?.otherwise) return undefined;

  const [start] =
    end.otherwise.type === 'Block' ? elseTag(template, end) : template.rangeOf(end.otherwise);
  return new Lines(template.text).positionOf(start).line;
}
