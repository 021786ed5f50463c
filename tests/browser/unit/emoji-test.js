import { toEmoji } from 'ember-variants';
import emojibase from 'emojibase-data/en/compact.json';
import { module, test } from 'qunit';

// Group 2 is skin tones and hair, and the regional indicators have no group.
const ALL = emojibase
  .filter(({ group }) => group !== undefined && group !== 2)
  .flatMap((entry) => [entry, ...(entry.skins ?? [])]);

const points = (text) => [...text].map((character) => character.codePointAt(0));
const hex = (text) => points(text).map((point) => point.toString(16));

const SPELLINGS = {
  itself: (text) => text,
  decimal: (text) => points(text).join('-'),
  'decimal with commas': (text) => points(text).join(', '),
  hex: (text) => hex(text).join('-'),
  'U+': (text) =>
    hex(text)
      .map((digits) => `U+${digits.toUpperCase().padStart(4, '0')}`)
      .join(' '),
  'a URL': (text) => encodeURIComponent(text),
  'escaped JSON': (text) =>
    text.replace(/[^\d#*]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  'itself in text style': (text) => text.replaceAll('\ufe0f', '\ufe0e'),
  'decimal entities': (text) =>
    points(text)
      .map((point) => `&#${point};`)
      .join(''),
  'hex entities': (text) =>
    hex(text)
      .map((digits) => `&#x${digits};`)
      .join(''),
};

// emojibase adds U+FE0F to some emoji that need none.
const qualified = ({ unicode }) => unicode.replace(/^(\p{Emoji_Presentation})\ufe0f$/u, '$1');

module('toEmoji', function () {
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    test(`reads every emoji as ${name}, with and without U+FE0F`, function (assert) {
      const misread = ALL.map(qualified).filter((emoji) =>
        [emoji, emoji.replaceAll('\ufe0f', '')].some((text) => toEmoji(spell(text)) !== emoji),
      );
      assert.strictEqual(ALL.length, 3944);
      assert.deepEqual(misread, []);
    });
  }

  test('reads numbers, names and Slack skin tones', function (assert) {
    const shortcodes = {
      tada: '1f389',
      ':100:': '💯',
      heart: '💚',
      police: '👮‍♀️',
      pair: '🧑‍🤝‍🧑',
      point: '☝️',
    };
    const expected = [
      [128077, '👍'],
      [' 0x1F44D ', '👍'],
      ['👍 1f3fd', '👍🏽'],
      [':+1:', '👍'],
      ['-1', '👎'],
      ['laugh', '😄'],
      ['confused', '😕'],
      ['hooray', '🎉'],
      ['rocket', '🚀'],
      ['eyes', '👀'],
      [':tada:', '🎉'],
      ['100', '💯'],
      ['heart', '💚'],
      [':+1::skin-tone-2:', '👍🏻'],
      ['+1::skin-tone-6', '👍🏿'],
      ['+1::skin-tone-1', '👍'],
      ['point::skin-tone-4', '☝🏽'],
      ['police::skin-tone-4', '👮🏽‍♀️'],
      ['pair::skin-tone-4', '🧑🏽‍🤝‍🧑🏽'],
    ];

    for (const [spelling, emoji] of expected)
      assert.strictEqual(toEmoji(spelling, shortcodes), emoji, `${spelling}`);
    assert.strictEqual(toEmoji('heart'), '❤️');
  });

  test("reads GitHub's GraphQL names, and Slack's", function (assert) {
    const names =
      'THUMBS_UP THUMBS_DOWN LAUGH HOORAY CONFUSED HEART ROCKET EYES thumbsup :thumbsdown: tada';
    assert.strictEqual(
      names
        .split(' ')
        .map((name) => toEmoji(name))
        .join(''),
      '👍👎😄🎉😕❤️🚀👀👍👎🎉',
    );
    assert.strictEqual(toEmoji('thumbsup::skin-tone-3'), '👍🏼');
    assert.strictEqual(toEmoji(':thumbsdown::skin-tone-6:'), '👎🏿');
  });

  test("reads Discourse's skin tones, which are numbered as Slack's are", function (assert) {
    assert.deepEqual(
      ['+1:t2', '+1:t3', ':+1:t3:', ':thumbsup:t4:', '+1:t5', '+1:t6'].map((name) => toEmoji(name)),
      ['👍🏻', '👍🏼', '👍🏼', '👍🏽', '👍🏾', '👍🏿'],
    );
    assert.strictEqual(toEmoji(':wave:t3:', { wave: '👋' }), '👋🏼');
    assert.strictEqual(toEmoji(':wave:t3:', { 'wave:t3': '👋🏼' }), '👋🏼');
  });

  test('follows a shortcode to another name, and out of a cycle', function (assert) {
    const shortcodes = { yes: '+1', aye: ':yes:', heart: 'heart', ping: 'pong', pong: 'ping' };
    assert.deepEqual(
      ['yes', 'aye::skin-tone-2', 'heart', 'ping'].map((name) => toEmoji(name, shortcodes)),
      ['👍', '👍🏻', '❤️', undefined],
    );
  });

  test('gives undefined for what is no emoji', function (assert) {
    const spellings = [
      '',
      ' ',
      '100',
      100,
      '123',
      '49',
      '#',
      'a',
      'face',
      '★',
      '-128077',
      -128077,
      '128077-',
      1.28077,
      '128077.0',
      '110000',
      '9'.repeat(400),
      'd83d',
      '\\ud83d',
      '%F0%9F',
      '"',
      '1f1e6',
      '1f1e6-1f1e6',
      '👍👍',
      '128077 128077',
      '1f680-1f3fd',
      '👍 yes',
      'rocket::skin-tone-3',
      '+1::skin-tone-7',
      '+1::skin-tone-2-5',
      '+1:t1',
      '+1:t7',
      'rocket:t3',
      'constructor',
      '__proto__',
      'text',
      null,
      undefined,
      {},
      ['👍'],
    ];
    for (const spelling of spellings) {
      assert.strictEqual(toEmoji(spelling, { text: 'hello' }), undefined, JSON.stringify(spelling));
    }
  });

  test('reads a flag in a browser with no `v` flag', function (assert) {
    const { RegExp } = window;
    window.RegExp = class {
      constructor() {
        throw new SyntaxError('Invalid flags');
      }
    };
    const flag = toEmoji('1f1f3-1f1f4');
    window.RegExp = RegExp;

    assert.strictEqual(flag, '🇳🇴');
  });
});
