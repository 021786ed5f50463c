// The figures that are the same on every machine. No time is ever checked.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { bundle, EVERYTHING, HELPERS } from '../../bench/size.mjs';
import { netCost } from '../../bench/types.mjs';

function assertWithin(actual, budget) {
  assert.ok(actual > 0 && actual <= budget, `${actual} is not within ${budget}`);
}

describe('size', () => {
  it('the helpers take 1,050 bytes, and bring in no component and no CSS', async () => {
    const { js, css, bytes } = await bundle(HELPERS);
    assertWithin(bytes, 1050);
    assert.doesNotMatch(js, /precompileTemplate|@glimmer\/component|Emoji/);
    assert.equal(css, '');
  });

  it('everything takes 6,100 bytes', async () => {
    const { js, css, bytes } = await bundle(EVERYTHING);
    assertWithin(bytes, 6100);
    assert.match(js, /precompileTemplate/);
    assert.match(css, /reactions-list/);
    assert.doesNotMatch(js, /eslint/i);
  });
});

describe('type instantiations', () => {
  for (const form of ['match', 'match, functions']) {
    it(`${form}: 60,000 at 200 members, 12 times those at 20, and 1,000 members check`, () => {
      const [small, large, huge] = [20, 200, 1000].map(
        (size) => netCost(form, size).instantiations,
      );
      assertWithin(large, 60_000);
      assertWithin(large, 12 * small);
      assertWithin(huge, 6 * large);
    });
  }

  it('an is-variant chain: 250,000 at 200 members', () => {
    assertWithin(netCost('is-variant', 200).instantiations, 250_000);
  });

  it('printing the tag of a union of strings: 10,000', () => {
    assertWithin(netCost('tag-of', 20).instantiations, 10_000);
  });

  // TypeScript takes minutes to narrow an owner of 200 members by its property, as it does for `eq`.
  it('a chain on the tag itself: 15,000 at 50 members', () => {
    assertWithin(netCost('is-variant on the tag', 50).instantiations, 15_000);
  });
});
