// The tags of reactions: the two that are built in, and an app's own.

export const BUILT_IN: readonly string[] = ['Comment', 'Emoji'];

/** The fault of an item that has another tag: `type must be "Comment", "Emoji" or "Gif"`. */
export function faultInTag(own: string[]): string {
  const tags = [...new Set([...BUILT_IN, ...own])].map((tag) => `"${tag}"`);
  const last = tags.pop();
  return `type must be ${tags.join(', ')} or ${last}`;
}
