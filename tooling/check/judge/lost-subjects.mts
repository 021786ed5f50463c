// The tests that could not be judged, since the code that their types come from is broken.

import { RUN_TIME, type Subject } from '../../templates/comparisons.mjs';
import { isPresent, sourceOf, type AST } from '../../templates/template.mjs';
import type { TagSet } from '../types/typed-template.mjs';
import type { LostSubject } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

export function lostSubjectsIn(context: TemplateContext): LostSubject[] {
  const { template, outline } = context;
  const found = new Map<string, LostSubject | undefined>();

  function look(
    at: AST.Node,
    id: string,
    value: AST.Node,
    type: TagSet,
    key?: Subject['key'],
  ): void {
    if (found.has(id) || !type.isVague) return;

    const cause = template.types.whyLost(value, typeof key === 'string' ? key : undefined);
    found.set(
      id,
      cause ? { ...context.placeOf(at), subject: sourceOf(template, value), cause } : undefined,
    );
  }

  for (const { test, path, link } of outline.tests) {
    if (!test.tags.some(({ value }) => isPresent(value))) continue;

    const subject = context.unnarrowed(test.subject, path, link);
    look(test.call, subject.id, subject.path, context.tagsOf(subject), subject.key);

    // A tag may be a member of an enum that is not there.
    for (const { node, value } of test.tags) {
      if (value === RUN_TIME && node.type === 'PathExpression')
        look(test.call, `tag of ${subject.id}`, node, template.types.tagsAt(node));
    }
  }
  for (const { node, subject, isList } of outline.arms)
    look(node, subject.id, subject.path, context.tagsOf(subject, isList), subject.key);

  return [...found.values()].filter((one) => one !== undefined);
}
