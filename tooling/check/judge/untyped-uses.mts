// What a template has no type for, among all that a decision of another commit may have gone by.

import { constantsIn, type Subject } from '../../templates/comparisons.mjs';
import { owns, type Locals } from '../../templates/scopes.mjs';
import { sourceOf, type Value } from '../../templates/template.mjs';
import { descendantsOf } from '../../templates/tree.mjs';
import type { Decision } from './decision.mjs';
import { nameOf } from './lost-subjects.mjs';
import type { TemplateContext } from './template-context.mjs';

interface Use {
  subject: Subject;
  isList?: boolean;
  named?: Value[];
}

/**
 * The name of each use that is `any`, and has the decision's subject or names one of its tags. With no
 * type, a getter such as `order.isOpen` is no test, so any path counts too, with what it reads.
 */
export function untypedUsesFor(context: TemplateContext, { site, tags }: Decision): string[] {
  const { template, outline } = context;
  const { spelling, path } = site.subject;
  // Only types are asked for, and those do not depend on what a block parameter stands for.
  const locals: Locals = new Map();
  const bearsOnIt = ({ subject, named = [] }: Use): boolean => {
    const name = nameOf(context, subject);
    return (
      [spelling, path].includes(name) || owns(name, spelling) || named.some((tag) => tags.has(tag))
    );
  };
  const isUntyped = ({ subject, isList }: Use): boolean =>
    context.tagsOf(subject, isList).isUntyped || template.types.handsOnAny(subject);
  const withReads = (use: Use): Use[] => [
    use,
    ...template.types.getters.readsOf({ node: use.subject.path, locals }),
  ];

  const choices: Use[] = [
    ...outline.tests.map(({ test }) => ({ subject: test.subject, named: constantsIn(test) })),
    ...outline.arms.map((arms) => ({ ...arms, named: context.namesIn(arms) })),
    ...outline.names,
  ];
  const paths: Use[] = descendantsOf(template.root)
    .filter((node) => node.type === 'PathExpression')
    .map((node) => ({
      subject: { path: node, key: undefined, id: sourceOf(template, node), locals },
    }));

  return [...choices.filter(bearsOnIt), ...paths.filter(bearsOnIt).flatMap(withReads)]
    .filter(isUntyped)
    .map(({ subject }) => nameOf(context, subject));
}
