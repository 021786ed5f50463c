// A test of one written string is nearly every call, so it has types of its own that settle it in a
// few steps, and hand the rest to the general ones. They avoid tuples and objects, which cost far
// more to compare than primitives do.

import type { WhileGeneric } from '../tags/generic.ts';
import type { OneMember } from '../tags/literals.ts';
import type { TagParameter } from '../tags/parameters.ts';
import type { With } from '../tags/tag-of.ts';
import type { TagGuard, TagSubject } from './is-variant.ts';

// `NoInfer` keeps a union of tags from being tested one by one.
/** `OneTagSubject<Shape | null, 'circle'>` is `Shape | null`. */
export type OneTagSubject<Union, Tag> =
  NoInfer<Tag> extends string ? Union | WhileGeneric<Tag, unknown> : TagSubject<Union, [Tag]>;

/** `OneTagParameter<Shape, 'circle'>` is `'circle'`. */
export type OneTagParameter<Union, Tag> =
  Exclude<Tag, 'type' extends keyof Union ? Union['type'] : Union> extends never
    ? Tag
    : NoInfer<TagParameter<Union, Tag, 'type'>>;

/**
 * If the members that can have the tag can have no other, the tag says all.
 * `OneTagGuard<Shape, 'circle'>` is `'circle' | With<'type', 'circle'>`.
 */
export type OneTagGuard<Union, Tag, Key extends string = 'type'> =
  TagsBeside<Union, Tag, Key> | UnlessWritten<Tag> extends `${Tag & string}`
  ? Tag | With<Key, Tag>
  : TagGuard<Union, [Tag, { by: Key }]>;

/**
 * `OneTagGuard` for one tag and one key, and `TagGuard` for any other arguments.
 * `QuickestGuard<Shape, ['circle', 'square']>` is `Shape`.
 */
export type QuickestGuard<Union, Args extends readonly unknown[]> = Args extends readonly [
  infer Tag,
  { by: infer Key extends string },
]
  ? [OneMember<Key>] extends [never]
    ? TagGuard<Union, Args>
    : OneTagGuard<Union, Tag, Key>
  : TagGuard<Union, Args>;

// The tags of the members that can have `Tag`, or `unknown` unless each has a string for a tag.
type TagsBeside<Union, Tag, Key extends string> =
  NonNullable<Union> extends string
    ? IfBranded<Union & Tag>
    : NonNullable<Union> extends With<Key, string>
      ? TagsOfCarriers<NonNullable<Union>, Tag, Key> | IfBranded<NonNullable<Union>[Key] & Tag>
      : unknown;

// The template literal turns an enum member into its value.
type TagsOfCarriers<
  Member extends With<Key, string>,
  Tag,
  Key extends string,
> = Member extends unknown
  ? Tag & `${Member[Key]}` extends never
    ? never
    : `${Member[Key]}`
  : never;

// A branded string may be any string, which its template literal would hide.
type IfBranded<Tag> = Tag extends object ? unknown : never;

// `never` for one written string. A union, an enum member or a pattern gives `unknown`.
type UnlessWritten<Tag, Tags = Tag> = Tag extends string
  ? Tags | `${Tag}` extends Tag
    ? NonNullable<unknown> extends Record<Tag, 0>
      ? unknown
      : never
    : unknown
  : unknown;
