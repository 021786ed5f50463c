// Each place that chooses by a subject, and what it does with each tag. `--since` compares these.

import { choicesIn, endsInAssertion, nodeOf, type Choice } from '../../templates/chains.mjs';
import { constantsIn, type Subject } from '../../templates/comparisons.mjs';
import { answer, FUTURE_TAG, leavesOf, passes, testsIn } from '../../templates/conditions.mjs';
import type { Outline, Step } from '../../templates/outline.mjs';
import { meetsElse, routeOf } from '../../templates/routes.mjs';
import { isPresent, sourceOf, type AST, type Value } from '../../templates/template.mjs';
import { memoized } from '../memoized.mjs';
import { isHeld } from '../types/typed-template.mjs';
import { canPass, isInDoubt, readsOf } from './doubts.mjs';
import type { Finding } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';
import { isBoolean, takenBeside } from './verdicts.mjs';

export interface Decision {
  /** A `new-tag` with no tags yet, at its first test. */
  finding: Finding;
  /** What is found at its tests without `--since`. */
  findings: Finding[];
  /** Its source, less white space. */
  markup: string;
  /** The tags of its subject. */
  tags: Value[];
  /** The tags that it tests for, even those that the subject lacks. */
  named: Value[];
  /** The tags that reach it, and that it does not name. */
  left: Value[];
  /** The tags that may end in its else, or in the branch of a negated test. */
  inElse: Value[];
  hasElse: boolean;
  /** Whether a block beside it, or a test in its else, names a tag. */
  isHelped: (tag: Value) => boolean;
  /** Those of `left` that nothing in the template names. */
  unnamed: Value[];
  /** Whether it goes by a getter, and what a tag does there hangs on code that cannot be worked out. */
  isInDoubt: boolean;
  /** The template's decisions by the same subject, itself too. */
  peers: Decision[];
}

/** A decision, as far as syntax tells. */
interface Draft extends Pick<Decision, 'hasElse'> {
  /** Where its findings may stand. The first is where a new tag is reported. */
  nodes: [AST.Node, ...AST.Node[]];
  whole: AST.Node[];
  subject: Subject;
  isList?: boolean;
  path: Step[];
  named: Value[];
  choices: Choice[];
  /** The first getter that holds one of its tests, or that could not be worked out. */
  getter?: AST.Node | undefined;
  isUnread?: boolean;
}

export function decisionsIn(context: TemplateContext, findings: Finding[]): Decision[] {
  const { rangeOf } = context.template;
  const drafts = [
    ...amongBlocks(context),
    ...amongTests(context),
    ...amongArms(context),
    ...amongUnread(context),
  ];
  const peersOf = memoized<string, Decision[]>(() => []);

  return drafts
    .sort((a, b) => rangeOf(a.nodes[0])[0] - rangeOf(b.nodes[0])[0])
    .filter(({ subject, isList }) => context.tagsOf(subject, isList).tags.some(isPresent))
    .map((draft) => {
      const peers = draft.isUnread ? [] : peersOf(draft.subject.id);
      const decision = { ...follow(context, draft), findings: at(context, draft, findings), peers };
      peers.push(decision);
      return decision;
    });
}

function follow(context: TemplateContext, draft: Draft): Omit<Decision, 'findings' | 'peers'> {
  const { template } = context;
  const { nodes, whole, subject, isList, path, hasElse, choices, getter, isUnread } = draft;
  const { tags: all, names } = context.tagsOf(subject, isList);
  const tags = all.filter(isPresent);
  const named = draft.named.filter(isPresent);
  const arriving = tags.filter((tag) => canPass(template, path, subject, tag));
  const left = arriving.filter((tag) => !named.includes(tag));

  const isInElse = (tag: Value): boolean =>
    choices.some((choice) => meetsElse(choice, routeOf(choice, tag)));
  const inElse = choices.length > 0 ? arriving.filter(isInElse) : left.filter(() => hasElse);
  const links = choices.flatMap((choice) => choice.links);
  function isInside(steps: Step[], tag: Value): boolean {
    const own = steps.filter(({ link }) => link && links.includes(link));
    const isElse = own.every((step) => !step.isBranch || answer(step, { subject, tag }) === 'yes');
    return own.length > 0 && isElse && passes(steps, { subject, tag });
  }
  const beside = choices.flatMap((choice) => takenBeside(context, choice));

  return {
    finding: {
      ...context.finding(nodes[0], subject, isUnread ? 'unlisted' : 'new-tag'),
      getter: getter && sourceOf(template, getter),
      subject: context.nameOf(subject, isList),
      names,
    },
    markup: whole.map((node) => sourceOf(template, node).replace(/\s/g, '')).join(),
    tags,
    named,
    left,
    inElse,
    hasElse,
    isInDoubt:
      getter !== undefined &&
      (inElse.some((tag) => named.includes(tag)) ||
        choices.some((choice) => isInDoubt(context, choice))),
    isHelped: (tag) =>
      (beside.includes(tag) && !isInElse(tag)) ||
      context.pathsToNamesOf(subject, tag).some((steps) => isInside(steps, tag)),
    unnamed: left.filter((tag) => context.pathsToNamesOf(subject, tag).length === 0),
  };
}

