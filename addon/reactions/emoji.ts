import { qualify } from './qualify.ts';

/** More names for emoji, such as `{ fire: '🔥', yes: '+1' }`. */
export type Shortcodes = Readonly<Record<string, string>>;

// GitHub's names, and those that Slack and Discord have for the same emoji.
const NAMES: Shortcodes = {
  '+1': '👍',
  thumbsup: '👍',
  '-1': '👎',
  thumbsdown: '👎',
  laugh: '😄',
  confused: '😕',
  heart: '❤',
  hooray: '🎉',
  tada: '🎉',
  rocket: '🚀',
  eyes: '👀',
};

// Slack writes `:+1::skin-tone-3:`, and Discourse `:+1:t3:`. Both number the tones from 2.
const TONE = /^(.+?):(?::skin-tone-|t(?!1))([1-6]):?$/;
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
  return typeof spelling === 'string' || typeof spelling === 'number'
    ? fromText(String(spelling).trim(), shortcodes, 0)
    : undefined;
}

function fromText(
  text: string,
  shortcodes: Shortcodes | null | undefined,
  depth: number,
): string | undefined {
  // The app's shortcodes come first, even one that ends as a tone does.
  const toned = lookUp(withoutColons(text), shortcodes) ? null : TONE.exec(text);
  const [, base = text, tone] = toned ?? [];
  const name = withoutColons(base);

  // A shortcode may stand for another name. The limit ends a cycle.
  const target = depth < 4 ? lookUp(name, shortcodes) : undefined;
  const emoji =
    (target ? (fromCodePoints(target) ?? fromText(target, shortcodes, depth + 1)) : undefined) ??
    // GitHub's GraphQL API writes THUMBS_UP.
    fromCodePoints(lookUp(name.toLowerCase().replace('thumbs_', 'thumbs'), NAMES) ?? base);

  return emoji && tone ? withTone(emoji, Number(tone)) : emoji;
}

function withoutColons(name: string): string {
  return name.replace(/^:|:$/g, '');
}

function lookUp(name: string, names: Shortcodes | null | undefined): string | undefined {
  // What a record inherits, such as `constructor`, is no string.
  const spelling: unknown = names?.[name] ?? names?.[`:${name}:`];
  return typeof spelling === 'string' ? spelling : undefined;
}

// Bare digits may be decimal or hex. No spelling is an emoji both ways.
function fromCodePoints(text: string): string | undefined {
  return qualify(unescape(text)) ?? qualify(decode(text, 10)) ?? qualify(decode(text, 16));
}

// As in a URL, or as in JSON.
function unescape(text: string): string {
  try {
    return String(JSON.parse(`"${decodeURIComponent(text)}"`));
  } catch {
    return text;
  }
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
