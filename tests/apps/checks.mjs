// An app's own checks.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { parseErrors } from '../support/checkers.mjs';
import { attempt, run } from '../support/run.mjs';

export async function assertLintPasses(app) {
  assert.doesNotMatch(await run(app, ['npm', 'run', 'lint']), /\bwarning\b(?!s)/);
}

/** The `file:line` of each error, sorted. */
export async function glintErrors(app, { glint }) {
  const { code, output } = await attempt(app, ['npx', glint]);
  const errors = parseErrors(output).map(({ file, line }) => `${file}:${line}`);

  assert.equal(code === 0, errors.length === 0, output);
  return errors.sort();
}

/** The `file:line` of each line that matches, sorted. */
export function linesOf(app, file, pattern) {
  const lines = fs.readFileSync(path.join(app, file), 'utf8').split('\n');
  return lines.flatMap((text, index) => (pattern.test(text) ? `${file}:${index + 1}` : [])).sort();
}

export function edit(app, file, change) {
  const before = fs.readFileSync(path.join(app, file), 'utf8');
  assert.notEqual(change(before), before, `Nothing to change in ${file}`);
  fs.writeFileSync(path.join(app, file), change(before));
  return before;
}

/** Gives what `look` finds while a file is changed. */
export async function withEdit(app, file, change, look) {
  const before = edit(app, file, change);
  try {
    return await look();
  } finally {
    fs.writeFileSync(path.join(app, file), before);
  }
}
