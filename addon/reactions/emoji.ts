import { qualify } from './qualify.ts';

/** More names for emoji, such as `{ tada: '🎉' }`. */
export type Shortcodes = Readonly<Record<string, string>>;

const GITHUB: Shortcodes = {
  '+1': '👍',
  '-1': '👎',
  laugh: '😄',
  confused: '😕',
  heart: '❤',
  hooray: '🎉',
  rocket: '🚀',
  eyes: '👀',
};

const SLACK_TONE = /^(.+?)::skin-tone-([1-6]):?$/;
const SEPARATOR = /[-\s,]+/;
const CODE_POINT = /(?:&#x|u\+|0x)([\da-f]+);?|&#(\d+);?|([\da-f]+)/gi;

/**
 * The fully qualified emoji, or `undefined` if the spelling is no emoji.
 *
 * ```ts
 * toEmoji('128077'); // '👍', as are '1f44d', 'U+1F44D', '&#128077;' and ':+1:'
 * ```
 */
export function toEmoji(
  spelling: string | number,
  shortcodes?: Shortcodes | null,
): string | undefined {
  if (typeof spelling !== 'string' && typeof spelling !== 'number') return undefined;

  const text = String(spelling).trim();
  const [, base = text, tone] = SLACK_TONE.exec(text) ?? [];
  const name = base.replace(/^:|:$/g, '');
  const emoji = fromName(name, shortcodes) ?? fromName(name, GITHUB) ?? fromCodePoints(base);

  return emoji && tone ? withTone(emoji, Number(tone)) : emoji;
}

function fromName(name: string, names: Shortcodes | null | undefined): string | undefined {
  // What a record inherits, such as `constructor`, is no string.
  const spelling: unknown = names?.[name] ?? names?.[`:${name}:`];
  return typeof spelling === 'string' ? fromCodePoints(spelling) : undefined;
}

// Bare digits may be decimal or hex. No spelling is an emoji both ways.
function fromCodePoints(text: string): string | undefined {
  return qualify(text) ?? qualify(decode(text, 10)) ?? qualify(decode(text, 16));
}

// What does not decode is left in, as is a separator at either end, and makes the whole no emoji.
function decode(text: string, radix: number): string {
  const decodeOne = (source: string, hex?: string, decimal?: string): string => {
    const digits = hex ?? decimal ?? source;
    const base = hex ? 16 : decimal ? 10 : radix;
    const point = base === 10 && /\D/.test(digits) ? NaN : parseInt(digits, base);
    return point <= 0x10ffff ? String.fromCodePoint(point) : source;
  };

  return text
    .split(SEPARATOR)
    .map((token) => token.replace(CODE_POINT, decodeOne) || '-')
    .join('');
}

// Slack's tone 1 is the default yellow. Each person takes the tone, but not the hands between two.
function withTone(emoji: string, tone: number): string | undefined {
  if (tone === 1) return emoji;

  const modifier = String.fromCodePoint(0x1f3f9 + tone);
  const toned = emoji.replace(/\u200d🤝|(\p{EBase})/gu, (part, person) =>
    person ? part + modifier : part,
  );
  return toned === emoji ? undefined : qualify(toned);
}
