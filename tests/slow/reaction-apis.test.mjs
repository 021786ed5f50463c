// Runs the recipes of docs/reaction-apis.md in a browser.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { after, describe, it } from 'node:test';

import axe from 'axe-core';
import { Preprocessor } from 'content-tag';

import { bundleWithEmber } from '../support/bundle.mjs';
import { launchChromium } from '../support/chromium.cjs';
import { codeBlocks } from '../support/docs.mjs';

const [github, slack, shortcodes] = codeBlocks('docs/reaction-apis.md').map(({ code }) => code);

describe('the recipes for reaction APIs', async () => {
  const browser = await launchChromium();
  after(() => browser.close());

  async function render(recipe, args) {
    const source = new Preprocessor().process(recipe.replace('export default', 'const Recipe ='));
    const content = await bundleWithEmber(`${source.code ?? source}
import { renderComponent } from '@ember/renderer';
globalThis.calls = [];
renderComponent(Recipe, { into: document.body, args: { ...${JSON.stringify(args)}, toggle: (name) => calls.push(name) } });`);

    const page = await browser.newPage();
    await page.addScriptTag({ content, type: 'module' });
    await page.waitForSelector('.reactions-list', { state: 'attached' });
    await page.addScriptTag({ content: axe.source });
    assert.deepEqual((await page.evaluate("axe.run('.reactions-list')")).violations, []);
    return page;
  }

  it('GitHub', async () => {
    const group = (content, totalCount, viewerHasReacted = false) => ({
      content,
      viewerHasReacted,
      reactors: { totalCount },
    });
    const page = await render(github, {
      groups: [group('HEART', 12, true), group('THUMBS_UP', 3), group('EYES', 0)],
    });

    assert.equal(
      (await page.innerText('body')).replace(/\s+/g, ' '),
      '👍 3 👎 😄 🎉 😕 ❤️ 12 🚀 👀',
    );
    await page.getByRole('button', { name: '❤️ 12', pressed: true }).click();
    await page.getByRole('button', { name: '👎' }).click();
    assert.deepEqual(await page.evaluate('calls'), ['HEART', 'THUMBS_DOWN']);
  });

  it('Slack, with a custom emoji and with fields left out', async () => {
    const page = await render(slack, {
      reactions: [
        { name: '+1::skin-tone-3', count: 5, users: ['U1', 'U2'] },
        { name: 'parrot', count: 1, users: ['U3'] },
        { name: 'eyes' },
        {},
      ],
      images: { parrot: 'data:,' },
      me: 'U3',
    });

    await page.getByRole('button', { name: '👍🏼 5', pressed: false }).click();
    await page.getByRole('button', { name: 'parrot 1', pressed: true }).locator('img').click();
    assert.deepEqual(await page.evaluate('calls'), ['+1::skin-tone-3', 'parrot']);
    assert.equal(await page.locator('.reaction-chip').count(), 3);
  });

  it('a post with no reactions', async () => {
    const chips = async (...args) => (await render(...args)).locator('.reaction-chip').count();
    assert.equal(await chips(github, { groups: null }), 8);
    assert.equal(await chips(slack, { images: {}, me: 'U1' }), 0);
  });

  it('every shortcode', async () => {
    const table = createRequire(import.meta.url)('emojibase-data/en/shortcodes/iamcal.json');
    const reactions = Object.values(table)
      .flat()
      .map((name) => ({ type: 'Emoji', detail: `:${name}:` }));
    const page = await render(shortcodes, { reactions });

    assert.deepEqual(await page.locator('.emoji-reaction[title]').allTextContents(), []);
    assert.equal(await page.locator('.reaction-chip').count(), Object.keys(table).length);
  });
});
