// The conditions that read a subject in a way that cannot be worked out. Each gets a note, and
// keeps a tag from being called missing, since a wrong report costs more trust than a missed one.

import type { Choice } from '../../templates/chains.mjs';
import { hasTag, RUN_TIME, type Subject, type Test } from '../../templates/comparisons.mjs';
import { leavesOf, type Leaf, type Read } from '../../templates/conditions.mjs';
import { helperAt } from '../../templates/names.mjs';
import type { Link } from '../../templates/outline.mjs';
import { owns, spell, type Scoped } from '../../templates/scopes.mjs';
import { isCall, isPresent, sourceOf, type AST, type Value } from '../../templates/template.mjs';
import { partsOf } from '../../templates/tree.mjs';
import { isInGetter } from '../types/getter-subject.mjs';
import { isBoolean } from '../types/tag-set.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import type { TemplateContext } from './template-context.mjs';

export interface Unread {
  link: Link;
  /** What could not be worked out. */
  node: AST.Node;
  subject: Subject;
  /** The tags that it can be worked out for. A guard can be for each member that fits it, or cannot fit. */
  settled: Value[];
  /** Whether it is a call that is given the subject itself, as in `(isPaid @plan)`. */
  isGivenSubject: boolean;
}

/**
 * A chain that asks the same thing again has it only at its first link. `withHarmless` adds the reads
 * that hide no choice: those of a flag, of a single tag, or of tags that a getter only hands on.
 */
export function unreadIn(context: TemplateContext, withHarmless: boolean): Unread[] {
  return context.outline.runs.flatMap(({ links }) => {
    const found = new Map<string, Unread>();
    const asked = new Set<string | Leaf>();
    for (const link of links) {
      for (const leaf of leavesOf(link.condition)) {
        // Only the first is looked into, since the compiler is slow to narrow the later ones.
        const question = isPlainTest(leaf) ? leaf.test.subject.id : leaf;
        if (asked.has(question)) continue;
        asked.add(question);

        for (const one of unreadBy(context, link, leaf, withHarmless)) {
          const key = `${sourceOf(context.template, one.node)} ${one.subject.id}`;
          if (!found.has(key))
            found.set(key, { ...one, link, isGivenSubject: isGivenTo(context, leaf, one) });
        }
      }
    }
    return [...found.values()];
  });
}

/** An object counts as its tag where that tells its members apart, and not where it is one of its fields. */
function isGivenTo(
  { template }: TemplateContext,
  leaf: Leaf,
  { node, subject }: Pick<Unread, 'node' | 'subject'>,
): boolean {
  const { locals } = leaf.kind === 'test' ? leaf.test : leaf;
  const keys = typeof subject.key === 'string' ? `.${subject.key}` : '';
  return (isCall(node) ? partsOf(node).slice(1) : [])
    .filter((part) => part.type === 'PathExpression')
    .map((path) => template.types.getters.idOf(locals, path, spell(locals, path)))
    .some((id) => id === subject.id || id + keys === subject.id);
}

/** Whether the template itself compares a subject with constants. */
function isPlainTest(leaf: Leaf): leaf is Leaf & { kind: 'test' } {
  return leaf.kind === 'test' && !isInGetter(leaf.test.subject) && !hasTag(leaf.test, RUN_TIME);
}

function unreadBy(
  context: TemplateContext,
  link: Link,
  leaf: Leaf,
  withHarmless: boolean,
): Pick<Unread, 'node' | 'subject' | 'settled'>[] {
  const tagsOf = (subject: Subject): Value[] => context.tagsOf(subject).tags.filter(isPresent);
  const test = leaf.kind === 'test' ? leaf.test : undefined;
  const node = leaf.kind === 'test' ? leaf.test.subject.path : leaf.node;

  if (test?.guard) {
    const { subject, guard, call } = test;
    const settled = tagsOf(subject).filter((tag) => !guard.unsure.includes(tag));
    const fields = guard.fields.map((field) => ({ node: call, subject: field, settled: [] }));
    return guard.unsure.length > 0 ? [{ node: call, subject, settled }, ...fields] : [];
  }

  const all = readsOf(context.template, leaf)
    .filter(({ subject }) => leaf.kind === 'test' || subject.id !== leaf.id)
    .map((read) => read.union?.() ?? read.subject)
    .map((one) => (isInGetter(one) ? one : context.unnarrowed(one, link.path)));
  if (withHarmless) return all.map((subject) => ({ node, subject, settled: [] }));

  const subjects = all.filter(
    (subject) => tagsOf(subject).length > 1 && !isBoolean(context.tagsOf(subject)),
  );
  if (subjects.length === 0) return [];

  // `this.status === this.wanted` looks like a test, but if `wanted` is `any` it names no tag.
  const isHiddenTest = test && isInGetter(test.subject) && hasTag(test, RUN_TIME);

  // A getter that hands a tag on, perhaps with a default, is a subject of its own with the same tags.
  const handedOn = test ? context.tagsOf(test.subject) : context.template.types.tagsAt(node);
  return subjects
    .filter((one) => isHiddenTest || !tagsOf(one).every((tag) => handedOn.tags.includes(tag)))
    .map((subject) => ({ node, subject, settled: [] }));
}

/** Whether anything in, above or beside a choice reads its subject in a way that cannot be worked out. */
export function isInDoubt(context: TemplateContext, choice: Choice): boolean {
  const { links, run } = choice;
  const beside = run.siblings.flatMap((sibling) => sibling.links);
  return [...links[0].path, ...[...links, ...beside].map((one) => one.condition)]
    .flatMap(leavesOf)
    .some((leaf) => readsSubjectOf(context, choice, leaf));
}

/** As `readsSubject`, for that of a choice, which may be inside a getter. */
export function readsSubjectOf(context: TemplateContext, choice: Choice, leaf: Leaf): boolean {
  const own = choice.testing
    .flatMap(({ condition }) => leavesOf(condition))
    .find((one) => one.kind === 'test' && one.test === choice.test);
  return readsSubject(context, choice.test, leaf, own?.reads);
}

/**
 * Whether a part of a condition reads a subject, and is no test of it. A getter may read what the
 * subject is made from in its place, which `sourcesOf` gives.
 */
export function readsSubject(
  { template }: TemplateContext,
  { subject, locals }: Pick<Test, 'subject' | 'locals'>,
  leaf: Leaf,
  sourcesOf = (): Read[] => template.types.getters.readsOf({ node: subject.path, locals }),
): boolean {
  const { id } = leaf.kind === 'test' ? leaf.test.subject : leaf;
  if (id === subject.id || owns(id, subject.id)) return false;

  const reads = readsOf(template, leaf);
  if (reads.length === 0) return false;

  const sources = sourcesOf();
  // What it reads from a list or a call has an id in parentheses, and may be any value.
  const isSource = (id: string): boolean =>
    !id.startsWith('(') && sources.some((one) => one.subject.id === id && !one.isRemote);
  return reads.some(({ subject: { id }, isHandedOn, isRemote }) => {
    if (id === subject.id || isRemote) return id === subject.id;
    return owns(subject.id, id) || (isHandedOn && owns(id, subject.id)) || isSource(id);
  });
}

/** What a part of a condition reads, beside the path that it is or that it tests. */
function readsOf(template: TypedTemplate, leaf: Leaf): Read[] {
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
