// The tests that could not be judged, since the code that their types come from is broken.

import { RUN_TIME, type Subject } from '../../templates/comparisons.mjs';
import { isPresent, sourceOf, type AST } from '../../templates/template.mjs';
import { isInGetter } from '../types/getter-subject.mjs';
import type { LostSubject } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

export function lostSubjectsIn(context: TemplateContext, { withNames = false }): LostSubject[] {
  const { template, outline } = context;
  const found = new Map<string, LostSubject | undefined>();

  function look(at: AST.Node, subject: Subject, isList = false): void {
    if (found.has(subject.id) || !context.tagsOf(subject, isList).isVague) return;

    const cause = template.types.whyLost(subject);
    const name = isInGetter(subject) ? subject.name : sourceOf(template, subject.path);
    found.set(subject.id, cause ? { ...context.placeOf(at), subject: name, cause } : undefined);
  }

  for (const { test, path, link } of outline.tests) {
    if (!test.guard && !test.tags.some(({ value }) => isPresent(value))) continue;
    look(test.call, context.unnarrowed(test.subject, path, link));

    // A tag may be a member of an enum that is not there.
    for (const { node, value, source } of test.tags) {
      if (source) look(test.call, source);
      else if (value === RUN_TIME && node.type === 'PathExpression')
        look(test.call, { path: node, key: undefined, id: `tag of ${test.subject.id}` });
    }
  }
  for (const { node, subject, isList } of outline.arms) look(node, subject, isList);

  // Most names are built from plain strings, so there only `any` is a sign of a lost union.
  for (const { node, subject } of withNames ? outline.names : [])
    if (context.tagsOf(subject).isUntyped) look(node, subject);

  return [...found.values()].filter((one) => one !== undefined);
}
