// Finds the places in a template that choose by a subject.

import type { BuiltName } from '../../templates/built-names.mjs';
import { endsInAssertion, nodeOf, type Choice } from '../../templates/chains.mjs';
import { constantsIn, type Subject, type Test } from '../../templates/comparisons.mjs';
import { answer, FUTURE_TAG, testsIn, type Read } from '../../templates/conditions.mjs';
import type { Link, Step } from '../../templates/outline.mjs';
import { negatedLinks } from '../../templates/routes.mjs';
import { spell } from '../../templates/scopes.mjs';
import { isPresent, type AST, type Value } from '../../templates/template.mjs';
import { isInGetter } from '../types/getter-subject.mjs';
import type { Need } from './finding.mjs';
import { groupsIn } from './siblings.mjs';
import type { TemplateContext } from './template-context.mjs';
import { unreadIn } from './unreadable-conditions.mjs';

/** A decision, before its tags are followed through it. */
export type FoundDecision = FoundTests | FoundUnreadable | FoundName;

interface Found {
  /** Where a new tag is reported. */
  node: AST.Node;
  whole: AST.Node[];
  subject: Subject;
  isList?: boolean;
  path: Step[];
}

export interface FoundTests extends Found {
  kind: 'tests';
  /** Where its other findings may stand. */
  laterNodes: AST.Node[];
  named: Value[];
  /** An else that asserts is none, since no tag is meant for it. */
  hasElse: boolean;
  /** The link of a negated test, whose branch takes each tag that the test does not name. */
  negated?: Link | undefined;
  choices: Choice[];
  /** The first getter that holds one of its tests. */
  getter?: AST.Node | undefined;
  isWritten: boolean;
  needs?: Need | undefined;
}

export interface FoundUnreadable extends Found {
  kind: 'unreadable';
  /** The part of the condition that could not be worked out. */
  part: AST.Node;
  /** The tags that it can be worked out for. */
  settled: Value[];
  isGivenSubject: boolean;
}

export interface FoundName extends Found {
  kind: 'built-name';
  name: BuiltName;
  /** The tags whose name is that of a component. */
  withComponent: Value[];
  /** The tags that cannot get to it, beside those that a condition on its `path` turns away. */
  keptOut: Value[];
}

/** In the order of the text. */
export function findDecisions(context: TemplateContext): FoundDecision[] {
  const startOf = ({ node }: FoundDecision): number => context.template.rangeOf(node)[0];
  return [amongBlocks, amongTests, amongArms, amongUnread]
    .flatMap((among): FoundDecision[] => among(context))
    .filter((found) => hasTags(context, found))
    .sort((a, b) => startOf(a) - startOf(b));
}

/** Each subject that a condition reads without testing it, whether or not that hides a choice. */
export function findReads(context: TemplateContext): FoundUnreadable[] {
  return amongUnread(context, true).filter((found) => hasTags(context, found));
}

/** Each name that is built from a subject. */
export function findNames(context: TemplateContext): FoundName[] {
  const { hasComponent } = context.template;
  return context.outline.names.flatMap((name) => {
    const { node, join, subject, path, hasDefault, isComponent, nameFor } = name;
    const found = { node, whole: [join], subject: context.unnarrowed(subject, path), path };
    if (!hasTags(context, found) || isChosenByGetter(context, name)) return [];

    const { tags } = context.tagsOf(found.subject);
    const here = context.tagsOf(subject).tags;
    return {
      ...found,
      kind: 'built-name',
      name,
      withComponent: tags.filter((tag) => isComponent && hasComponent(nameFor(tag))),
      keptOut: tags.filter((tag) => !here.includes(tag) || (hasDefault && !tag)),
    };
  });
}

/**
 * Whether a whole class comes from a getter that spells its classes out, as in `isOpen ? 'up' : 'down'`.
 * Whoever adds one there has thought of it. A getter that hands a tag on, perhaps with a default, has not.
 */
function isChosenByGetter(context: TemplateContext, name: BuiltName): boolean {
  const { types } = context.template;
  const { subject, locals, fixedText } = name;
  if (fixedText !== '*' || subject.key !== undefined || !types.isGetter(subject.path)) return false;

  const { tags } = context.tagsOf(subject);
  const isHandedOn = (read: Read): boolean => {
    const own = context.tagsOf(read.subject).tags.filter(isPresent);
    return own.length > 1 && own.every((tag) => tags.includes(tag));
  };
  const isAlias = subject.id !== spell(locals, subject.path);
  return !isAlias && !types.getters.readsOf({ node: subject.path, locals }).some(isHandedOn);
}

function hasTags(context: TemplateContext, { subject, isList }: Found): boolean {
  return context.tagsOf(subject, isList).tags.some(isPresent);
}

