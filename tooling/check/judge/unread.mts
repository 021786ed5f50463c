// Finds the conditions that read a subject in a way that cannot be worked out.

import { hasTag, RUN_TIME, type Subject } from '../../templates/comparisons.mjs';
import { leavesOf, type Leaf } from '../../templates/conditions.mjs';
import type { Link } from '../../templates/outline.mjs';
import { isPresent, sourceOf, type AST, type Value } from '../../templates/template.mjs';
import { isInGetter } from '../types/typed-template.mjs';
import { readsOf } from './doubts.mjs';
import type { TemplateContext } from './template-context.mjs';
import { isBoolean } from './verdicts.mjs';

export interface Unread {
  link: Link;
  /** What could not be worked out. */
  node: AST.Node;
  subject: Subject;
  /** The tags that it can be worked out for. A guard can be for each member that fits it, or cannot fit. */
  settled: Value[];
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
          if (!found.has(key)) found.set(key, { ...one, link });
        }
      }
    }
    return [...found.values()];
  });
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
): Omit<Unread, 'link'>[] {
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
