// What a tag is, and how its type is read.

/** A value that is its own tag. `Extract<'a' | Circle, Primitive>` is `'a'`. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * Admits any value. As a constraint or a context, it keeps literals from widening and arrays from
 * turning readonly. `Extract<Circle | null, Anything>` is `Circle | null`.
 */
export type Anything = NonNullable<unknown> | null | undefined | Literals;

type Literals = '' | 0 | boolean | [] | Literals[] | { [name: string]: Literals };

// Not `Record`: a readonly property is no subtype of one, and a dictionary passes for any.
/** An object that is sure to have a property. `With<'id', 1>` is `{ readonly id: 1 }`. */
export type With<Key extends string, Value> = { readonly [Name in Key]: Value };

/** Every tag of a union. `TagOf<Shape>` is `'circle' | 'square'`. */
export type TagOf<Union, Key extends string = 'type'> = 0 extends 1 & Union
  ? unknown
  : // The usual unions are taken whole, which costs the same at any size.
    [Union] extends [Primitive]
    ? Union
    : [Union] extends [object & With<Key, Primitive>]
      ? 0 extends 1 & Union[Key]
        ? unknown
        : Union[Key]
      : TagOfEach<Union, Key>;

/**
 * `TagOf`, a member at a time, where a member without the key has the tag `Absent`.
 * `TagOfEach<Circle | 'none' | { id: 1 }, 'type'>` is `'circle' | 'none' | undefined`.
 */
export type TagOfEach<Member, Key extends string, Absent = undefined> = Member extends Primitive
  ? Member
  : ValueAt<Member, Key, Absent>;

// The type of `readPath(owner, key)`.
type ValueAt<Owner, Key extends string, Absent> = Key extends unknown
  ? Owner extends null | undefined
    ? Absent
    : Owner extends With<Key, unknown>
      ? NotAny<Owner[Key]>
      : OptionalValue<Owner, Key> | ValueAlong<Owner, Key, Absent>
  : never;

// An optional property, an index signature, or a type such as `object` that rules nothing out.
type OptionalValue<Owner, Key> = Key extends keyof Owner
  ? NotAny<Owner[Key]>
  : [keyof Owner] extends [never]
    ? unknown
    : never;

type ValueAlong<Owner, Key, Absent> = Key extends `${infer Head}.${infer Rest}`
  ? ValueAt<ValueAt<Owner, Head, Absent>, Rest, Absent>
  : Absent;

// It distributes, so that a type parameter keeps its constraint.
/** `any` would pass every later test. `NotAny<any>` is `unknown`. */
export type NotAny<Value> = Value extends unknown ? (0 extends 1 & Value ? unknown : Value) : never;

/**
 * A tag as `===` sees it: an enum member is its value, and a branded string any string.
 * `PlainTag<Role.Admin>` is `'admin'`.
 */
export type PlainTag<Tag> = Tag extends string
  ? Tag extends object
    ? string
    : `${Tag}`
  : Tag extends number
    ? `${Tag}` extends `${infer Value extends number}`
      ? Value
      : number
    : Tag;
