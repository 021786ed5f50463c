import type { Rule } from 'eslint';

import { isSafe } from '../../rewrites/rewrite.mjs';
import { canInvert, hasMutOfSubject, toIsVariant } from '../../rewrites/to-is-variant.mjs';
import { choicesIn, endsInAssertion } from '../../templates/chains.mjs';
import { TestReader, type Test } from '../../templates/comparisons.mjs';
import { outlineOf, type Link } from '../../templates/outline.mjs';
import { isCall, sourceOf, tailOf, type Template } from '../../templates/template.mjs';
import { fixFor, forEachTemplate, locationOf } from '../for-each-template.mjs';

interface Options {
  keys?: string[];
  eqFrom?: string[];
}

const DEFAULT_KEYS = ['type', 'kind', 'status', 'state', '__typename'];

export const preferIsVariant: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Test a tag with is-variant, which every Glint narrows by, and not with eq',
    },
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
          eqFrom: { type: 'array', items: { type: 'string' }, uniqueItems: true },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      prefer: 'Use is-variant, which narrows by {{subject}} under every version of Glint.',
    },
  },

  create(context) {
    const [{ keys = DEFAULT_KEYS, eqFrom = [] } = {}]: Options[] = context.options;

    // The key must have an owner to narrow, and `this` is none.
    const isOnKey = ({ subject: { path } }: Test): boolean =>
      tailOf(path).some(
        (_, index, tail) =>
          keys.includes(tail.slice(index).join('.')) &&
          (index > 0 || path.head.type !== 'ThisHead'),
      );

    /** `link` is given if the test is all of its condition. */
    function check(
      template: Template,
      test: Test,
      link: Link | undefined,
      mayFix: (test: Test) => boolean,
    ): void {
      const isPlain = test.helpers.every(({ name, isTrusted }) => isTrusted() && name !== 'not');
      const isOnLiterals = test.tags.every(({ node }) =>
        /^(String|Number|Boolean)Literal$/.test(node.type),
      );
      const hasEq = test.helpers.some(({ name }) => name.endsWith('eq'));
      if (!hasEq) return;

      if (
        isPlain &&
        isOnLiterals &&
        isOnKey(test) &&
        (!test.negated || (link && canInvert(link)))
      ) {
        const rewrite = mayFix(test) ? toIsVariant(template, test, link) : undefined;
        context.report({
          loc: locationOf(context, template, test.call),
          messageId: 'prefer',
          data: { subject: sourceOf(template, test.subject.path) },
          fix: () => (isSafe(rewrite) ? fixFor(template, rewrite) : null),
        });
      } else {
        for (const param of isCall(test.call) ? test.call.params : []) {
          const part = new TestReader(template).read(test.locals, param);
          if (part) check(template, part, undefined, mayFix);
        }
      }
    }

    return forEachTemplate(context, eqFrom, (template) => {
      // Glint proves such a chain only if its tests narrow already.
      const outline = outlineOf(template);
      const proved = outline.runs
        .flatMap(choicesIn)
        .filter((choice) => endsInAssertion(outline, choice))
        .flatMap(({ tests }) => tests);
      for (const { test, link } of outline.tests.filter((one) => !proved.includes(one.test))) {
        const mayFix = (part: Test): boolean => !link || !hasMutOfSubject(outline, link, part);
        check(template, test, link?.test === test ? link : undefined, mayFix);
      }
    });
  },
};
