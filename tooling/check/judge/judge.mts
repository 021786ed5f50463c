// From a typed template to plain findings.

import { chainsIn } from '../../templates/chains.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import { blindSpotsIn } from './blind-spots.mjs';
import { coverageIn } from './coverage.mjs';
import { unknownTags, unreachableBranches } from './dead-code.mjs';
import type { Finding, Judgement } from './finding.mjs';
import { TemplateContext } from './template-context.mjs';
import { judgeChain } from './verdicts.mjs';

export function judge(template: TypedTemplate): Judgement {
  const context = new TemplateContext(template);
  const findings = [
    ...chainsIn(context.outline).map((chain) => judgeChain(context, chain)),
    ...unknownTags(context),
    ...unreachableBranches(context),
  ];

  return {
    findings: [...findings, ...unusedIgnores(context, findings)],
    coverage: coverageIn(context),
    blindSpots: blindSpotsIn(context),
  };
}

function unusedIgnores(context: TemplateContext, findings: Finding[]): Finding[] {
  const used = findings
    .filter(({ weight, verdict }) => weight === 'problem' || verdict === 'last-member')
    .map(({ ignoredAt }) => ignoredAt);

  return context.ignores
    .map(({ comment }) => context.placeOf(comment))
    .filter(({ line }) => !used.includes(line))
    .map((place) => ({
      ...place,
      ignoreAbove: undefined,
      ignoredAt: undefined,
      verdict: 'unused-ignore',
      weight: 'note',
      subject: '',
      tags: [],
      names: new Map(),
      isChain: false,
    }));
}
