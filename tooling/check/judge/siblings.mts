// Sibling blocks that share no tag count together, as the branches of one chain do.

import { siblingsIn, type Choice } from '../../templates/chains.mjs';
import { routeOf } from '../../templates/routes.mjs';
import { isPresent, type Value } from '../../templates/template.mjs';
import type { TemplateContext } from './template-context.mjs';

/** Each choice of a template, with the siblings that count together with it. An else leaves them no tag. */
export function groupsIn(context: TemplateContext): [Choice, ...Choice[]][] {
  return siblingsIn(context.outline.runs).flatMap((siblings) => {
    const groups: [Choice, ...Choice[]][] = [];
    const taken = new Map(siblings.map((choice) => [choice, takenBy(context, choice)]));
    const isApart = (a: Choice, b: Choice): boolean =>
      !a.end.otherwise && !b.end.otherwise && sharesNone(taken.get(a) ?? [], taken.get(b) ?? []);

    for (const choice of siblings) {
      const group = groups.find((members) => members.every((one) => isApart(one, choice)));
      if (group) group.push(choice);
      else groups.push([choice]);
    }
    return groups;
  });
}

/** The tags of the siblings that share none with a choice. */
export function takenBeside(context: TemplateContext, choice: Choice): Value[] {
  const { run, test } = choice;
  const own = takenBy(context, choice);
  return siblingsIn([run])
    .flat()
    .filter((one) => one.run !== run && one.test.subject.id === test.subject.id)
    .map((one) => takenBy(context, one))
    .filter((tags) => sharesNone(tags, own))
    .flat();
}

function takenBy(context: TemplateContext, choice: Choice): Value[] {
  const { tags } = context.tagsOf(choice.test.subject);
  return tags.filter((tag) => isPresent(tag) && routeOf(choice, tag).takers.length > 0);
}

function sharesNone(a: Value[], b: Value[]): boolean {
  return !a.some((tag) => b.includes(tag));
}
