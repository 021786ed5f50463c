// The verdict on a chain, from the route of each of its subject's tags and of a future tag.

import {
  choicesIn,
  endsInAssertion,
  isPositive,
  nodeOf,
  seamsOf,
  type Chain,
  type Choice,
} from '../../templates/chains.mjs';
import { RUN_TIME } from '../../templates/comparisons.mjs';
import { FUTURE_TAG, not, testsIn } from '../../templates/conditions.mjs';
import { fallsThrough, meetsElse, routeOf } from '../../templates/routes.mjs';
import { isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import { canPass, readsUnseen } from './doubts.mjs';
import type { Finding, Verdict } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

export function judgeChain(context: TemplateContext, chain: Chain): Finding {
  const { template, outline } = context;
  const { test, testing, isSiblings } = chain;
  const node = nodeOf(template, test, testing[0]);
  const give = (verdict: Verdict, tags?: Value[]): Finding => ({
    ...context.finding(node, test.subject, verdict, tags),
    isChain: true,
  });

  if (endsInAssertion(outline, chain)) return give('guarded');

  const reason = whyUnlisted(context, chain);
  if (reason) return { ...give('unlisted'), reason };

  const type = context.tagsOf(test.subject);
  const routes = type.tags
    .filter(isPresent)
    .map((tag) => ({ tag, ...routeOf(chain, tag) }))
    .filter(({ arrives }) => arrives);
  const future = routeOf(chain, FUTURE_TAG);

  const left = chain.end.otherwise ? [] : routes.filter(fallsThrough).map(({ tag }) => tag);
  const missing = left.length > 0 ? forgotten(context, chain, left, routes.length) : [];
  if (missing.length > 0) return give('missing', missing);
  if (left.length > 0) return give('fallback');

  const isBoolean = !type.isOpen && type.tags.every((tag) => !isPresent(tag) || tag === !!tag);
  if (!future.arrives || isBoolean) return give('guarded');
  if (type.isOpen) return give('fallback');

  const unsure = routes.filter((route) => !route.stop || meetsElse(chain, route));
  if (unsure.length === 0 && !future.stop) {
    // Siblings that cannot be joined cannot be guarded, and a new tag makes them `missing`.
    const needsGuard = !isSiblings || seamsOf(template, chain) !== undefined;
    return { ...give('unguarded'), weight: needsGuard ? 'problem' : 'none' };
  }

  const [last, ...more] = unsure;
  const isElseAlone =
    last?.takers.every((link) => link === last.stop) && meetsElse(chain, last) && !isSiblings;
  return last && isElseAlone && more.length === 0
    ? give('last-member', [last.tag])
    : give('fallback');
}

function whyUnlisted(context: TemplateContext, { test, testing }: Chain): string | undefined {
  const { template } = context;
  const { subject } = test;
  if (subject.key === RUN_TIME) return 'its key is known only at run time';

  const type = context.tagsOf(subject);
  if (!type.tags.some(isPresent)) return `its type is ${type.print()}`;

  const unknown = testing
    .flatMap(({ condition }) => testsIn(condition, subject))
    .flatMap(({ tags }) => tags)
    .find(({ value }) => value === RUN_TIME);
  if (!unknown) return undefined;

  const its = template.types.tagsAt(unknown.node).print();
  return `${sourceOf(template, unknown.node)} is ${its}, and not one constant`;
}

/** Which of the tags that fall through a chain were forgotten. `arriving` counts all that reach it. */
function forgotten(
  context: TemplateContext,
  chain: Chain,
  left: Value[],
  arriving: number,
): Value[] {
  const { template } = context;
  const { links, test, run, isSiblings } = chain;
  const { subject, locals } = test;

  const conditions = [...links[0].path, ...links.map(({ condition }) => not(condition))];
  const beside = run.siblings.flatMap((sibling) => sibling.links.map(({ condition }) => condition));
  const scoped = { node: subject.path, locals, id: subject.id };
  if ([...conditions, ...beside].some((one) => readsUnseen(template, one, scoped))) return [];

  const possible = left.filter((tag) => canPass(template, conditions, subject, tag));
  if (!isSiblings) {
    const helped = takenBeside(context, chain);
    return possible.filter((tag) => !helped.includes(tag));
  }

  // Blocks side by side are often decorations for a few tags, and no attempt to cover them all.
  const isAttempt = links.every((link) => isPositive(link, subject)) && left.length < arriving / 2;
  const isNamed = (tag: Value): boolean => context.pathsToNamesOf(subject, tag).length > 0;
  return isAttempt && !left.some(isNamed) ? possible : [];
}

/** The tags of the siblings that share none with a chain, and so count together with it. */
export function takenBeside(context: TemplateContext, chain: Choice): Value[] {
  const { subject } = chain.test;
  const takenBy = (choice: Choice): Value[] =>
    context
      .tagsOf(subject)
      .tags.filter((tag) => isPresent(tag) && routeOf(choice, tag).takers.length > 0);
  const own = takenBy(chain);

  return chain.run.siblings
    .filter((run) => run !== chain.run)
    .flatMap(choicesIn)
    .filter(({ test }) => test.subject.id === subject.id)
    .map(takenBy)
    .filter((tags) => !tags.some((tag) => own.includes(tag)))
    .flat();
}
