import type { Reaction } from 'ember-variants';

/** This app's own kind of reaction. */
export type Rsvp = { type: 'Rsvp'; detail: { name: string; baskets: number } };

export const MOST_BASKETS = 99;

/** What is wrong with the `detail` of an RSVP, if anything is. */
export function faultInRsvp(detail: unknown): string | undefined {
  if (typeof detail !== 'object' || detail === null || Array.isArray(detail))
    return 'detail must be an object';

  const { name, baskets }: Record<string, unknown> = { ...detail };
  if (typeof name !== 'string') return 'detail.name must be a string';
  if (!name.trim()) return 'detail.name must not be blank';

  const isCount =
    Number.isInteger(baskets) && Number(baskets) >= 0 && Number(baskets) <= MOST_BASKETS;
  return isCount ? undefined : `detail.baskets must be a whole number from 0 to ${MOST_BASKETS}`;
}

/** `parseReactions` is given this, since it knows only comments and emoji by itself. */
export function isRsvp(item: { type: string; detail?: unknown }): item is Rsvp {
  return item.type === 'Rsvp' && faultInRsvp(item.detail) === undefined;
}

/** Add a member to this union, and Glint points at each template that forgot it. */
export type PostReaction = Reaction | Rsvp;

export const SAMPLE_REACTIONS: readonly PostReaction[] = [
  { type: 'Emoji', detail: '128077' },
  { type: 'Emoji', detail: ':+1:' },
  { type: 'Emoji', detail: 'U+1F44D' },
  { type: 'Emoji', detail: 'hooray' },
  { type: 'Emoji', detail: '&#x2764;' },
  {
    type: 'Comment',
    detail: { author: 'Ines', comment: 'Count me in.\nI will bring the ladder.' },
  },
  { type: 'Comment', detail: { author: 'ليلى', comment: 'أراكم يوم السبت!' } },
  { type: 'Rsvp', detail: { name: 'Kim', baskets: 2 } },
  { type: 'Comment', detail: { author: 'Tomás', comment: 'Are there pears this year too?' } },
];
