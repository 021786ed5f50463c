// What `tag-of` takes, and what it gives.

import type { WhileGeneric } from './generic.ts';
import type { KeyNeeded, WrongKeys } from './keys.ts';
import type { TagOf, TagOfEach } from './tag-of.ts';

/** The value, which is blamed if `by=` is needed. `TagReadSubject<Shape, 'type'>` is `Shape`. */
export type TagReadSubject<Union, Key extends string> =
  'type' extends WrongKeys<Union, Key>
    ? KeyNeeded<Union> | WhileGeneric<TagOf<Union, Key>, unknown>
    : Union;

/**
 * The tag. Of `never` or `any` it is whatever a tag can be.
 * `TagRead<never, 'type'>` is `string | number | boolean | null | undefined`.
 */
export type TagRead<Union, Key extends string> = [Union] extends [never]
  ? AnyTag
  : 0 extends 1 & Union
    ? AnyTag
    : TagOfEach<Union, Key>;

type AnyTag = string | number | boolean | null | undefined;
