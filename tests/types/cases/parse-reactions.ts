// What `parseReactions` gives, with and without an app's own kinds.

import { parseReactions, type ParsedReactions, type Reaction } from 'ember-variants';

import { typeOf } from './probes';

type Gif = { type: 'Gif'; detail: { url: string } };
interface Poll {
  type: 'Poll';
  question: string;
}
enum Kind {
  Clip = 'clip',
}
interface Raw {
  id: number;
  note?: string;
  type: string;
  detail: unknown;
}

declare function a<Type>(): Type;
declare const isGif: (item: unknown) => item is Gif;
declare const isPoll: (item: { type: string }) => item is Poll;
declare const isRawGif: (item: Raw) => item is Raw & Gif;

// With one argument, the input's type is never looked at.
typeOf(parseReactions(a<Raw[]>())).is<ParsedReactions>();
typeOf(a<unknown[]>().map(parseReactions)).is<ParsedReactions[]>();
typeOf(a<Promise<unknown>>().then(parseReactions)).is<Promise<ParsedReactions>>();
typeOf(a<ParsedReactions>().reactions).is<Reaction[]>();

const OWN = { Gif: isGif, Poll: isPoll };
typeOf(parseReactions(a<unknown>(), OWN).reactions).is<(Reaction | Gif | Poll)[]>();
typeOf(parseReactions(a<any>(), OWN).reactions).is<(Reaction | Gif | Poll)[]>();
typeOf(parseReactions(a<any[]>(), OWN).reactions).is<(Reaction | Gif | Poll)[]>();
typeOf(parseReactions([], OWN).reactions).is<(Reaction | Gif | Poll)[]>();
typeOf(parseReactions(a<Reaction[]>(), OWN).reactions).is<(Reaction | Gif | Poll)[]>();
typeOf(parseReactions(a<unknown>(), {}).reactions).is<Reaction[]>();

parseReactions(a<unknown>(), {
  Gif: (item: unknown): item is Gif => isGif(item),
  [Kind.Clip]: a<(item: object) => item is { type: Kind.Clip }>(),
  7: a<(item: Record<string, unknown>) => item is { type: 7 }>(),
});

for (const item of parseReactions(a<readonly (Raw | null)[] | undefined>(), OWN).reactions) {
  typeOf(item.id).is<number>();
  typeOf(item.note).is<string | undefined>();
  typeOf(item.type).is<'Comment' | 'Emoji' | 'Gif' | 'Poll'>();
  if (item.type === 'Emoji') typeOf(item.detail).is<string>();
  // @ts-expect-error: the input has no such field
  item.createdAt;
}

type Typed = { type: 'Emoji'; detail: number; total: number } | (Gif & { width: number });
for (const item of parseReactions(a<Typed[]>(), { Gif: isGif }).reactions) {
  if (item.type === 'Emoji')
    typeOf([item.detail, item.total] as const).is<readonly [string, number]>();
  // @ts-expect-error: only an emoji has it
  if (item.type === 'Gif') item.total;
}

// A kind that has no guard is rejected, and takes no field away from the others.
for (const item of parseReactions(a<((Gif & { width: number }) | Poll)[]>(), { Gif: isGif })
  .reactions) {
  if (item.type === 'Gif') typeOf(item.width).is<number>();
  // @ts-expect-error: only a poll has it
  if (item.type === 'Gif') item.question;
}

type Wide = Gif & { width: number };
for (const item of parseReactions(a<(Wide | { type: ' GIF ' })[]>(), { Gif: isGif }).reactions) {
  // @ts-expect-error: the other item is parsed as a GIF too
  if (item.type === 'Gif') item.width;
}
for (const item of parseReactions(a<(Wide | { type: string })[]>(), { Gif: isGif }).reactions) {
  // @ts-expect-error: the other item may be parsed as a GIF too
  if (item.type === 'Gif') item.width;
}
for (const item of parseReactions(a<(Wide | { id: 1 })[]>(), { Gif: isGif }).reactions) {
  // @ts-expect-error: the other item may have any tag
  if (item.type === 'Gif') item.width;
}

type Numbered = { type: string; id: 1 };
for (const item of parseReactions(a<Numbered[] | object>(), { Gif: isGif }).reactions) {
  // @ts-expect-error: the object may be an array of other items
  item.id;
}
for (const item of parseReactions(a<Numbered[] | { error: string } | null>(), { Gif: isGif })
  .reactions)
  typeOf(item.id).is<1>();

typeOf(
  parseReactions(a<unknown>(), {
    Gif: (item): item is Gif => {
      typeOf(item).is<{ type: unknown; detail?: unknown }>();
      return typeof item.detail === 'object';
    },
    Poll: (item): item is Poll => 'question' in item,
  }).reactions,
).is<(Reaction | Gif | Poll)[]>();
parseReactions(a<Raw[]>(), { Gif: (item): item is Gif => item.type === 'Gif' });
// @ts-expect-error: it is the guard of another kind
parseReactions(a<Raw[]>(), { Gif: (item): item is Poll => item.type === 'Poll' });

parseReactions(a<Raw[]>(), { Gif: isRawGif });
// @ts-expect-error: the guard needs fields that the items may lack
parseReactions(a<unknown>(), { Gif: isRawGif });
// @ts-expect-error: it is no type guard
parseReactions(a<unknown>(), { Gif: a<(item: unknown) => boolean>() });
// @ts-expect-error: it is the guard of another kind
parseReactions(a<unknown>(), { Gif: isPoll });
// @ts-expect-error: a comment is built in
parseReactions(a<unknown>(), { Comment: a<(item: unknown) => item is { type: 'Comment' }>() });
