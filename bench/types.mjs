// @ts-check
// What a template costs Glint 2, less what the same program costs without it.

import { check } from '../tests/support/checkers.mjs';
import { median } from './table.mjs';
import { everyday, oneUnion } from './type-fixtures.mjs';

/** @typedef {{ instantiations: number, seconds: number }} Cost */

const LIMIT_SECONDS = 120;

/** @type {(files: Record<string, string>) => Cost} */
function costOf(files) {
  const { output, errors } = check('Glint 2', files, {
    name: 'bench',
    flags: ['--extendedDiagnostics'],
    timeout: LIMIT_SECONDS * 1000,
  });
  if (errors[0]) throw new Error(errors[0].message);

  return {
    instantiations: Number(output.match(/Instantiations:\s*(\d+)/)?.[1]),
    seconds: Number(output.match(/Check time:\s*([\d.]+)/)?.[1]),
  };
}

/** @type {Map<number, Cost>} */
const baselines = new Map();

/**
 * The cost of one use of a form over a union of `size` members.
 * @type {(form: string, size: number) => Cost}
 */
export function netCost(form, size) {
  const baseline = baselines.get(size) ?? costOf(oneUnion('empty', size));
  baselines.set(size, baseline);

  const { instantiations, seconds } = costOf(oneUnion(form, size));
  return {
    instantiations: instantiations - baseline.instantiations,
    seconds: Math.max(0, seconds - baseline.seconds),
  };
}

/** @type {(form: string, size: number) => string} */
function describeCost(form, size) {
  try {
    const { instantiations, seconds } = netCost(form, size);
    return `${instantiations.toLocaleString('en-US')} in ${seconds.toFixed(2)} s`;
  } catch (error) {
    const text = String(error);
    if (text.includes('ETIMEDOUT')) return `over ${LIMIT_SECONDS} s`;
    if (text.includes('Maximum call stack')) return 'stack overflow';
    // Glint's transform gives up on a very long chain, whatever its tests are.
    if (text.includes('mapTemplateContents')) return 'Glint crashes';
    if (text.includes('out of memory')) return 'out of memory';
    if (text.includes('excessively deep')) return 'excessively deep';
    throw error;
  }
}

/** @type {() => Promise<import('./table.mjs').Table[]>} */
export async function measureTypes() {
  const sizes = [20, 50, 200, 1000];
  const forms = [
    'match',
    'match, functions',
    'ts-pattern',
    'is-variant',
    'is-variant on the tag',
    'eq',
  ];

  return [
    [
      ['Instantiations and check time', ...sizes.map((size) => `${size} members`)],
      ...forms.map((form) => [form, ...sizes.map((size) => describeCost(form, size))]),
    ],
  ];
}

/** @type {() => Promise<import('./table.mjs').Table[]>} */
export async function measureEveryday() {
  const forms = ['empty', 'eq', 'is-variant', 'is-variant on the tag', 'match'];
  const rounds = Array.from({ length: 7 }, () =>
    forms.map((form) => costOf(everyday(form)).seconds),
  );
  const [empty = NaN, ...totals] = forms.map((_, index) =>
    median(rounds.map((round) => round[index] ?? NaN)),
  );
  const [eq = NaN] = totals;

  return [
    [
      ['500 templates', 'Check time', 'Less the baseline', 'Against `eq`'],
      ...totals.map((total, index) => [
        forms[index + 1] ?? '',
        `${total.toFixed(2)} s`,
        `${(total - empty).toFixed(2)} s`,
        ((total - empty) / (eq - empty)).toFixed(2),
      ]),
    ],
  ];
}
