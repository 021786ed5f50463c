import { isCommentReaction, isEmojiReaction, isReaction, parseReactions } from 'ember-variants';
import fc from 'fast-check';
import { module, test } from 'qunit';

import { comment, emoji } from '../helpers';

module('the reaction guards', function () {
  test('check the whole shape', function (assert) {
    const verdicts = (value) =>
      [isReaction, isCommentReaction, isEmojiReaction].map((guard) => guard(value));

    assert.deepEqual(verdicts(comment('Al', '')), [true, true, false]);
    assert.deepEqual(verdicts(emoji('x')), [true, false, true]);
    for (const value of [
      null,
      'Emoji',
      emoji(1),
      comment(null, 'Hi'),
      comment('Al', 1),
      { type: 'Comment', detail: null },
      { type: 'emoji', detail: 'x' },
    ]) {
      assert.deepEqual(verdicts(value), [false, false, false], JSON.stringify(value));
    }
  });
});

module('parseReactions', function () {
  test('tidies what it can, keeps other fields, and leaves its input alone', function (assert) {
    const whole = emoji('x');
    const input = [
      whole,
      Object.freeze({ type: ' EMOJI\n', detail: 128077, id: 1 }),
      Object.freeze({
        type: 'comment',
        detail: Object.freeze({ author: null, comment: ' Hi ', lang: 'en' }),
      }),
    ];
    const { reactions, rejected } = parseReactions(input);

    assert.deepEqual(rejected, []);
    assert.strictEqual(reactions[0], whole);
    assert.deepEqual(reactions.slice(1), [
      { type: 'Emoji', detail: '128077', id: 1 },
      { type: 'Comment', detail: { author: '', comment: ' Hi ', lang: 'en' } },
    ]);
  });

  test('gives each rejection its place, its input, and a reason that names the field', function (assert) {
    const expected = [
      [null, 'item must be an object'],
      [{ type: 'Poll' }, 'type must be "Comment" or "Emoji"'],
      [{ type: 'comment' }, 'detail must be an object'],
      [comment('Al'), 'detail.comment must be a string'],
      [comment(7, 'Hi'), 'detail.author must be a string'],
      [emoji(NaN), 'detail must be a string or a number'],
    ];

    assert.deepEqual(
      parseReactions(expected.map(([input]) => input)).rejected,
      expected.map(([input, reason], index) => ({ index, reason, input })),
    );
  });

  test('rejects an emoji with nothing to show', function (assert) {
    const { rejected } = parseReactions(['', ' '].map((detail) => ({ type: 'Emoji', detail })));
    assert.deepEqual(
      rejected.map(({ reason }) => reason),
      Array(2).fill('detail must not be empty'),
    );
  });

  test('rejects what is no array, once', function (assert) {
    for (const input of [undefined, '[]', { length: 0 }]) {
      assert.deepEqual(parseReactions(input), {
        reactions: [],
        rejected: [{ index: -1, reason: 'input must be an array', input }],
      });
    }
  });

  test('survives holes, and what throws when it is read', function (assert) {
    const { proxy, revoke } = Proxy.revocable([], {});
    revoke();
    const reasons = (input) => parseReactions(input).rejected.map(({ reason }) => reason);

    assert.deepEqual(reasons(new Array(1)), ['item must be an object']);
    assert.deepEqual(reasons([proxy]), ['item could not be read']);
    assert.deepEqual(reasons(proxy), ['input must be an array']);
  });

  test('never throws, and loses no item', function (assert) {
    const anything = fc.anything({
      withBigInt: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    const field = fc.oneof(fc.string(), fc.integer(), anything);
    const nearly = fc.record(
      {
        type: fc.oneof(fc.constantFrom('Comment', 'Emoji', ' comment', 'EMOJI'), field),
        detail: fc.oneof(
          field,
          fc.record({ author: field, comment: fc.string() }, { requiredKeys: ['comment'] }),
        ),
      },
      { requiredKeys: [] },
    );
    const totals = { accepted: 0, rejected: 0 };

    fc.assert(
      fc.property(anything, (input) => void parseReactions(input)),
      { seed: 1, numRuns: 500 },
    );
    fc.assert(
      fc.property(fc.array(fc.oneof(nearly, anything)), (items) => {
        const input = items.map((item, id) => (item?.type ? { ...item, id } : item));
        const { reactions, rejected } = parseReactions(input);
        const seen = [...reactions.map(({ id }) => id), ...rejected.map(({ index }) => index)];
        totals.accepted += reactions.length;
        totals.rejected += rejected.length;

        return (
          String(seen.sort((a, b) => a - b)) === String([...input.keys()]) &&
          reactions.every(isReaction) &&
          rejected.every(({ index, input: item }) => Object.is(item, input[index]))
        );
      }),
      { seed: 1, numRuns: 1000 },
    );
    assert.true(totals.accepted > 100, 'the inputs reach acceptance');
    assert.true(totals.rejected > 100, 'and rejection');
  });
});

module("parseReactions with an app's own kinds", function () {
  const gif = (url) => ({ type: 'Gif', detail: { url } });
  const isGif = (item) => item.type === 'Gif' && typeof item.detail.url === 'string';
  const isPoll = (item) => item.type === 'openPoll';
  const OWN = { Gif: isGif, openPoll: isPoll };

  test('keeps their order, and spells each tag as its key is', function (assert) {
    const input = [
      gif('a'),
      emoji('+1'),
      Object.freeze({ type: ' OPENPOLL ', id: 2 }),
      { ...gif('b'), type: 'gif' },
      { ...gif('c'), type: ' Gif ' },
    ];
    const { reactions, rejected } = parseReactions(input, OWN);

    assert.deepEqual(rejected, []);
    assert.deepEqual(reactions, [
      gif('a'),
      emoji('+1'),
      { type: 'openPoll', id: 2 },
      gif('b'),
      gif('c'),
    ]);
    assert.strictEqual(reactions[0], input[0]);
  });

  test('rejects what a guard refuses or throws on, and what is no kind', function (assert) {
    const OTHER = 'type must be "Comment", "Emoji", "Gif" or "openPoll"';
    const expected = [
      [{ ...gif(1), type: 'GIF' }, 'the guard for "Gif" refused the item'],
      [{ type: 'Gif' }, 'the guard for "Gif" threw an error'],
      ...['constructor', '__proto__', 'toString', ['Gif']].map((type) => [{ type }, OTHER]),
      [null, 'item must be an object'],
    ];

    assert.deepEqual(
      parseReactions(
        expected.map(([input]) => input),
        OWN,
      ),
      {
        reactions: [],
        rejected: expected.map(([input, reason], index) => ({ index, reason, input })),
      },
    );
  });

  test('prefers the tag that is written just so, and keeps a number', function (assert) {
    const any = () => true;
    const input = [{ type: 'comment' }, { type: 'GIF' }, { type: 'gif' }, { type: 7 }];
    const { reactions } = parseReactions(input, { comment: any, Gif: any, GIF: any, 7: any });

    assert.deepEqual(
      reactions.map(({ type }) => type),
      ['comment', 'GIF', 'Gif', 7],
    );
  });

  test('no guard takes the place of a built-in kind', function (assert) {
    const { rejected } = parseReactions([{ type: 'Comment' }], { Comment: () => true });
    assert.strictEqual(rejected[0].reason, 'detail must be an object');
  });

  test('takes the index that map passes for no kinds', function (assert) {
    const pages = [[emoji('+1')], [gif('a')]].map(parseReactions);
    assert.deepEqual(pages, [parseReactions([emoji('+1')]), parseReactions([gif('a')])]);
    assert.strictEqual(pages[1].rejected[0].reason, 'type must be "Comment" or "Emoji"');
  });
});