/** Each `if` with its elses. Siblings that share no tag count together. */
function amongBlocks(context: TemplateContext): FoundTests[] {
  const { template, outline } = context;
  return groupsIn(context).map((choices) => {
    const [{ test, testing }] = choices;
    const tests = choices
      .flatMap((choice) => choice.testing)
      .flatMap((link) => testsIn(link.condition, test.subject).map((one) => ({ link, one })));
    const first = context.unnarrowed(test.subject, testing[0].path);
    // A guard knows of members that are no literal, such as the `Date` of `'now' | Date`.
    const guard = tests.find(({ one }) => one.guard && context.tagsOf(first).hasNonLiteral)?.one;
    const open = choices.filter((choice) => !endsInAssertion(outline, choice));
    const subject = guard?.subject ?? first;
    const hasElse = open.some((choice) => choice.end.otherwise ?? negatedLinks(choice)[0]);
    return {
      kind: 'tests',
      node: nodeOf(template, test, testing[0]),
      laterNodes: tests.flatMap(({ link, one }) => [nodeOf(template, one, link), one.call]),
      whole: choices.map(({ links }) => links[0].node),
      subject,
      path: choices[0].links[0].path,
      named: tests.flatMap(({ one }) => namedBy(one)),
      hasElse,
      negated: negatedLinkOf(subject, choices, hasElse),
      needs: open.length < choices.length ? 'branch' : undefined,
      choices,
      getter: tests.map(({ one }) => getterOf(one)).find(Boolean),
      isWritten: !tests.some(({ one }) => isInGetter(one.subject)),
    };
  });
}

function negatedLinkOf(subject: Subject, choices: Choice[], hasElse: boolean): Link | undefined {
  const [sure] = choices.flatMap(negatedLinks);
  if (sure || hasElse) return sure;

  // `(and (not-eq @size "s") @flag)` is not sure to take a new tag, but its branch is meant for one.
  return choices
    .flatMap(({ testing }) => testing)
    .find(({ condition }) => {
      const isTurnedAway = (tag: Value): boolean => answer(condition, { subject, tag }) === 'no';
      const own = testsIn(condition, subject).flatMap(constantsIn).filter(isPresent);
      return answer(condition, { subject, tag: FUTURE_TAG }) !== 'no' && own.some(isTurnedAway);
    });
}

/** Each bare test. One that a `{{#let}}` hands to a condition counts there. */
function amongTests(context: TemplateContext): FoundTests[] {
  const { runs, tests } = context.outline;
  const inLinks = new Set(
    runs.flatMap(({ links }) => links.flatMap((one) => testsIn(one.condition))),
  );

  // A getter may hold several tests of one subject.
  const found = new Map<string, FoundTests>();
  for (const { test, path } of tests.filter((one) => !one.link && !inLinks.has(one.test))) {
    const { call, subject } = test;
    const key = `${context.template.rangeOf(call)} ${subject.id}`;
    const first = found.get(key) ?? foundAt(call, context.unnarrowed(subject, path), path);
    const named = [...first.named, ...namedBy(test)];
    found.set(key, { ...first, named, getter: getterOf(test), isWritten: !isInGetter(subject) });
  }
  return [...found.values()];
}

function amongArms(context: TemplateContext): FoundTests[] {
  return context.outline.arms.map((arms) => {
    const { node, isList, path } = arms;
    const subject = context.unnarrowed(arms.subject, path);
    const names = context.namesIn(arms);
    return {
      ...foundAt(node, subject, path),
      isList,
      named: context.tagsOf(subject, isList).tags.filter((tag) => names.includes(String(tag))),
      hasElse: !isList && names.includes('else'),
      needs: isList ? undefined : needOfArms(node, names),
    };
  });
}

function needOfArms(node: AST.Node, names: string[]): Need | undefined {
  if (names.includes('else')) return undefined;

  // An `else` would take the unforeseen tags away from a block, and Glint refuses one beside `unforeseen`.
  if (node.type === 'ElementNode') return node.selfClosing ? 'component or else' : 'component';
  return names.includes('unforeseen') ? 'arm' : 'arm or else';
}

function amongUnread(context: TemplateContext, withHarmless = false): FoundUnreadable[] {
  return unreadIn(context, withHarmless).map(({ link, node, ...rest }) => ({
    ...rest,
    kind: 'unreadable',
    node: link.expression,
    whole: [link.expression],
    path: link.path,
    part: node,
  }));
}

/** A member that may pass a guard has its branch, as a tag in an `and` with a flag has. */
function namedBy(test: Test): Value[] {
  return [...constantsIn(test), ...(test.guard?.unsure ?? [])];
}

/** A guard that the template calls itself needs no naming in a message. */
function getterOf({ subject, guard, call }: Test): AST.Node | undefined {
  return isInGetter(subject) && !guard?.isDirect ? call : undefined;
}

function foundAt(node: AST.Node, subject: Subject, path: Step[]): FoundTests {
  return {
    kind: 'tests',
    node,
    laterNodes: [],
    whole: [node],
    subject,
    path,
    named: [],
    hasElse: false,
    choices: [],
    isWritten: true,
  };
}
