import { Cached } from './cached.ts';
import { toEmoji, type Shortcodes } from './emoji.ts';

/** How a spelling shows, and which others it counts with. */
export interface Label {
  /** The emoji, or the text of a spelling that is none. */
  text: string;
  /** The same for `parrot` and `:parrot:`. */
  id: string;
  /** The whole of a text, which may be cut short on screen. */
  title: string | undefined;
}

export type ToLabel = (spelling: string | number) => Label;

/** Labels spellings, and works each out once. */
export function labeller(args: { shortcodes?: Shortcodes | undefined }): ToLabel {
  const labels = new Map<unknown, Cached<Label>>();

  return (spelling) => {
    const label =
      labels.get(spelling) ??
      new Cached(() => {
        const emoji = toEmoji(spelling, args.shortcodes);
        const text = emoji ?? String(spelling);
        return { text, id: text.trim().replace(/^:(.+):$/, '$1'), title: emoji ? undefined : text };
      });
    labels.set(spelling, label);
    return label.value;
  };
}
