// From a typed template to plain findings.

import { chainsIn } from '../../templates/chains.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import { blindSpotsIn } from './blind-spots.mjs';
import { CaseFile } from './case-file.mjs';
import { coverageIn } from './coverage.mjs';
import { unknownTags, unreachableBranches } from './dead-code.mjs';
import type { Finding, Judgement } from './finding.mjs';
import { judgeChain } from './verdicts.mjs';

export function judge(template: TypedTemplate): Judgement {
  const file = new CaseFile(template);
  const findings = [
    ...chainsIn(file.outline).map((chain) => judgeChain(file, chain)),
    ...unknownTags(file),
    ...unreachableBranches(file),
  ];

  return {
    findings: [...findings, ...unusedIgnores(file, findings)],
    coverage: coverageIn(file),
    blindSpots: blindSpotsIn(file),
  };
}

function unusedIgnores(file: CaseFile, findings: Finding[]): Finding[] {
  const used = findings
    .filter(({ weight, verdict }) => weight === 'problem' || verdict === 'last-member')
    .map(({ ignoredAt }) => ignoredAt);

  return file.ignores
    .map(({ comment }) => file.placeOf(comment))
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
