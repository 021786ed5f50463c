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
  /** The tags that it is compared with. */
  named?: Value[];
  /** What it reads, if it is a getter. */
  reads?: () => Use[];
}

/** Gives the name of each use that is `any`, and has a decision's subject or names one of its tags. */
export function untypedUsesIn(context: TemplateContext): (decision: Decision) => string[] {
  const { types } = context.template;
  const uses = usesIn(context).map((use) => ({ ...use, name: nameOf(context, use.subject) }));
  const isUntyped = ({ subject, isList }: Use): boolean =>
    context.tagsOf(subject, isList).isUntyped || types.handsOnAny(subject);

  return ({ site: { subject }, tags }) => {
    const isItsSubject = (name: string): boolean =>
      name === subject.spelling || name === subject.path || owns(name, subject.spelling);
    const bearsOnIt = (read: Use): boolean => isItsSubject(nameOf(context, read.subject));
    return uses
      .filter(({ name, named = [] }) => isItsSubject(name) || named.some((tag) => tags.has(tag)))
      .flatMap((use) => [use, ...(use.reads?.().filter(bearsOnIt) ?? [])])
      .filter(isUntyped)
      .map((use) => nameOf(context, use.subject));
  };
}

/** With no type, a getter such as `order.isOpen` is no test. So every path counts as a use too. */
function usesIn(context: TemplateContext): Use[] {
  const { template, outline } = context;

  // Only types are asked for, and those do not depend on what a block parameter stands for.
  const locals: Locals = new Map();
  const paths = descendantsOf(template.root).filter((node) => node.type === 'PathExpression');
  return [
    ...outline.tests.map(({ test }) => ({ subject: test.subject, named: constantsIn(test) })),
    ...outline.arms.map((arms) => ({ ...arms, named: context.namesIn(arms) })),
    ...outline.names,
    ...paths.map((node) => ({
      subject: { path: node, key: undefined, id: sourceOf(template, node), locals },
      reads: () => template.types.getters.readsOf({ node, locals }),
    })),
  ];
}
