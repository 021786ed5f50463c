import assert from 'node:assert/strict';
import path from 'node:path';

import { launchChromium } from '../support/chromium.cjs';
import { run } from '../support/run.mjs';
import { serve } from '../support/serve.mjs';

// Any deprecation but the one that ember-resolver sets off in Ember 4.12 with FastBoot.
const isDeprecation = (text) =>
  /deprecat/i.test(text) && !text.includes('ember-string.add-package');

/** Builds an app, opens it, and gives what `look` finds. An error or a deprecation fails the test. */
export async function buildAndVisit(app, build, environment, look) {
  const flag = build[0] === 'vite' ? '--mode' : '--environment';
  const log = await run(app, ['npx', ...build, flag, environment]);
  assert.doesNotMatch(log, /deprecat.*ember-variants|ember-variants.*deprecat/i);

  const server = await serve(path.join(app, 'dist'));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (line) => isDeprecation(line.text()) && complaints.push(line.text()));

    await page.goto(server.url, { waitUntil: 'networkidle' });
    assert.deepEqual(complaints, []);
    return await look(page);
  } finally {
    await browser.close();
    server.close();
  }
}
