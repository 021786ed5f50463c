// The helpers and exported types in plain TypeScript.

import {
  filterVariant,
  hasKey,
  isType,
  isVariant,
  match,
  type TagOf,
  type Variant,
} from 'ember-variants';
import matchByPath from 'ember-variants/helpers/match';

import { typeOf } from './probes';

type Circle = { kind: 'circle'; radius: number };
type Square = { kind: 'square'; side: number };
type Shape = Circle | Square;

declare const shape: Shape;
declare const a: <T>() => T;

typeOf(matchByPath).is<typeof match>();
// @ts-expect-error: the probe can fail
typeOf(a<any>()).is<Shape>();

typeOf(a<TagOf<Shape, 'kind'>>()).is<'circle' | 'square'>();
typeOf(a<TagOf<{ type: 1 } | { id: 2 } | 'idle' | null>>()).is<1 | undefined | 'idle' | null>();
typeOf(a<Variant<Shape, 'circle', 'kind'>>()).is<Circle>();
typeOf(a<Variant<Shape, 'circle' | 'square', 'kind'>>()).is<Shape>();
typeOf(a<Variant<{ type: 'a' } | { type: 'b' }, 'b'>>()).is<{ type: 'b' }>();
typeOf(a<Variant<Shape, 'oval', 'kind'>>()).is<never>();

// A test of the tag itself narrows its owner only where Glint writes `shape?.kind`.
// @ts-expect-error: in a script the owner is not narrowed
if (isVariant(shape.kind, 'circle')) shape.radius;
if (isVariant(shape, 'circle', { by: 'kind' })) typeOf(shape.radius).is<number>();

// Inline arms infer their parameters, and keep literal results.
typeOf(match(shape, { by: 'kind', circle: (c) => c.radius, square: (s) => s.side })).is<number>();
typeOf(match(shape, { by: 'kind', circle: () => 'round', square: 4 })).is<'round' | 4>();
typeOf(match(shape, { circle: (c) => c.kind, square: (s) => s.kind, by: 'kind' })).is<
  Shape['kind']
>();
match(shape, {
  by: 'kind',
  circle: (c) => typeOf(c).is<Circle>(),
  else: (rest) => typeOf(rest).is<Square>(),
});
match(a<{ type: 0; n: number } | null>(), {
  0: (zero) => typeOf(zero.n).is<number>(),
  null: (none) => typeOf(none).is<null>(),
});
match(a<{ type: string } | null>(), {
  x: (x) => typeOf(x.type).is<'x'>(),
  else: (rest) => typeOf(rest).is<{ type: string } | null>(),
});
// @ts-expect-error: a circle has no side
match(shape, { by: 'kind', circle: (c) => c.side, square: 0 });
// @ts-expect-error: square is missing
match(shape, { by: 'kind', circle: (c) => c.radius });
// @ts-expect-error: an index signature promises no arm
match(a<'x' | 'y'>(), a<Record<string, number>>());
// @ts-expect-error: the else may be absent
match(a<'x' | 'y'>(), a<{ x: 1; else?: 2 }>());
// @ts-expect-error: one of the two objects lacks y
match(a<'x' | 'y'>(), a<{ x: 1; y: 2 } | { x: 1 }>());

// A class is returned as it is.
class Plain {}
typeOf(match(a<'x'>(), { x: Plain })).is<typeof Plain>();

export function area<T extends Shape>(value: T): number {
  return match(value, { by: 'kind', circle: (c) => c.radius, square: (s) => s.side });
}

if (isVariant(shape, 'circle', { by: 'kind' })) typeOf(shape).is<Circle>();
else typeOf(shape).is<Square>();

// A spread list may be empty, so it rules nothing out.
declare const size: 's' | 'm';
if (!isVariant(size, ...a<'s'[]>())) typeOf(size).is<'s' | 'm'>();

declare const id: string | number;
if (!isType(id, 'bigint', ...a<'string'[]>())) typeOf(id).is<string | number>();

typeOf(filterVariant(a<Shape[]>(), 'square', { by: 'kind' })).is<Square[]>();

// A type parameter among the members, or as a tag, may carry any tag.
export function among<T, Tag extends string>(
  member: T | { type: 'a'; count: number },
  tagged: { type: Tag; text: string } | { type: 'a'; count: number },
  boxed: { item: T } | { item: string; count: number },
) {
  match(member, { a: 1, else: 2 });
  // @ts-expect-error: a T may have any tag
  match(member, { a: 1 });
  if (isVariant(member, 'a')) {
    // @ts-expect-error: a T may pass too
    void member.count;
  }
  if (isVariant(tagged, 'a')) {
    // @ts-expect-error: the first member may pass too
    void tagged.count;
  }
  if (hasKey(boxed, 'item')) {
    // @ts-expect-error: the first member may pass too
    void boxed.count;
  }
}
