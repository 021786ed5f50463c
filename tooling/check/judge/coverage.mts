// Which tags of each subject a template never names. `--since` compares this with the past.

import { choicesIn, nodeOf } from '../../templates/chains.mjs';
import { constantsIn, type Subject } from '../../templates/comparisons.mjs';
import { passes } from '../../templates/conditions.mjs';
import type { Step } from '../../templates/outline.mjs';
import { meetsElse, routeOf } from '../../templates/routes.mjs';
import { isPresent, type AST, type Value } from '../../templates/template.mjs';
import type { Coverage, Gap } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';

/** A place where a template looks at a subject. */
interface Site {
  node: AST.Node;
  subject: Subject;
  isList: boolean;
  path: Step[];
  /** Whether it has several branches or arms, which makes it the best place to point at. */
  isChoice: boolean;
  hasElseFor: (tag: Value) => boolean;
}

export function coverageIn(context: TemplateContext): Coverage[] {
  const bySubject = new Map<string, [Site, ...Site[]]>();
  for (const site of sitesIn(context)) {
    if (!bySubject.get(site.subject.id)?.push(site)) bySubject.set(site.subject.id, [site]);
  }
  return [...bySubject.values()].map((sites) => coverageOf(context, sites));
}

function coverageOf(context: TemplateContext, sites: [Site, ...Site[]]): Coverage {
  const [{ subject, isList }] = sites;
  const types = sites.map((site) => context.tagsOf(site.subject, site.isList));
  const tags = [...new Set(types.flatMap((type) => type.tags))].filter(isPresent);
  const isNamed = context.isTagNamed(subject);

  function gapFor(tag: Value): Gap | [] {
    const reached = sites.filter(
      ({ path }, index) => types[index]?.admits(tag) && passes(path, { subject, tag }),
    );
    const withElse = reached.find((site) => site.hasElseFor(tag));
    const site = reached.find(({ isChoice }) => isChoice) ?? withElse ?? reached[0];
    if (!site) return [];

    const finding = context.finding(site.node, site.subject, 'new-tag');
    return { tag, finding, hasElse: withElse !== undefined };
  }

  return {
    subject: context.nameOf(subject, isList),
    tags,
    names: new Map(types.flatMap(({ names }) => [...names])),
    gaps: tags.filter((tag) => !isNamed(tag)).flatMap(gapFor),
    hasIgnore: sites.some(({ node }) => context.ignores.some(({ covered }) => covered.has(node))),
  };
}

function sitesIn(context: TemplateContext): Site[] {
  const { template, outline } = context;
  const site = (node: AST.Node, subject: Subject, path: Step[]): Site => ({
    node,
    subject: context.unnarrowed(subject, path),
    isList: false,
    path,
    isChoice: false,
    hasElseFor: () => false,
  });

  // One comparison of two values that may be anything says nothing of any tag.
  const choices = outline.runs
    .flatMap(choicesIn)
    .filter(({ test, testing }) => testing.length > 1 || constantsIn(test).length > 0)
    .map((choice) => ({
      ...site(
        nodeOf(template, choice.test, choice.testing[0]),
        choice.test.subject,
        choice.testing[0].path,
      ),
      isChoice: choice.testing.length > 1,
      hasElseFor: (tag: Value) => meetsElse(choice, routeOf(choice, tag)),
    }));
  const tests = outline.tests
    .filter(({ test, link }) => !link && constantsIn(test).length > 0)
    .map(({ test, path }) => site(test.call, test.subject, path));
  const arms = outline.arms.map((one) => ({
    ...site(one.node, one.subject, one.path),
    isList: one.isList,
    isChoice: !one.isList,
    hasElseFor: () => !one.isList && context.namesIn(one).includes('else'),
  }));

  const start = ({ node }: Site): number => template.rangeOf(node)[0];
  return [...choices, ...tests, ...arms].sort((a, b) => start(a) - start(b));
}
