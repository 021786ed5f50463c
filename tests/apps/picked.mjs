import assert from 'node:assert/strict';

import { SCENARIOS } from './scenarios.mjs';
import { WORKSPACES } from './workspace.mjs';

const KNOWN = Object.keys({ ...SCENARIOS, ...WORKSPACES });

/** The entries that APPS names, or all of them if it is not set. */
export function picked(apps) {
  const names = process.env.APPS?.split(',') ?? KNOWN;
  for (const name of names) assert.ok(KNOWN.includes(name), `APPS takes ${KNOWN.join(', ')}.`);
  return Object.entries(apps).filter(([name]) => names.includes(name));
}
