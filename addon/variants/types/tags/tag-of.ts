/** A value that is its own tag. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * Every tag of a union.
 *
 * ```ts
 * type Kind = TagOf<Shape, 'kind'>; // 'circle' | 'square'
 * ```
 */
export type TagOf<Union, Key extends string = 'type'> = 0 extends 1 & Union
  ? unknown
  : // The usual union is indexed whole, which costs the same at any size.
    [Union] extends [object & Record<Key, unknown>]
    ? NotAny<Union[Key]>
    : TagOfEach<Union, Key>;

/** `TagOf`, a member at a time. */
export type TagOfEach<Member, Key extends string> = Member extends Primitive
  ? Member
  : Read<Member, Key>;

/** The type of `readPath(owner, key)`. */
type Read<Owner, Key extends string> = Key extends unknown
  ? Owner extends null | undefined
    ? undefined
    : Owner extends Record<Key, infer Value>
      ? NotAny<Value>
      : ReadOptional<Owner, Key> | ReadPath<Owner, Key>
  : never;

// An optional property, an index signature, or a type such as `object` that rules nothing out.
type ReadOptional<Owner, Key> = Key extends keyof Owner
  ? NotAny<Owner[Key]>
  : [keyof Owner] extends [never]
    ? unknown
    : never;

type ReadPath<Owner, Key> = Key extends `${infer Head}.${infer Rest}`
  ? Read<Read<Owner, Head>, Rest>
  : undefined;

/** `any` would pass every later test, so a tag of that type counts as unknown. */
export type NotAny<Value> = 0 extends 1 & Value ? unknown : Value;

/** A tag as `===` sees it: an enum member becomes its value, and a branded string any string. */
export type Plain<Tag> = Tag extends string
  ? Tag extends object
    ? string
    : `${Tag}`
  : Tag extends number
    ? `${Tag}` extends `${infer Value extends number}`
      ? Value
      : number
    : Tag;

/** The key that named arguments select. */
export type KeyIn<Options> = 'by' extends keyof Options ? OrDefault<Options['by']> : 'type';

type OrDefault<By> = By extends string ? By : 'type';
