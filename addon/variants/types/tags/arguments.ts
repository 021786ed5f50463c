// The arguments that `is-variant` and `filter-variant` take after their subject: tags, then `by=`.

import type { NotUnion, Single } from './narrowing.ts';
import type { KeyIn, NotAny, Plain, Primitive } from './tag-of.ts';

export type KeyArgument<Args> = Args extends readonly Primitive[]
  ? 'type'
  : Args extends readonly [...unknown[], infer Options]
    ? KeyIn<Options>
    : 'type';

/** Every tag that the call may be testing for. */
export type PossibleTags<Args extends readonly unknown[]> = TagsAmong<NotAny<Args[number]>>;

/** The tags that the call is sure to test for: none that a variable or a spread list supplies. */
export type CertainTags<Args> = [NotUnion<KeyArgument<Args>>] extends [never]
  ? never
  : Written<Args>;

type Written<Args> = Args extends readonly [infer First, ...infer Rest]
  ? Single<TagsAmong<NotAny<First>>> | Written<Rest>
  : never;

type TagsAmong<Argument> = unknown extends Argument ? unknown : Plain<Extract<Argument, Primitive>>;
