// A wrong report costs more trust than a missed one. These are the reasons not to call a tag missing,
// though none of a chain's tests could take it.

import type { Choice } from '../../templates/chains.mjs';
import type { Subject } from '../../templates/comparisons.mjs';
import {
  leavesOf,
  passes,
  passesSomehow,
  testsIn,
  type Condition,
  type Leaf,
  type Read,
} from '../../templates/conditions.mjs';
import { helperAt } from '../../templates/names.mjs';
import { owns, spell, type Scoped } from '../../templates/scopes.mjs';
import { isCall, partsOf, type Value } from '../../templates/template.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import type { TemplateContext } from './template-context.mjs';

/** Whether anything in, above or beside a choice reads its subject in a way that cannot be worked out. */
export function isInDoubt(context: TemplateContext, choice: Choice): boolean {
  const { links, run } = choice;
  const beside = run.siblings.flatMap((sibling) => sibling.links);
  return [...links[0].path, ...[...links, ...beside].map((one) => one.condition)]
    .flatMap(leavesOf)
    .some((leaf) => readsSubjectOf(context, choice, leaf));
}

/** Whether a part of a condition reads the subject of a choice, and is no test of it. */
export function readsSubjectOf(
  { template }: TemplateContext,
  { testing, test }: Choice,
  leaf: Leaf,
): boolean {
  const { subject, locals } = test;
  const { id } = leaf.kind === 'test' ? leaf.test.subject : leaf;
  if (id === subject.id || owns(id, subject.id)) return false;

  const reads = readsOf(template, leaf);
  if (reads.length === 0) return false;

  // A getter may read what the subject is made from, in place of the subject.
  const own = testing
    .flatMap(({ condition }) => leavesOf(condition))
    .find((one) => one.kind === 'test' && one.test === test);
  const sources = own?.reads?.() ?? template.types.getters.readsOf({ node: subject.path, locals });
  const isSource = (id: string): boolean =>
    sources.some((one) => one.subject.id === id && !one.isRemote && isPath(id));
  return reads.some(({ subject: { id }, isHandedOn, isRemote }) => {
    if (id === subject.id || isRemote) return id === subject.id;
    return owns(subject.id, id) || (isHandedOn && owns(id, subject.id)) || isSource(id);
  });
}

/** What a part of a condition reads, beside the path that it is or that it tests. */
export function readsOf(template: TypedTemplate, leaf: Leaf): Read[] {
  if (leaf.reads) return leaf.reads();

  const { getters } = template.types;
  if (leaf.kind === 'other')
    return leaf.node.type === 'PathExpression'
      ? getters.readsOf(leaf)
      : readsIn(template, leaf, true);

  const { subject, tags, locals } = leaf.test;
  return [
    ...getters.readsOf({ node: subject.path, locals }),
    ...tags.flatMap(({ node }) => readsIn(template, { node, locals }, false)),
  ];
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

/** What a getter reads from a list or a call has an id in parentheses, and may be any value. */
function isPath(id: string): boolean {
  return !id.startsWith('(');
}

function readsIn(template: TypedTemplate, scoped: Scoped, isHandedOn: boolean): Read[] {
  const { getters } = template.types;
  const { node, locals } = scoped;
  if (node.type === 'PathExpression') {
    const id = getters.idOf(locals, node, spell(locals, node));
    const union = isHandedOn ? () => getters.unionAt(scoped) : undefined;
    return [
      { subject: { path: node, key: undefined, id }, isHandedOn, union },
      ...getters.readsOf(scoped),
    ];
  }
  if (!isCall(node) && node.type !== 'BlockStatement') return [];

  // These look at an object itself, and at no part of it.
  const name = helperAt(template, locals, node.path)?.name ?? '';
  const isShallow = /^(n?eq|not-eq|not|and|or|if|unless)$/.test(name);
  const parts = partsOf(node).flatMap((part) =>
    readsIn(template, { node: part, locals }, !isShallow),
  );
  return [...parts, ...getters.readsOf(scoped)];
}
