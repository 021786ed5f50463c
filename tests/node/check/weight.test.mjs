// The policy, as a table from facts to a weight. It needs no compiler.

import assert from 'node:assert/strict';
import { it } from 'node:test';

import { weigh } from '../../../dist/tooling/check/judge/weight.mjs';

const found = (verdict, facts) => ({ verdict, unhandled: ['z'], isAccepted: false, ...facts });
const newTag = (past, facts) => found('new-tag', { past, ...facts });
const ACCEPTED = { isAccepted: true };
const BARE_COMMENT = { hasBareComment: true };
const HANDLER = { possibleHandler: '@flag' };

// Each is a finding, its weight, and its age or the flags where those matter.
const TABLE = [
  [found('missing'), 'problem'],
  [found('unknown-tag'), 'problem'],
  [found('unreachable'), 'problem'],
  [found('unguarded', { canBeGuarded: true }), 'problem'],
  [found('unguarded', { canBeGuarded: false }), 'none', { strict: true }],
  [found('last-member'), 'none'],
  [found('last-member'), 'problem', { strict: true }],
  [found('guarded'), 'none', { strict: true }],
  [found('unlisted'), 'none', { strict: true }],
  [found('fallback'), 'none', { strict: true }],
  [{ verdict: 'unused-ignore' }, 'note'],
  [found('unreadable'), 'quiet'],
  [found('unreadable', { isGivenSubject: true }), 'note'],
  [found('unreadable', { isGivenSubject: true, unhandled: [] }), 'none'],
  [found('unreadable', { unhandled: [] }), 'none'],

  [newTag('complete', { unhandled: [] }), 'none'],
  [newTag('complete', { ...BARE_COMMENT, unhandled: [] }), 'none'],
  [newTag('complete', BARE_COMMENT), 'note'],
  [newTag('other', BARE_COMMENT), 'note'],
  [newTag('complete', HANDLER), 'note'],
  [newTag('other', HANDLER), 'note'],
  [newTag('complete', { isInDoubt: true }), 'note'],
  [newTag('all-but-one', { isInDoubt: true }), 'note'],
  [newTag('other', { isInDoubt: true }), 'quiet'],
  [newTag('complete', { isPattern: true }), 'note'],
  [newTag('other', { isPattern: true }), 'quiet'],
  [newTag('complete'), 'problem'],
  [newTag('all-but-one'), 'problem'],
  [newTag('most'), 'problem'],
  [newTag('complete-with-others'), 'problem'],
  [newTag('component-for-each'), 'problem'],
  [newTag('else-for-several'), 'note'],
  [newTag('built-name'), 'note'],
  [newTag('other'), 'quiet'],

  [found('missing', ACCEPTED), 'none'],
  [found('missing', ACCEPTED), 'none', { age: 'unknown' }],
  [found('last-member', ACCEPTED), 'none', { strict: true }],
  [found('missing'), 'allowed', { allow: ['missing'] }],
  [found('missing'), 'problem', { allow: ['unguarded'] }],
  [found('missing'), 'none', { allow: ['missing'], age: 'old' }],
  [found('missing'), 'none', { allow: ['missing'], age: 'unknown' }],
  [newTag('complete'), 'allowed', { allow: ['new-tag'] }],
  [newTag('else-for-several'), 'note', { allow: ['new-tag'] }],
  [found('missing'), 'older', { age: 'old' }],
  [found('missing'), 'note', { age: 'unknown' }],
  [{ verdict: 'unused-ignore' }, 'none', { age: 'old' }],
];

for (const [finding, expected, more = {}] of TABLE) {
  it(`${JSON.stringify({ ...finding, ...more })} is ${expected}`, () => {
    const { age = 'new', strict = false, allow = [] } = more;
    assert.equal(weigh({ finding, age: { kind: age } }, { strict, allow }), expected);
  });
}
