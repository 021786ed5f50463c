// The arguments that `is-variant` and `filter-variant` take after their subject: tags, then `by=`.

import type { KeyIn } from './keys.ts';
import type { OneMember, OneValue } from './literals.ts';
import type { PlainTag, Primitive } from './tag-of.ts';

/** `KeyArgument<['a', { by: 'kind' }]>` is `'kind'`. */
export type KeyArgument<Args> = Args extends readonly Primitive[]
  ? 'type'
  : Args extends readonly [...unknown[], infer Options]
    ? KeyIn<Options>
    : 'type';

/** Every tag that the call may test for. `PossibleTags<['a', 'b' | 'c']>` is `'a' | 'b' | 'c'`. */
export type PossibleTags<Args extends readonly unknown[]> = TagsAmong<Args[number]>;

/** The tags that the call is sure to test for. `CertainTags<['a', 'b' | 'c']>` is `'a'`. */
export type CertainTags<Args> = [OneMember<KeyArgument<Args>>] extends [never]
  ? never
  : WrittenTags<Args>;

type WrittenTags<Args> = Args extends readonly [infer First, ...infer Rest]
  ? OneValue<TagsAmong<First>> | WrittenTags<Rest>
  : never;

type TagsAmong<Argument> = unknown extends Argument
  ? unknown
  : PlainTag<Extract<Argument, Primitive>>;
