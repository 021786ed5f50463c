// Tests that are never true, and branches that never render.

import { choicesIn, endsInAssertion, nodeOf, type Choice } from '../../templates/chains.mjs';
import { constantsIn } from '../../templates/comparisons.mjs';
import {
  answer,
  FUTURE_TAG,
  passes,
  testsIn,
  type Assumption,
} from '../../templates/conditions.mjs';
import type { Link } from '../../templates/outline.mjs';
import { isBlank, isPresent } from '../../templates/template.mjs';
import { literalsOf } from '../types/tag-set.mjs';
import type { RawFinding } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

export function unknownTags(context: TemplateContext): RawFinding[] {
  return context.outline.tests.flatMap(({ test, link, path }) => {
    const named = constantsIn(test).filter(isPresent);
    if (named.length === 0) return [];

    const subject = context.unnarrowed(test.subject, path, link);
    const type = context.tagsOf(subject);
    const knownTags = type.tags.filter(isPresent);
    const tags = knownTags.length > 0 ? named.filter((tag) => !type.admits(tag)) : [];
    if (tags.length === 0) return [];

    // A member of another enum has its name only where it is written.
    const written = test.tags.flatMap(({ node }) => [...context.template.types.tagsAt(node).names]);
    const names = new Map([...written, ...type.names]);
    const site = context.siteOf(test.call, subject);
    return {
      ...site,
      subject: { ...site.subject, names },
      verdict: 'unknown-tag',
      tags,
      knownTags,
    };
  });
}

export function unreachableBranches(context: TemplateContext): RawFinding[] {
  const findings = new Map<Link, RawFinding>();

  for (const choice of context.outline.runs.flatMap(choicesIn)) {
    for (const link of choice.testing) {
      const finding = !findings.has(link) && unreachable(context, choice, link);
      if (finding) findings.set(link, finding);
    }
  }

  // What is inside a dead branch is dead too, and is not worth a line of its own.
  const isInside = ({ path }: Link): boolean =>
    path.some(({ link, isBranch }) => link && isBranch && findings.has(link));
  return [...findings].filter(([link]) => !isInside(link)).map(([, finding]) => finding);
}

function unreachable(context: TemplateContext, choice: Choice, link: Link): RawFinding | undefined {
  const tests = testsIn(link.condition, choice.test.subject);
  const [test] = tests;
  if (!test || link.path.length === 0) return undefined;

  const subject = context.unnarrowed(test.subject, link.path, link);
  const takes = (tag: Assumption['tag']): boolean =>
    answer(link.condition, { subject, tag }) !== 'no';
  const gets = (tag: Assumption['tag']): boolean =>
    takes(tag) && passes(link.path, { subject, tag });

  const named = tests.flatMap(constantsIn);
  if (named.some(gets) || gets(FUTURE_TAG)) return undefined;

  // An open type has falsy values and whatever other tests name, and a future tag stands for neither.
  const type = context.tagsOf(subject);
  if (literalsOf(type).some(gets) || (type.hasNonLiteral && takes(FUTURE_TAG))) return undefined;

  const tags = type.tags.filter((tag) => isPresent(tag) && takes(tag));
  if (tags.length === 0 || (isEmpty(link) && endsInAssertion(context.outline, choice)))
    return undefined;
  const site = context.siteOf(nodeOf(context.template, test, link), subject);
  return { ...site, verdict: 'unreachable', tags };
}

// Where Glint does not know that a tag was ruled out, such a branch keeps it from `assert-never`.
function isEmpty({ node }: Link): boolean {
  if (node.type !== 'BlockStatement') return node.params[1]?.type === 'UndefinedLiteral';
  return node.program.body.every(isBlank);
}
