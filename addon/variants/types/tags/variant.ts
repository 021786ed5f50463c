// Which members carry a tag.

import type { PlainTag, Primitive, TagOfEach, With } from './tag-of.ts';

/** The members of a union that can carry a tag. `Variant<Shape, 'circle'>` is `Circle`. */
export type Variant<Union, Tag, Key extends string = 'type'> = Extract<
  MembersWithTag<Union, PlainTag<Tag>, Key>,
  Union
>;

/**
 * `Variant`, for tags that are already plain. A member keeps those of its tags that are wanted.
 * `MembersWithTag<{ n: 1 | 2 }, 1, 'n'>` is `{ n: 1 | 2 } & { n: 1 }`.
 */
export type MembersWithTag<Member, Tag, Key extends string> = Member extends unknown
  ? Key extends unknown
    ? CutDown<Member, TagOfEach<Member, Key>, Tag, Key>
    : never
  : never;

type CutDown<Member, Own, Tag, Key extends string> = [Own] extends [Tag]
  ? Member
  : [Overlap<Own, Tag>] extends [never]
    ? never
    : Retagged<Member, Overlap<Own, Tag>, Key>;

// Not `Own & Tag` alone, which is `never` for an enum member and its value.
type Overlap<Own, Tag> = Own extends Tag ? Own : Own & Tag;

// Under a type such as `unknown` or `{}`, the value may be an object or may be the tag itself.
type Retagged<Member, Tag, Key extends string> = [Member] extends [Primitive]
  ? Member & Tag
  : (Member & TagAt<Member, Tag, Key>) | ([keyof Member] extends [never] ? Member & Tag : never);

// An object with `Tag` at `Key`. A dotted key may turn out to be a name or a path.
type TagAt<Owner, Tag, Key extends string> = Key extends `${infer Head}.${infer Rest}`
  ? TagAtName<Owner, Tag, Key> | TagAtPath<Owner, Tag, Key, Head, Rest>
  : Property<Key, Tag, Tag>;

type TagAtName<Owner, Tag, Key extends string> = Owner extends unknown
  ? Key extends ([keyof Owner] extends [never] ? Key : keyof Owner)
    ? Property<Key, Tag, Tag>
    : never
  : never;

type TagAtPath<Owner, Tag, Key extends string, Head extends string, Rest extends string> = [
  Owner,
] extends [With<Key, unknown>]
  ? never
  : Property<
      Head,
      TagAt<Child<Owner, Head>, Tag, Rest> | (undefined extends Tag ? null | undefined : never),
      Tag
    >;

type Child<Owner, Key> = Owner extends unknown
  ? Key extends keyof Owner
    ? NonNullable<Owner[Key]>
    : unknown
  : never;

// The tag `undefined` does not prove that the property is there.
type Property<Key extends string, Value, Tag> = undefined extends Tag
  ? { [Name in Key]?: Value }
  : { [Name in Key]: Value };
