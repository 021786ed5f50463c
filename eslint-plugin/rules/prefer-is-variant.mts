import type { Rule } from 'eslint';

import { closingTagStart, forESLint, isCall, isChained, visit, type Call } from '../ast.mjs';
import { readComparison, type Comparison } from '../comparison.mjs';
import { referTo } from '../imports.mjs';
import { builtInName, lookUp } from '../scope.mjs';

const DEFAULT_KEYS = ['type', 'kind', 'status', 'state', '__typename'];

export const preferIsVariant: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Test a tag with is-variant, which Glint narrows by, and not with eq' },
    fixable: 'code',
    schema: [
      {
        type: 'object',
        properties: {
          keys: {
            type: 'array',
            items: { type: 'string', pattern: '^[^"\'\\\\]+$' },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    messages: { prefer: 'Use is-variant, so that Glint narrows {{subject}} by its {{key}}.' },
  },

  create(context) {
    const [{ keys = DEFAULT_KEYS } = {}]: { keys?: string[] }[] = context.options;
    const replaced = new WeakSet<object>();

    function check(node: Call): void {
      // The parts of an `or` go with it.
      if (replaced.has(node.parent)) return void replaced.add(node);

      const comparison = readComparison(context, node, keys);
      const inversion = comparison?.negated ? invertConditional(context, node) : [];
      if (!comparison || !inversion) return;

      replaced.add(node);
      const helper = referTo(context, node, 'isVariant');
      const end = node.params.at(-1) ?? node.path;

      context.report({
        node: forESLint(node),
        messageId: 'prefer',
        data: { subject: comparison.subject, key: comparison.key },
        fix: () =>
          helper
            ? [
                ...helper.fixes,
                ...inversion,
                { range: [node.path.range[0], end.range[1]], text: print(helper.name, comparison) },
              ]
            : null,
      });
    }

    return visit({ GlimmerSubExpression: check, GlimmerMustacheStatement: check });
  },
};

function print(helper: string, { subject, key, tags }: Comparison): string {
  const quote = tags.some((tag) => tag.startsWith("'")) ? "'" : '"';
  const by = key === 'type' ? [] : [`by=${quote}${key}${quote}`];
  return [helper, subject, ...tags, ...by].join(' ');
}

/**
 * Swaps `if` and `unless` round a condition, or gives `undefined` if it is no such condition.
 * `(not …)` would do anywhere, but Glint does not narrow through ember-truth-helpers' `not`.
 */
function invertConditional(context: Rule.RuleContext, condition: Call): Rule.Fix[] | undefined {
  const { parent } = condition;
  if (!isCall(parent) && parent.type !== 'GlimmerBlockStatement') return undefined;

  const keyword = builtInName(context, parent.path);
  if (parent.params[0] !== condition || (keyword !== 'if' && keyword !== 'unless'))
    return undefined;

  const text = keyword === 'if' ? 'unless' : 'if';
  if (lookUp(context, parent.path, text)) return undefined;

  const opening: Rule.Fix = { range: parent.path.range, text };
  if (parent.type !== 'GlimmerBlockStatement' || isChained(parent)) return [opening];

  const { sourceCode } = context;
  const closing = sourceCode.text.indexOf(keyword, closingTagStart(sourceCode, parent));
  return [opening, { range: [closing, closing + keyword.length], text }];
}
