// From a typed template to plain findings.

import { constantsIn } from '../../templates/comparisons.mjs';
import { isPresent } from '../../templates/template.mjs';
import { once } from '../memoized.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import { lessAccepted } from './accepted-tags.mjs';
import { unknownTags, unreachableBranches } from './dead-code.mjs';
import type { Decision } from './decision.mjs';
import { findDecisions, findNames, findReads } from './find-decisions.mjs';
import type { LostSubject, TestFinding, RawFinding, UnusedIgnore } from './finding.mjs';
import {
  brokenImportsIn,
  lostNamesIn,
  lostSubjectsIn,
  type ImportOfSubject,
} from './lost-subjects.mjs';
import { decisionsIn } from './make-decisions.mjs';
import { TemplateContext } from './template-context.mjs';
import { untypedUsesIn } from './untyped-uses.mjs';
import { unusedIgnores } from './unused-ignores.mjs';
import { judgeChain } from './verdicts.mjs';

export interface Judgement {
  findings: (TestFinding | UnusedIgnore)[];
  decisions: Decision[];
  /** Each subject that a condition reads. One that is no decision may become one by gaining a tag. */
  reads: () => Decision[];
  lost: LostSubject[];
  /** Each import that costs a subject its type. Only a base checkout is asked for these. */
  brokenImports: () => ImportOfSubject[];
  /** What is `any` here, and may be the subject of a decision that another commit has. */
  untypedUsesFor: (decision: Decision) => string[];
}

export function judge(template: TypedTemplate, { withDecisions = false }): Judgement {
  const context = new TemplateContext(template);
  const found = [
    ...context.chains.map((chain) => judgeChain(context, chain)),
    ...untypedTests(context),
    ...unknownTags(context),
    ...unreachableBranches(context),
  ];
  const findings = found.map(lessAccepted);

  const whole = once(() => new TemplateContext(template, 'decisions'));
  const needsDecisions = withDecisions || context.ignores.length > 0;
  const decisions = needsDecisions
    ? [
        ...decisionsIn(whole(), findDecisions(whole()), findings),
        ...decisionsIn(whole(), findNames(whole()), []),
      ]
    : [];
  const untypedUses = once(() => untypedUsesIn(whole()));
  const lostNames = withDecisions ? lostNamesIn(whole()) : [];
  return {
    findings: [
      ...findings,
      ...lostNames.map(lessAccepted),
      ...unusedIgnores(context, found, decisions),
    ],
    decisions,
    reads: once(() => decisionsIn(whole(), findReads(whole()), [])),
    lost: lostSubjectsIn(withDecisions ? whole() : context, { withNames: withDecisions }),
    brokenImports: once(() => brokenImportsIn(whole())),
    untypedUsesFor: (decision) => untypedUses()(decision),
  };
}

/** The tests outside any chain, and the arms, whose subject is `any`. */
function untypedTests(context: TemplateContext): RawFinding[] {
  const { tests, arms } = context.outline;
  const chained = new Set(context.chains.flatMap((chain) => chain.tests));
  const lone = tests
    .filter(({ test }) => !chained.has(test) && constantsIn(test).some(isPresent))
    .map(({ test }) => ({ node: test.call, subject: test.subject, isList: false }));

  return [...lone, ...arms].flatMap(({ node, subject, isList }) => {
    const { isUntyped, print } = context.tagsOf(subject, isList);
    if (!isUntyped) return [];

    const reason = `its type is ${print()}`;
    return { ...context.siteOf(node, subject), verdict: 'unlisted', reason, form: 'lone test' };
  });
}
