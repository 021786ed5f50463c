// Each place that chooses by a subject, and what it does with each tag. `--since` compares these.

import type { Choice } from '../../templates/chains.mjs';
import { constantsIn } from '../../templates/comparisons.mjs';
import { answer, FUTURE_TAG, passes, testsIn } from '../../templates/conditions.mjs';
import type { Link, Step } from '../../templates/outline.mjs';
import { meetsElse, negatedLinks, routeOf } from '../../templates/routes.mjs';
import { isPresent, sourceOf, type AST, type Value } from '../../templates/template.mjs';
import { oneLine } from '../../templates/text.mjs';
import { memoized } from '../memoized.mjs';
import type { Member } from '../types/tag-set.mjs';
import { isAccepted } from './accepted-tags.mjs';
import type { FoundDecision } from './find-decisions.mjs';
import type { Finding } from './finding.mjs';
import { mendsOf, type Mend } from './possible-mends.mjs';
import { takenBeside } from './siblings.mjs';
import type { TemplateContext } from './template-context.mjs';
import { isInDoubt } from './unreadable-conditions.mjs';

export interface Decision {
  /** A `new-tag` or an `unreadable` with no tags yet, at its first test. */
  finding: Finding;
  /** What is found at its tests without `--since`. */
  findings: Finding[];
  /** Its source, less white space. */
  markup: string;
  /** The tags of its subject. */
  tags: Value[];
  /** Where a guard or a table of numbers tests the subject, the member that each tag stands for. */
  members: ReadonlyMap<Value, Member>;
  /** The tags that reach it. */
  arriving: Value[];
  /** The tags that it tests for, even those that the subject lacks. */
  named: Value[];
  /** The tags that reach it with no test or comment of their own: "m" and "l", if it tests "s" alone. */
  left: Value[];
  /** Those that would be left, but that a comment names. They count as having a branch. */
  accepted: Value[];
  /** The tags that may end in its else, or in the branch of a negated test. */
  inElse: Value[];
  hasElse: () => boolean;
  /** Whether it has two or more conditions, which are not just decorations for a few tags. */
  isChain: boolean;
  /** Whether the template spells out each of its tests, so that none is a getter or a guard. */
  isWritten: boolean;
  /** Whether a block beside it, or a test in its else, names a tag: `{{else}}<b>{{if (eq @size "l") …`. */
  isHelped: (tag: Value) => boolean;
  /** Those of `left` that the whole template never names: only "l", if another line tests "m". */
  unnamed: Value[];
  /** Whether a test is not written, while code that cannot be worked out reads its subject too. */
  isInDoubt: () => boolean;
  mends: () => Mend[];
  /** The template's decisions by the same subject, itself too. */
  peers: Decision[];
}

export function decisionsIn(
  context: TemplateContext,
  all: FoundDecision[],
  findings: Finding[],
): Decision[] {
  const peersOf = memoized<string, Decision[]>(() => []);

  return all.map((found) => {
    const places = found.nodes.map((node) => context.placeOf(node));
    const decision: Decision = {
      ...follow(context, found, all),
      findings: findings.filter(
        (one) =>
          !found.isUnread &&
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
  others: FoundDecision[],
): Omit<Decision, 'findings' | 'peers'> {
  const { template } = context;
  const { nodes, whole, subject, isList, path, hasElse, choices, getter, isWritten } = found;
  const { tags: all, names, members } = context.tagsOf(subject, isList);
  const tags = all.filter(isPresent);
  const table = [...(context.tableFor(subject, tags) ?? [])];
  const named = found.named.filter(isPresent);
  const arriving = tags.filter((tag) => context.canPass(path, subject, tag));
  const untested = arriving.filter((tag) => !named.includes(tag));
  const acceptedAt = (node: AST.Node): Value[] =>
    untested.filter((tag) => isAccepted({ comments: context.commentsOn(node), names }, tag));
  const accepted = acceptedAt(nodes[0]);
  const left = untested.filter((tag) => !accepted.includes(tag));
  const elsewhere = others.flatMap((one) =>
    context.ignores.length > 0 && one.subject.id === subject.id ? acceptedAt(one.nodes[0]) : [],
  );
  const unnamed = left.filter(
    (tag) => !elsewhere.includes(tag) && context.pathsToNamesOf(subject, tag).length === 0,
  );

  // The else after a negated test is for the tags that the test names.
  function isInElse(choice: Choice, tag: Value): boolean {
    if (accepted.includes(tag)) return false;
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

  // `(and (not-eq @size "s") @flag)` is not sure to take a new tag, but its branch is meant for one.
  function isNegated({ condition }: Link): boolean {
    const isTurnedAway = (tag: Value): boolean => answer(condition, { subject, tag }) === 'no';
    const own = testsIn(condition, subject).flatMap(constantsIn).filter(isPresent);
    return answer(condition, { subject, tag: FUTURE_TAG }) !== 'no' && own.some(isTurnedAway);
  }
  const testing = choices.flatMap((choice) => choice.testing);
  const entered =
    choices.flatMap(negatedLinks)[0] ?? testing.find((one) => isNegated(one) && !hasElse());

  // Lone blocks side by side are no attempt to cover every tag, if the template names the rest elsewhere.
  const isDecorations = testing.length === choices.length && unnamed.length < left.length;

  const isHelped = (tag: Value): boolean =>
    (!inElse.includes(tag) &&
      choices.some((choice) => takenBeside(context, choice).includes(tag))) ||
    context.pathsToNamesOf(subject, tag).some((steps) => leadsIntoElse(steps, tag));

  return {
    finding: {
      ...context.finding(nodes[0], subject, found.isUnread ? 'unreadable' : 'new-tag'),
      entered: entered && {
        line: context.placeOf(entered.expression).line,
        isBlock: entered.node.type === 'BlockStatement',
      },
      getter: getter && oneLine(sourceOf(template, getter)),
      subject: context.nameOf(subject, isList),
      names,
      needs: found.needs,
    },
    markup: whole.map((node) => sourceOf(template, node).replace(/\s/g, '')).join(),
    tags,
    members: members ?? new Map(table.map(([tag, name]) => [tag, { name, keys: [] }])),
    arriving,
    named,
    left,
    accepted: accepted.filter((tag) => !isHelped(tag)),
    inElse,
    hasElse,
    isChain: testing.length > 1 && !isDecorations,
    isWritten,
    unnamed,
    isHelped,
    isInDoubt: () => !isWritten && choices.some((choice) => isInDoubt(context, choice)),
    mends: () => mendsOf(context, found),
  };
}
