// @ts-check
// `npm run bench`, or `npm run bench -- size render` for some parts. docs/performance.md has the method.

import os from 'node:os';

import { measureCheck } from './check.mjs';
import { measureReactions, measureRender } from './render.mjs';
import { measureSize } from './size.mjs';
import { format } from './table.mjs';
import { measureEveryday, measureTypes } from './types.mjs';

/** @type {Record<string, () => Promise<import('./table.mjs').Table[]>>} */
const PARTS = {
  size: measureSize,
  render: measureRender,
  list: measureReactions,
  check: measureCheck,
  everyday: measureEveryday,
  types: measureTypes,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);

for (const name of chosen) {
  const measure = PARTS[name];
  if (!measure)
    throw new Error(`No part is named ${name}. Choose from: ${Object.keys(PARTS).join(', ')}.`);
  for (const table of await measure()) console.log(`\n${format(table)}`);
}