function at(context: TemplateContext, { nodes }: Draft, findings: Finding[]): Finding[] {
  const places = nodes.map((node) => context.placeOf(node));
  return findings.filter((one) =>
    places.some(({ line, column }) => line === one.line && column === one.column),
  );
}

/** Each `if` with its elses. Siblings that share no tag count together. */
function amongBlocks(context: TemplateContext): Draft[] {
  const { template, outline } = context;
  const groups: [Choice, ...Choice[]][] = [];

  for (const siblings of new Set(outline.runs.map((run) => run.siblings))) {
    const takenSoFar = new Map<(typeof groups)[number], Value[]>();
    for (const choice of siblings.flatMap(choicesIn)) {
      const { subject } = choice.test;
      const own = context.tagsOf(subject).tags.filter((tag) => {
        const route = routeOf(choice, tag);
        return isPresent(tag) && (route.takers.length > 0 || meetsElse(choice, route));
      });
      const [group, taken = []] =
        [...takenSoFar].find(
          ([[first], tags]) =>
            first.test.subject.id === subject.id && !own.some((tag) => tags.includes(tag)),
        ) ?? [];
      group?.push(choice);
      takenSoFar.set(group ?? [choice], [...taken, ...own]);
    }
    groups.push(...takenSoFar.keys());
  }

  return groups.map((choices) => {
    const [{ test, testing }] = choices;
    const tests = choices
      .flatMap((choice) => choice.testing)
      .flatMap((link) => testsIn(link.condition, test.subject).map((one) => ({ link, one })));
    return {
      nodes: [
        nodeOf(template, test, testing[0]),
        ...tests.flatMap(({ link, one }) => [nodeOf(template, one, link), one.call]),
      ],
      whole: choices.map(({ links }) => links[0].node),
      subject: context.unnarrowed(test.subject, testing[0].path),
      path: choices[0].links[0].path,
      named: tests.flatMap(({ one }) => constantsIn(one)),
      hasElse: choices.some((choice) => hasElse(outline, choice)),
      choices,
      getter: tests.find(({ one }) => isHeld(one.subject))?.one.call,
    };
  });
}

/** An else that asserts is none, since no tag is meant for it. */
function hasElse(outline: Outline, choice: Choice): boolean {
  const isNegated = choice.testing.some(
    ({ condition }) =>
      answer(condition, { subject: choice.test.subject, tag: FUTURE_TAG }) === 'yes',
  );
  return (isNegated || choice.end.otherwise !== undefined) && !endsInAssertion(outline, choice);
}

/** Each bare test. One that a `{{#let}}` hands to a condition counts there. */
function amongTests(context: TemplateContext): Draft[] {
  const { runs, tests } = context.outline;
  const inLinks = new Set(
    runs.flatMap(({ links }) => links.flatMap((one) => testsIn(one.condition))),
  );

  // A getter may hold several tests of one subject.
  const drafts = new Map<string, Draft>();
  for (const { test, path } of tests.filter((one) => !inLinks.has(one.test))) {
    const { call, subject } = test;
    const key = `${context.template.rangeOf(call)} ${subject.id}`;
    const first = drafts.get(key) ?? draftAt(call, context.unnarrowed(subject, path), path);
    const getter = isHeld(subject) ? call : undefined;
    drafts.set(key, { ...first, getter, named: [...first.named, ...constantsIn(test)] });
  }
  return [...drafts.values()];
}

function amongArms(context: TemplateContext): Draft[] {
  return context.outline.arms.map((arms) => {
    const { node, isList, path } = arms;
    const subject = context.unnarrowed(arms.subject, path);
    const names = context.namesIn(arms);
    return {
      ...draftAt(node, subject, path),
      isList,
      named: context.tagsOf(subject, isList).tags.filter((tag) => names.includes(String(tag))),
      hasElse: !isList && names.includes('else'),
    };
  });
}

/** Each subject that a condition reads in a way that cannot be worked out. */
function amongUnread(context: TemplateContext): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const { condition, expression, path } of context.outline.runs.flatMap(
    ({ links }) => links,
  )) {
    for (const leaf of leavesOf(condition).filter((one) => one.kind === 'other')) {
      for (const { subject } of readsOf(context.template, leaf)) {
        if (subject.id === leaf.id || isBoolean(context.tagsOf(subject))) continue;
        const key = `${context.template.rangeOf(expression)} ${subject.id}`;
        drafts.set(key, {
          ...draftAt(expression, subject, path),
          getter: leaf.node,
          isUnread: true,
        });
      }
    }
  }
  return [...drafts.values()];
}

function draftAt(node: AST.Node, subject: Subject, path: Step[]): Draft {
  return { nodes: [node], whole: [node], subject, path, named: [], hasElse: false, choices: [] };
}
