// What only a real keyboard, colour scheme and viewport can show. SCREENSHOTS=folder saves each page.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { after, describe, it } from 'node:test';

import axe from 'axe-core';

import { launchChromium } from '../support/chromium.cjs';
import { blocksOf } from '../support/docs.mjs';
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

  for (const viewport of [
    { width: 360, height: 640 },
    { width: 1280, height: 800 },
  ]) {
    describe(`at ${viewport.width} by ${viewport.height}, a control and its result stay in view`, () => {
      /** Presses a key on a control at the very bottom of the viewport, where Tab may leave it. */
      async function assertShown(control, key, result) {
        const page = control.page();
        await control.focus();
        await control.evaluate((element) => element.scrollIntoView({ block: 'end' }));
        await page.keyboard.press(key);
        await result.waitFor();
        await page.evaluate('new Promise(requestAnimationFrame)');

        for (const element of [page.locator(':focus'), result]) {
          const { y, height } = await element.boundingBox();
          assert.ok(y >= 0 && y + height <= viewport.height, `${element} is at ${y}`);
        }
      }

      it('on the post', async () => {
        const page = await open('', { viewport });
        const press = (name, text) =>
          assertShown(page.getByRole('button', { name }), 'Enter', page.getByText(text));

        await page.getByLabel('Your comment').fill(' ');
        await press('Add comment', 'Nothing was added');
        await page.getByLabel('Your comment').fill('A long comment.\n'.repeat(20));
        await press('Add comment', 'The post now has 10');
        await press('Add RSVP', 'The post now has 11');
        await assertShown(page.getByLabel('Baskets'), 'Enter', page.getByText('now has 12'));
        await press('Add to the post', 'The post now has 15');
        await press('Try bad data', '2 accepted, 3 rejected');
        await press('Back to my data', '3 accepted, 0 rejected');
        await assertShown(page.getByLabel('Group emoji'), 'Space', page.getByText('shown apart'));
        await press('Clear all', 'no reactions now');
      });

      for (const [route, count] of [
        ['', 1],
        ['gallery', 6],
      ]) {
        it(`in the examples of /${route}`, async () => {
          const page = await open(route, { viewport });
          const cards = await page.locator('.example', { has: page.getByRole('switch') }).all();
          assert.equal(cards.length, count);

          for (const card of cards) {
            await assertShown(
              card.getByRole('radio').first(),
              'ArrowDown',
              card.locator('.output'),
            );
            await assertShown(card.getByRole('switch'), 'Space', card.getByRole('alert'));
          }
        });
      }
    });
  }

  it('at 360 px, shows each rejection apart after a tap at the lower edge', async () => {
    const page = await open('', { viewport: { width: 360, height: 640 }, hasTouch: true });
    const button = page.getByRole('button', { name: 'Try bad data' });
    await button.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await button.tap();
    await page.locator('.rejections').waitFor();
    await page.evaluate('new Promise(requestAnimationFrame)');
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: path.join(process.env.SCREENSHOTS, 'rejections-360.png') });

    const items = await page.locator('.rejections li').all();
    const boxes = await Promise.all(items.map((item) => item.boundingBox()));
    assert.equal(boxes.length, 3);
    for (const [index, { y, height }] of boxes.entries()) {
      assert.ok(y >= 0 && y + height <= 640, `rejection ${index} is at ${y}`);
      assert.ok((boxes[index + 1]?.y ?? Infinity) >= y + height + 4, 'two run together');
    }
  });

  for (const count of [2, 40]) {
    it(`at 360 px, a paste of ${count} broken items shows the box, the count and a rejection`, async () => {
      const permissions = ['clipboard-read', 'clipboard-write'];
      const page = await open('', { viewport: { width: 360, height: 640 }, permissions });
      const box = page.getByLabel('JSON');
      await box.selectText();
      await box.evaluate((element) => element.scrollIntoView({ block: 'end' }));

      const text = JSON.stringify(Array(count).fill({ type: 'Comment' }), null, 2);
      await page.evaluate((json) => globalThis.navigator.clipboard.writeText(json), text);
      await page.keyboard.press('ControlOrMeta+V');
      const status = page.getByText(`0 accepted, ${count} rejected`);
      await status.waitFor();
      await page.evaluate('new Promise(requestAnimationFrame)');
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `paste-${count}.png`) });

      for (const element of [box, status, page.locator('.rejections li').nth(1)]) {
        const { y, height } = await element.boundingBox();
        assert.ok(y >= 0 && y + height <= 640, `${element} is at ${y}`);
      }
    });
  }

  it('opens each page at its top, after Back or Forward from one that is scrolled', async () => {
    const page = await open('', { viewport: { width: 360, height: 640 } });
    await page.getByRole('link', { name: 'Gallery' }).click();

    for (const [go, title] of [
      ['goBack', 'A post'],
      ['goForward', 'Gallery'],
      ['goBack', 'A post'],
    ]) {
      await page.getByRole('switch').last().scrollIntoViewIfNeeded();
      assert.ok((await page.evaluate('scrollY')) > 640);

      await page[go]();
      await page.waitForFunction((start) => globalThis.document.title.startsWith(start), title);
      await page.evaluate('new Promise(requestAnimationFrame)');
      assert.equal(await page.evaluate('scrollY'), 0);
    }
  });

  it("the manual's styles hold whether they load before ours or after", async () => {
    const [wins, leavesOursAlone] = blocksOf('docs/reactions.md', 'css');
    const page = await open('');

    for (const place of ['prepend', 'append']) {
      const seen = await page.evaluate(
        ([css, place]) => {
          const { document, getComputedStyle } = globalThis;
          const style = Object.assign(document.createElement('style'), { textContent: css });
          const own = Object.assign(document.createElement('p'), { className: 'comment' });
          document.head[place](style);
          document.body.append(own);

          const [chip, ours] = ['.reaction-chip', '.comment'].map((one) =>
            document.querySelector(one),
          );
          const fonts = [own, ours].map((one) => getComputedStyle(one).fontStyle);
          const seen = [getComputedStyle(chip).borderRadius, ...fonts];
          style.remove();
          return seen;
        },
        [wins + leavesOursAlone, place],
      );
      assert.deepEqual(seen, ['0px', 'italic', 'normal']);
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
