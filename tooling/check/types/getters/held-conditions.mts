// Works out the condition that a getter, a function or a guard holds.

import type TS from 'typescript';

import {
  constantsIn,
  RUN_TIME,
  type Table,
  type Tag,
  type Test,
} from '../../../templates/comparisons.mjs';
import { leavesOf, not, testsIn, type Condition } from '../../../templates/conditions.mjs';
import { owns, type Scoped } from '../../../templates/scopes.mjs';
import { isPresent, type AST, type Value } from '../../../templates/template.mjs';
import { once } from '../../memoized.mjs';
import { isBranching, shapeOf, type Shape } from '../../program/getter-syntax.mjs';
import { sortedTags } from '../tag-types.mjs';
import { mayChange } from './declarations.mjs';
import { fieldsNarrowed, fitting, guardIn, unionOf } from './guards.mjs';
import type { Subjects } from './subjects.mjs';
import type { Code, Term, Terms } from './terms.mjs';

/** Where a template uses a getter. */
export interface Use extends Scoped {
  path: AST.PathExpression;
  node: Test['call'];
  withGuards: boolean;
}

// A getter with more parts is not read. Getters that each call the next twice would take for ever.
const MOST_PARTS = 500;

export function conditionHeldBy(
  terms: Terms,
  subjects: Subjects,
  start: Term,
  use: Use,
): Condition {
  const { ts, tagTypes } = terms;
  const { node, locals, path } = use;
  const entered: (TS.Node | undefined)[] = [];
  let budget = MOST_PARTS;

  /** A guard is believed, unless its body can be read in full and compares its subject's own tags. */
  function read(term: Term): Condition {
    const body = readBody(term);
    const guard = use.withGuards ? guardIn(terms, term) : undefined;
    if (!guard?.guarded.id) return body;

    const { guarded, proved } = guard;
    const union = unionOf(terms, guarded);
    const subject = subjects.ofUnion(guarded, union, path);
    const tests = testsIn(body).filter((one) => !one.guard);
    const isOwn =
      tests.every((one) => one.subject.id === subject.id) ||
      tests.some((one) => comparesTags(one, guarded));
    if (isOwn && tests.length === leavesOf(body).length && tests.length > 0) {
      // Only the union's subject knows the members, by which a tag is matched with what it was.
      for (const one of tests) if (one.subject.id === subject.id) one.subject = subject;
      return body;
    }

    const { sure, unsure } = fitting(terms, union, guard);
    const tagsOf = (some: TS.Type[]): Value[] =>
      sortedTags(some.flatMap((one) => union.tagsByMember.get(one) ?? []));
    const fields = [...new Set(unsure.flatMap((one) => fieldsNarrowed(terms, one, proved)))]
      .map((key) =>
        key.split('.').reduce((owner, name) => terms.property(owner, name, guarded.node), guarded),
      )
      .map((field) => subjects.asUnion(field, path) ?? subjects.of(field, path));
    const tags = tagsOf(sure).map((value) => ({ node: path, value }));
    const isDirect = term === start && node !== path;
    const test = { ...testAt(subject, tags), guard: { unsure: tagsOf(unsure), fields, isDirect } };
    return { kind: 'test', test, reads: once(() => subjects.readBy(guarded, path, true)) };
  }

  /** Whether a test names a tag of a value, or of a field that is a union of literals in each member. */
  function comparesTags(test: Test, { id = '', types }: Term): boolean {
    const key = owns(id, test.subject.id) ? test.subject.id.slice(id.length + 1) : undefined;
    const { hasNonLiteral, isVague } = tagTypes.tagsOf(types(), key);
    const isNamed = constantsIn(test).some((tag) => isPresent(tag) && typeof tag !== 'boolean');
    return isNamed && (key === undefined ? test.subject.id === id : !hasNonLiteral && !isVague);
  }

  function readBody(term: Term): Condition {
    const { value: code, via } = term;
    const isCircle = via && entered.includes(via);
    const shape = code && !isCircle && budget > 0 && shapeOf(ts, code.node);
    if (!shape || (isBranching(ts, code.node) && !isFlag(term))) return opaque(term);

    entered.push(via);
    const condition = readShape(shape, code, term);
    entered.pop();
    return condition;
  }

  function readShape(shape: Shape, code: Code, whole: Term): Condition {
    const termOf = (inner: TS.Node): Term => terms.of({ ...code, node: inner });
    if (budget-- <= 0) return opaque(whole);

    switch (shape.kind) {
      case 'operand':
        return read(termOf(shape.node));
      case 'not':
        return not(readShape(shape.part, code, whole));
      case 'includes': {
        // On a string, `includes` looks for a part of it.
        const list = termOf(shape.list);
        const condition = constantOf(list) ? undefined : test(termOf(shape.item), itemsOf(list));
        return condition ?? opaque(whole, shape.list.getText());
      }
      case 'equals': {
        const [left, right] = [termOf(shape.left), termOf(shape.right)];
        const [subject, tag] =
          constantOf(left) && !constantOf(right) ? [right, left] : [left, right];
        return (
          test(subject, [tag], shape.isLoose) ??
          test(tag, [subject], shape.isLoose) ??
          opaque(whole, shape.right.getText())
        );
      }
      default: {
        // The same path twice says no more than once.
        const ids = shape.parts.map(
          (one) => (one.kind === 'operand' && termOf(one.node).id) || one,
        );
        const parts = shape.parts.filter((_, index) => ids.indexOf(ids[index] ?? '') === index);
        return { kind: shape.kind, parts: parts.map((one) => readShape(one, code, whole)) };
      }
    }
  }

  /** A value with no type is taken for a tag too, so that a broken import behind it is found. */
  function test(term: Term, values: Term[], isLoose = false): Condition | undefined {
    const tags = values.flatMap((one): Tag[] => {
      const constant = constantOf(one);
      const table = (): Table => tagTypes.tableOf(one.owner?.types() ?? []);
      if (constant) return [{ node: path, value: constant.value, table }];
      if (!tagTypes.tagsOf(one.types()).isUntyped) return [];
      return [{ node: path, value: RUN_TIME, source: subjects.of(one, path) }];
    });
    if (!term.id || tags.length === 0 || tags.length < values.length) return undefined;

    const subject = subjects.of(term, path);
    const written = tags[0]?.value;
    const alike = isLoose && written !== RUN_TIME ? [null, undefined, ...subject.type().tags] : [];
    for (const value of new Set(alike))
      if (value == written && value !== written) tags.push({ node: path, value });

    const reads = once(() => subjects.readBy(term, path, true));
    return { kind: 'test', test: testAt(subject, tags), reads };
  }

  /**
   * The items of a list that is written in place, or cannot change. Any other list stands for itself,
   * and is no tag.
   */
  function itemsOf(list: Term): Term[] {
    const { value: code } = list;
    const written = code && ts.isArrayLiteralExpression(code.node) ? code.node : undefined;
    if (!code || !written || mayChange(ts, terms.checker, written) || budget-- <= 0) {
      const items = tagTypes.elementsOf(list.types()).map((one) => ({ ...list, types: () => one }));
      return items.length > 0 ? items : [list];
    }
    return written.elements.flatMap((item) =>
      ts.isSpreadElement(item)
        ? itemsOf(terms.of({ ...code, node: item.expression }))
        : terms.of({ ...code, node: item }),
    );
  }

  /** `part` tells apart the parts of one term that could not be worked out. */
  function opaque(term: Term, part?: string): Condition {
    const id = term.id ?? `(${term.node.getText()} of ${term.value?.self?.id})`;
    const reads = once(() => subjects.readBy(term, path, true));
    const isWhole = part === undefined || !(term.value && ts.isBlock(term.value.node));
    return { kind: 'other', node, locals, id: isWhole ? id : `(${part} in ${id})`, reads };
  }

  function testAt(subject: Test['subject'], tags: Tag[]): Test {
    return { call: node, locals, subject, by: undefined, tags, negated: false, helpers: [] };
  }

  function constantOf({ types }: Term): ReturnType<typeof tagTypes.onlyValueOf> {
    return tagTypes.onlyValueOf(types());
  }

  function isFlag({ types }: Term): boolean {
    const { hasNonLiteral, tags } = tagTypes.tagsOf(types());
    return !hasNonLiteral && tags.filter(isPresent).every((tag) => typeof tag === 'boolean');
  }

  const condition = read(start);
  return budget > 0 ? condition : opaque(start);
}
