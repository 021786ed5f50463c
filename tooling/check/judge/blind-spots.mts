// The tests that could not be judged, since an import that their types come from is broken.

import { RUN_TIME, type Subject } from '../../templates/comparisons.mjs';
import { isPresent, sourceOf, type AST } from '../../templates/template.mjs';
import type { TagSet } from '../types/typed-template.mjs';
import type { BlindSpot } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

export function blindSpotsIn(context: TemplateContext): BlindSpot[] {
  const { template, outline } = context;
  const spots = new Map<string, BlindSpot | undefined>();

  function look(
    at: AST.Node,
    id: string,
    value: AST.Node,
    type: TagSet,
    key?: Subject['key'],
  ): void {
    if (spots.has(id) || !type.isVague) return;

    const cause = template.types.brokenImportBehind(
      value,
      typeof key === 'string' ? key : undefined,
    );
    spots.set(id, cause && { ...context.placeOf(at), subject: sourceOf(template, value), cause });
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

  return [...spots.values()].filter((spot) => spot !== undefined);
}
