// Glint and TypeScript take minutes over a very deep template, or run out of stack. So does the
// parser, which is why the depth is measured here without it.

/** Blocks, elements, `{{else if}}` links and parentheses all count. */
export const DEEPEST = 300;

const TOKEN =
  /\{\{~?\s*(?:(?<block>#)|(?<endBlock>\/)|(?<link>else\s+\w))|<(?<element>[\w:@.-]+)|<\/(?<endElement>[\w:@.-]+)|(?<call>\()|(?<endCall>\))/g;

export function isTooDeep(text: string): boolean {
  // A `<br>` or a type argument is never closed, so an element counts only once it is. The rest count
  // as they open too, in `depth`, since the parser is as slow on those that are left open.
  const open: { name: string; links: number; height: number; depth: number }[] = [];

  for (const { groups = {} } of text.matchAll(TOKEN)) {
    const opened = groups['block'] ?? groups['element'] ?? groups['call'];
    if (opened) {
      const depth = (open.at(-1)?.depth ?? 0) + (groups['element'] ? 0 : 1);
      if (depth > DEEPEST) return true;

      open.push({ name: opened, links: 0, height: 0, depth });
      continue;
    }

    const name = groups['endElement'] ?? (groups['endCall'] ? '(' : '#');
    const index = open.findLastIndex((one) => one.name === name);
    const own = open[index];
    if (!own) continue;

    for (const inner of open.splice(index + 1)) own.height = Math.max(own.height, inner.height);
    if (groups['link']) {
      own.links++;
      own.depth++;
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
