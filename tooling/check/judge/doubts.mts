// A wrong report costs more trust than a missed one. These are the reasons not to call a tag missing,
// though none of a chain's tests could take it.

import type { Subject } from '../../templates/comparisons.mjs';
import {
  leavesOf,
  passes,
  passesSomehow,
  testsIn,
  type Condition,
} from '../../templates/conditions.mjs';
import { helperAt } from '../../templates/names.mjs';
import { owns, spell, type Scoped } from '../../templates/scopes.mjs';
import { isCall, partsOf, type Value } from '../../templates/template.mjs';
import type { Read, TypedTemplate } from '../types/typed-template.mjs';

/** Whether a condition reads the subject in a way that cannot be worked out, and so may take any tag. */
export function readsUnseen(
  template: TypedTemplate,
  condition: Condition,
  subject: Scoped & { id: string },
): boolean {
  // A getter may read what the subject is made from, in place of the subject.
  const sources = readsThrough(template, subject).map(({ path }) => path);
  const isSubject = ({ path, isHandedOn }: Read): boolean =>
    path === subject.id ||
    owns(subject.id, path) ||
    (isHandedOn && owns(path, subject.id)) ||
    sources.includes(path) ||
    endsAlike(path, subject.id);

  return leavesOf(condition).some((leaf) => {
    const [node, locals, id] =
      leaf.kind === 'test'
        ? [leaf.test.subject.path, leaf.test.locals, leaf.test.subject.id]
        : [leaf.node, leaf.locals, leaf.id];
    if (id === subject.id || owns(id, subject.id)) return false;

    const direct = leaf.kind === 'test' ? leaf.test.tags.map((tag) => tag.node) : [];
    const reads = [
      ...readsThrough(template, { node, locals }),
      ...direct.flatMap((one) => readsIn(template, { node: one, locals }, false)),
      ...(node.type === 'PathExpression' ? [] : readsIn(template, { node, locals }, true)),
    ];
    return reads.some(isSubject);
  });
}

/** Whether some value with this tag can pass all of these conditions together. */
export function canPass(
  { types }: TypedTemplate,
  conditions: Condition[],
  subject: Subject,
  tag: Value,
): boolean {
  if (!passesSomehow(conditions, { subject, tag })) return false;

  // A test of `item.kind` says which member `item` is, and so which tags `item.size` can have. The
  // type says that already only where the test narrows.
  const owner = subject.id.slice(0, subject.id.lastIndexOf('.'));
  const beside = conditions
    .flatMap((condition) => testsIn(condition))
    .map((test) => test.subject)
    .filter(({ id }) => id !== subject.id && owns(owner, id));
  const own = beside.length > 0 ? types.tagsByMember(subject) : [];
  if (own.length < 2) return true;

  return beside.every((other) =>
    types
      .tagsByMember(subject, other.id.slice(owner.length + 1))
      .some(
        ({ tags, isOpen }, index) =>
          own[index]?.admits(tag) &&
          (isOpen || tags.some((one) => passes(conditions, { subject: other, tag: one }))),
      ),
  );
}

function readsThrough({ types }: TypedTemplate, { node, locals }: Scoped): Read[] {
  if (node.type !== 'PathExpression') return [];

  const path = spell(locals, node);
  return types.readsOf(node, path.slice(0, path.lastIndexOf('.')));
}

function readsIn(template: TypedTemplate, scoped: Scoped, isHandedOn: boolean): Read[] {
  const { node, locals } = scoped;
  if (node.type === 'PathExpression')
    return [{ path: spell(locals, node), isHandedOn }, ...readsThrough(template, scoped)];
  if (!isCall(node) && node.type !== 'BlockStatement') return [];

  // These look at an object itself, and at no part of it.
  const name = helperAt(template, locals, node.path)?.name ?? '';
  const isShallow = /^(n?eq|not-eq|not|and|or|if|unless)$/.test(name);
  return partsOf(node).flatMap((part) => readsIn(template, { node: part, locals }, !isShallow));
}

/** `this.step.status` is most likely `this.args.step.status`, through a getter. */
function endsAlike(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => path.replace(/^this\.args\./, 'this.'));
  return first === second && a.split('.').length + b.split('.').length > 5;
}
