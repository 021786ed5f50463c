// @ts-check
// Render times in Chromium, on Ember's production build.

import { bundleWithEmber } from '../tests/support/bundle.mjs';
import { launchChromium } from '../tests/support/chromium.cjs';
import { FORMS, PAGE } from './render-fixtures.mjs';
import { median } from './table.mjs';

/** @typedef {import('./render-page.mjs').Sample} Sample */

const ROWS = 5000;
const WARM_UP = 3;

/**
 * Runs each expression once a round, starting each round one further on, and gives the medians.
 * @type {(page: import('playwright-core').Page, expressions: string[], rounds: number) => Promise<Sample[]>}
 */
async function interleave(page, expressions, rounds) {
  /** @type {{ expression: string, samples: Sample[] }[]} */
  const runs = expressions.map((expression) => ({ expression, samples: [] }));

  for (let round = 0; round < WARM_UP + rounds; round++) {
    const start = round % runs.length;
    for (const { expression, samples } of [...runs.slice(start), ...runs.slice(0, start)]) {
      const sample = await page.evaluate(expression);
      if (round >= WARM_UP) samples.push(sample);
    }
  }
  return runs.map(({ samples }) => ({
    first: median(samples.map(({ first }) => first)),
    update: median(samples.map(({ update }) => update)),
    bytes: median(samples.map(({ bytes }) => bytes)),
  }));
}

/** @type {(milliseconds: number) => string} */
const ms = (milliseconds) => `${milliseconds.toFixed(0)} ms`;

/** @type {(page: import('playwright-core').Page) => Promise<import('./table.mjs').Table>} */
async function measureForms(page) {
  const names = Object.keys(FORMS);
  const results = await interleave(
    page,
    names.map((name) => `bench.rows(${JSON.stringify(name)}, ${ROWS})`),
    35,
  );

  return [
    ['5,000 rows', 'First render', 'Ratio', 'Update', 'Ratio'],
    ...results.map(({ first, update }, index) => {
      const name = names[index] ?? '';
      const peer = results[names.indexOf(FORMS[name]?.against ?? '')];
      return [
        name,
        ms(first),
        (first / (peer?.first ?? NaN)).toFixed(2),
        ms(update),
        (update / (peer?.update ?? NaN)).toFixed(2),
      ];
    }),
  ];
}

/** @type {(page: import('playwright-core').Page) => Promise<import('./table.mjs').Table>} */
async function measureList(page) {
  const lists = [false, true].flatMap((grouped) =>
    [1000, 10_000].map((count) => ({ count, grouped })),
  );
  const results = await interleave(
    page,
    lists.flatMap(({ count, grouped }) =>
      [false, true].map((byHand) => `bench.list(${count}, ${grouped}, ${byHand})`),
    ),
    15,
  );

  return [
    [
      '`<ReactionsList>`',
      'First render',
      'Ratio',
      'Adding one',
      'Ratio',
      'JavaScript heap',
      'Ratio',
    ],
    ...lists.map(({ count, grouped }, index) => {
      /** @type {(key: keyof Sample, print: (value: number) => string) => string[]} */
      const cells = (key, print) => {
        const [ours = NaN, byHand = NaN] = results.slice(2 * index).map((sample) => sample[key]);
        return [print(ours), (ours / byHand).toFixed(2)];
      };
      return [
        `${count.toLocaleString('en-US')}, ${grouped ? 'grouped' : 'plain'}`,
        ...cells('first', ms),
        ...cells('update', ms),
        ...cells('bytes', (bytes) => `${(bytes / 1e6).toFixed(1)} MB`),
      ];
    }),
  ];
}

export const measureRender = () => inChromium(measureForms);
export const measureReactions = () => inChromium(measureList);

/** @type {(measure: typeof measureList) => Promise<import('./table.mjs').Table[]>} */
async function inChromium(measure) {
  const content = await bundleWithEmber(PAGE);
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  console.log(`\nChromium ${browser.version()}`);

  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content, type: 'module' });
    await page.waitForFunction('globalThis.bench');
    return [await measure(page)];
  } finally {
    await browser.close();
  }
}
