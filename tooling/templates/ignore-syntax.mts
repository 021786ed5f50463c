// Reads and writes `{{! ember-variants-ignore("archived"): why }}`.

import { escaped } from './text.mjs';

export const IGNORE = 'ember-variants-ignore';

// Each of these would end the comment, or the `<template>` round it.
const UNSAFE = /\}(?=\})|<(?=\/)|\$(?=\{)|[`\u2028\u2029]/g;

// `ignore (see below)` is a remark, and `ignore ("a")` a list with a space before it.
const BEFORE_LIST = /^(?=\()|^[\s:]+(?=\(\s*")/;

/** The tags that a comment lists, where `rest` follows its first word. It may have no list. */
export function tagsInComment(rest: string): string[] | undefined {
  return BEFORE_LIST.test(rest) ? tagsInList(rest.replace(BEFORE_LIST, '')) : undefined;
}

/** The tags of a list such as `("a", Gear.Top, Box<A, B>)`. It has none if it cannot be read. */
function tagsInList(list: string): string[] {
  const tags: string[] = [];
  let [tag, depth] = ['', 0];
  for (const token of list.slice(1).match(/"(?:[^"\\]|\\.)*"|=>|[^]/g) ?? []) {
    const isEnd = depth === 0 && (token === ',' || token === ')');
    if (isEnd) tags.push(asPrinted(tag.trim()));
    if (isEnd && token === ')') return tags.includes('') ? [] : tags;

    tag = isEnd ? '' : tag + token;
    depth += Number(/^[([{<]$/.test(token)) - Number(/^[)\]}>]$/.test(token));
  }
  return [];
}

/** Whether a list has the tag that messages print as `name`. Any name may stand in quotes. */
export function lists(tags: string[] | undefined, name: string): boolean {
  return tags?.some((tag) => tag === name || tag === JSON.stringify(name)) === true;
}

export function commentFor(names: string[]): string {
  const tags = [...new Set(names)].map((name) => {
    const isSafe = name.startsWith('"') || (name.search(UNSAFE) < 0 && !/\p{Cc}/u.test(name));
    const text = isSafe && tagsInList(`(${name})`)[0] === name ? name : JSON.stringify(name);
    return text.replace(UNSAFE, escaped);
  });
  return `{{! ${IGNORE}(${tags.join(', ')}): why }}`;
}

/** `"a"` for `"\u0061"`, and nothing for a string that is not JSON. */
function asPrinted(tag: string): string {
  try {
    return /^["']/.test(tag) ? JSON.stringify(JSON.parse(tag)) : tag;
  } catch {
    return '';
  }
}
