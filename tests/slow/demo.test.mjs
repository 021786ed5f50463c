// What only a real keyboard, colour scheme and viewport can show. SCREENSHOTS=folder saves each page.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { after, describe, it } from 'node:test';

import axe from 'axe-core';

import { launchChromium } from '../support/chromium.cjs';
import { ROOT, SCRATCH } from '../support/paths.mjs';
import { serve } from '../support/serve.mjs';

describe('the demo in a browser', async () => {
  const folder = path.join(SCRATCH, 'demo');
  execFileSync('npx', ['ember', 'build', '--output-path', folder], { cwd: ROOT, stdio: 'pipe' });
  const server = await serve(folder);
  const browser = await launchChromium();
  after(() => Promise.all([browser.close(), server.close()]));

  async function open(route, options) {
    const page = await browser.newPage(options);
    await page.goto(`${server.url}/${route}`, { waitUntil: 'networkidle' });
    return page;
  }

  it('toggles a chip from the keyboard, and keeps focus on it', async () => {
    const page = await open('');
    await page.getByRole('link', { name: 'Gallery' }).focus();
    await page.keyboard.press('Tab');

    for (const [key, name, pressed] of [
      ['Enter', '👍 4', true],
      ['Space', '👍 3', false],
    ]) {
      await page.keyboard.press(key);
      const chip = page.getByRole('button', { name, pressed });
      assert.ok(await chip.evaluate((element) => element.matches(':focus-visible')));
    }
  });

  for (const route of ['', 'gallery']) {
    for (const colorScheme of ['light', 'dark']) {
      for (const width of [360, 1100]) {
        it(`/${route} fits ${width} px and passes axe in ${colorScheme}`, async () => {
          const page = await open(route, { colorScheme, viewport: { width, height: 700 } });
          if (!route) await page.getByRole('button', { name: '🎉 1' }).click();
          for (const control of await page.getByRole('switch').all()) await control.check();
          if (process.env.SCREENSHOTS) {
            const name = `${route || 'post'}-${colorScheme}-${width}.png`;
            await page.screenshot({
              path: path.join(process.env.SCREENSHOTS, name),
              fullPage: true,
            });
          }

          await page.addScriptTag({ content: axe.source });
          const { violations } = await page.evaluate('axe.run()');
          assert.deepEqual(
            violations.map(({ id }) => id),
            [],
          );
          assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
        });
      }
    }
  }
});
