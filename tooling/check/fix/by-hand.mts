// How to guard a chain that --fix cannot.

import { canNameArm } from '../../rewrites/to-match.mjs';
import { dasherize, nameFor, type OurHelper } from '../../templates/names.mjs';
import { fallbackOf } from './fallback.mjs';
import { argumentsOfAssertion, isLikelyOptional, narrows } from './guard.mjs';
import { needsMatch } from './inline.mjs';
import { targetsFor, type OpenChain, type Target } from './targets.mjs';

/** One sentence, with the ending as it is to be written. */
export function adviceFor(open: OpenChain): string {
  const { template, chain, finding } = open;
  if (needsMatch(open) && open.type.tags.every(canNameArm)) {
    const helpers = `${helperName(open, 'match')} or ${helperName(open, 'matchValue')}`;
    const fallback = fallbackOf(open) ? ', and give its else as unforeseen=' : '';
    return `To guard it by hand, write it with ${helpers}${fallback}.`;
  }

  // Only a test of the tag itself narrows the tag.
  const [target] = targetsFor(open);
  const isNarrowed = chain.testing.every(
    ({ test }) =>
      test &&
      narrows(template, test) &&
      (target.tagPath !== undefined || !template.types.mayBeObject(test.subject.path)),
  );

  const steps = [];
  if (chain.isSiblings) steps.push('join its blocks with {{else if}}');
  if (finding.verdict === 'last-member') steps.push('give the last tag a test');
  // A test that is only a part of its condition narrows nothing.
  if (chain.testing.some(({ test }) => !test))
    steps.push(`give each test of ${finding.subject.text} a condition to itself`);
  if (!isNarrowed)
    steps.push(`make each test an ${helperName(open, 'isVariant')} of ${finding.subject.text}`);

  const lead = steps.length > 0 ? `${steps.join(', ')}, and ` : '';
  return `To guard it by hand, ${lead}${endingFor(open, target)}.`;
}

/** Why --fix cannot write these helpers, whose names the app has taken. */
export function describeClashes(open: OpenChain, helpers: OurHelper[]): string {
  const names = helpers.map((helper) => helperName(open, helper)).join(' and ');
  const [means, it] = helpers.length === 1 ? ['means', 'it'] : ['mean', 'them'];
  return `--fix would write ${names}, which ${means} something else here. Rename yours, or write ${it} by hand under another name.`;
}

function endingFor(open: OpenChain, target: Target): string {
  const { node, otherwise } = open.chain.end;
  const args = argumentsOfAssertion(open, target, isLikelyOptional(open, target));
  const assertion = `${helperName(open, 'assertNever')} ${args}`;
  const keepsElse = otherwise !== undefined && open.finding.verdict === 'unguarded';

  if (node.type === 'BlockStatement')
    return keepsElse
      ? `start its else with {{${assertion}}}`
      : `end it in {{else}}{{${assertion}}}`;
  return keepsElse ? `put its else in (unless (${assertion}) …)` : `end it in (${assertion})`;
}

function helperName({ template, chain }: OpenChain, helper: OurHelper): string {
  const usual = template.script ? helper : dasherize(helper);
  return nameFor(template, chain.test.locals, helper)?.name ?? usual;
}
