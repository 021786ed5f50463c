// What counts as an emoji, by the grammar of Unicode Technical Standard #51.
//
// `\p{RGI_Emoji}` would be shorter, but a browser's list lags Unicode's by months, and the same
// reaction would then be an emoji for one reader and digits for another.

// The second half is the unassigned code points of the two blocks that new emoji go into.
const PICTURE = String.raw`(?=\p{Emoji})\p{ExtPict}|(?=\p{Cn})[\u{1f6d0}-\u{1f6ff}\u{1fa70}-\u{1faff}]`;
const PART = String.raw`(?:\p{EBase}\p{EMod}|${PICTURE})`;
const SEQUENCE = new RegExp(String.raw`^(?:${PART}(?:\u200d${PART})*|[\d#*]\u20e3|\p{EMod})$`, 'u');
const FLAG = /^(?:\p{RI}{2}|\u{1f3f4}[\u{e0061}-\u{e007a}]+\u{e007f})$/u;

// A character that shows as text unless U+FE0F or a skin tone follows it.
const TEXT_STYLE = /(?!\p{EPres})\p{Emoji}(?!\p{EMod})/gu;

/** The fully qualified form of one emoji, or `undefined` for any other text. */
export function qualify(text: string): string | undefined {
  const bare = text.replace(/\ufe0e|\ufe0f/g, '');
  return SEQUENCE.test(bare) || isFlag(bare) ? bare.replace(TEXT_STYLE, '$&\ufe0f') : undefined;
}

// Most pairs of letters are no country, so here the list is worth its lag.
function isFlag(text: string): boolean {
  if (!FLAG.test(text)) return false;
  try {
    return new RegExp(String.raw`^\p{RGI_Emoji}$`, 'v').test(text);
  } catch {
    return true; // The browser has no `v` flag.
  }
}
