// Glint and TypeScript take minutes over a very deep template, or run out of stack. So does the
// parser, which is why the depth is measured here without it.

/** Blocks, elements, `{{else if}}` links and parentheses all count. */
export const DEEPEST = 300;

const TOKEN =
  /\{\{~?\s*(?:(?<block>#)|(?<endBlock>\/)|(?<link>else\s+\w))|<(?<element>[\w:@.-]+)|<\/(?<endElement>[\w:@.-]+)|(?<call>\()|(?<endCall>\))/g;

export function isTooDeep(text: string): boolean {
  // What is never closed, such as a `<br>` or a type argument, adds nothing.
  const open: { name: string; links: number; height: number }[] = [];

  for (const { groups = {} } of text.matchAll(TOKEN)) {
    const opened = groups['block'] ?? groups['element'] ?? groups['call'];
    if (opened) {
      open.push({ name: opened, links: 0, height: 0 });
      continue;
    }

    const name = groups['endElement'] ?? (groups['endCall'] ? '(' : '#');
    const index = open.findLastIndex((one) => one.name === name);
    const own = open[index];
    if (!own) continue;

    for (const inner of open.splice(index + 1)) own.height = Math.max(own.height, inner.height);
    if (groups['link']) {
      own.links++;
      continue;
    }

    const height = own.height + own.links + 1;
    if (height > DEEPEST) return true;

    open.pop();
    const parent = open.at(-1);
    if (parent) parent.height = Math.max(parent.height, height);
  }
  return false;
}
