import type { Plain, Primitive, TagOf, TagOfEach } from './tag-of.ts';

/**
 * The members of a union that can carry a tag.
 *
 * ```ts
 * type Circle = Variant<Shape, 'circle', 'kind'>;
 * ```
 */
export type Variant<Union, Tag, Key extends string = 'type'> = Extract<
  Carrying<Union, Plain<Tag>, Key>,
  Union
>;

/** `Variant`, for tags that are already plain. */
export type Carrying<Member, Tag, Key extends string> = Member extends unknown
  ? Key extends unknown
    ? Restrict<Member, TagOfEach<Member, Key>, Tag, Key>
    : never
  : never;

/** The union less the members that plainly cannot carry `Tag`, found far faster than by `Carrying`. */
export type Candidates<Union, Tag, Key extends string> = Exclude<
  Union,
  object & Record<Key, Disjoint<Exclude<TagOf<Union, Key>, Tag>, Tag>>
>;

type Disjoint<Others, Tag> = [Others & Tag] extends [never] ? Others : never;

// A member stays whole when all its own tags are wanted, and otherwise keeps those that are.
type Restrict<Member, Own, Tag, Key extends string> = [Own] extends [Tag]
  ? Member
  : [Overlap<Own, Tag>] extends [never]
    ? never
    : Refine<Member, Overlap<Own, Tag>, Key>;

// Not `Own & Tag` alone, which is `never` for an enum member and its value.
type Overlap<Own, Tag> = Own extends Tag ? Own : Own & Tag;

// Under a type such as `unknown` or `{}`, the value may be an object or may be the tag itself.
type Refine<Member, Tag, Key extends string> = [Member] extends [Primitive]
  ? Tag
  : | (Member & Holding<Member, Tag, Key>)
    | ([keyof Member] extends [never] ? Extract<Tag, Member> : never);

// An object with `Tag` at `Key`. A dotted key may turn out to be a name or a path.
type Holding<Owner, Tag, Key extends string> = Key extends `${infer Head}.${infer Rest}`
  ? AtName<Owner, Tag, Key> | AtPath<Owner, Tag, Key, Head, Rest>
  : Property<Key, Tag, Tag>;

type AtName<Owner, Tag, Key extends string> = Owner extends unknown
  ? Key extends keyof Owner
    ? Property<Key, Tag, Tag>
    : [keyof Owner] extends [never]
      ? Property<Key, Tag, Tag>
      : never
  : never;

type AtPath<Owner, Tag, Key extends string, Head extends string, Rest extends string> = [
  Owner,
] extends [Record<Key, unknown>]
  ? never
  : Property<
      Head,
      Holding<Child<Owner, Head>, Tag, Rest> | (undefined extends Tag ? null | undefined : never),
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
