// Each place that chooses by a subject, and what it does with each tag. `--since` compares these.

import type { Choice } from '../../templates/chains.mjs';
import { answer, passes } from '../../templates/conditions.mjs';
import type { Step } from '../../templates/outline.mjs';
import { meetsElse, negatedLinks, routeOf } from '../../templates/routes.mjs';
import { isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import { memoized } from '../memoized.mjs';
import { canPass, isInDoubt } from './doubts.mjs';
import { findDecisions, type FoundDecision } from './find-decisions.mjs';
import type { Finding } from './finding.mjs';
import { takenBeside } from './siblings.mjs';
import type { TemplateContext } from './template-context.mjs';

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
  hasElse: () => boolean;
  /** Whether a block beside it, or a test in its else, names a tag. */
  isHelped: (tag: Value) => boolean;
  /** Those of `left` that nothing in the template names. */
  unnamed: Value[];
  /** Whether it goes by a getter, while code that cannot be worked out reads its subject too. */
  isInDoubt: () => boolean;
  /** The template's decisions by the same subject, itself too. */
  peers: Decision[];
}

export function decisionsIn(
  context: TemplateContext,
  findings: Finding[],
  withUnread: boolean,
): Decision[] {
  const peersOf = memoized<string, Decision[]>(() => []);

  return findDecisions(context, withUnread).map((found) => {
    const places = found.nodes.map((node) => context.placeOf(node));
    const decision: Decision = {
      ...follow(context, found),
      findings: findings.filter((one) =>
        places.some(({ line, column }) => line === one.line && column === one.column),
      ),
      peers: found.isUnread ? [] : peersOf(found.subject.id),
    };
    decision.peers.push(decision);
    return decision;
  });
}

function follow(
  context: TemplateContext,
  found: FoundDecision,
): Omit<Decision, 'findings' | 'peers'> {
  const { template } = context;
  const { nodes, whole, subject, isList, path, hasElse, choices, getter, isUnread } = found;
  const { tags: all, names } = context.tagsOf(subject, isList);
  const tags = all.filter(isPresent);
  const named = found.named.filter(isPresent);
  const arriving = tags.filter((tag) => canPass(template, path, subject, tag));
  const left = arriving.filter((tag) => !named.includes(tag));

  // The else after a negated test is for the tags that the test names.
  function isInElse(choice: Choice, tag: Value): boolean {
    const route = routeOf(choice, tag);
    const [negated] = negatedLinks(choice);
    return negated ? route.takers.includes(negated) : meetsElse(choice, route);
  }
  const inElse =
    choices.length > 0
      ? arriving.filter((tag) => choices.some((choice) => isInElse(choice, tag)))
      : left.filter(hasElse);

  function leadsIntoElse(steps: Step[], tag: Value): boolean {
    const own = steps.filter(({ link }) =>
      choices.some(({ links }) => link && links.includes(link)),
    );
    const isSure = own.every((step) => !step.isBranch || answer(step, { subject, tag }) === 'yes');
    return own.length > 0 && isSure && passes(steps, { subject, tag });
  }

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
    unnamed: left.filter((tag) => context.pathsToNamesOf(subject, tag).length === 0),
    isHelped: (tag) =>
      (!inElse.includes(tag) &&
        choices.some((choice) => takenBeside(context, choice).includes(tag))) ||
      context.pathsToNamesOf(subject, tag).some((steps) => leadsIntoElse(steps, tag)),
    isInDoubt: () => getter !== undefined && choices.some((choice) => isInDoubt(context, choice)),
  };
}
