// `(is-variant value "a")` is nearly every call, so it has types of its own that settle the usual
// case in a few steps, and hand the rest to the general ones. They avoid tuples and objects, which
// cost far more to compare than primitives do.

import type { WhileGeneric } from './generic.ts';
import type { NotUnion } from './narrowing.ts';
import type { TagGuard, TagSubject } from './tag-guard.ts';
import type { TagParameter } from './tag-parameters.ts';

// `NoInfer` keeps a union of tags from being tested one by one.
export type OneTagSubject<Union, Tag> =
  NoInfer<Tag> extends string ? Union | WhileGeneric<Tag, unknown> : TagSubject<Union, [Tag]>;

export type OneTagParameter<Union, Tag> =
  Exclude<Tag, 'type' extends keyof Union ? Union['type'] : never> extends never
    ? Tag
    : NoInfer<TagParameter<Union, Tag, 'type'>>;

/** If the tag is one written string, and the members that can have it can have no other, it says all. */
export type OneTagGuard<Union, Tag, Key extends string = 'type'> =
  Rivals<Union, Tag, Key> | Doubts<Tag> extends `${Tag & string}`
  ? Tag | Record<Key, Tag>
  : TagGuard<Union, [Tag, { by: Key }]>;

/** `OneTagGuard` for one tag and one key, and `TagGuard` for any other arguments. */
export type QuickestGuard<Union, Args extends readonly unknown[]> = Args extends readonly [
  infer Tag,
  { by: infer Key extends string },
]
  ? [NotUnion<Key>] extends [never]
    ? TagGuard<Union, Args>
    : OneTagGuard<Union, Tag, Key>
  : TagGuard<Union, Args>;

// The tags of the members that can have `Tag`, or `unknown` unless each has a string for a tag.
type Rivals<Union, Tag, Key extends string> =
  NonNullable<Union> extends Record<Key, string>
    ? Overlapping<NonNullable<Union>, Tag, Key> | Branded<NonNullable<Union>[Key] & Tag>
    : unknown;

// The template literal turns an enum member into its value.
type Overlapping<
  Member extends Record<Key, string>,
  Tag,
  Key extends string,
> = Member extends unknown
  ? Tag & `${Member[Key]}` extends never
    ? never
    : `${Member[Key]}`
  : never;

// A branded string may be any string, which its template literal would hide.
type Branded<Tag> = Tag extends object ? unknown : never;

// `never` for one written string. A union, an enum member or a pattern gives `unknown`.
type Doubts<Tag, Whole = Tag> = Tag extends string
  ? Whole | `${Tag}` extends Tag
    ? NonNullable<unknown> extends Record<Tag, 0>
      ? unknown
      : never
    : unknown
  : unknown;
