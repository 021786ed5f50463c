// A generated client leaves room in a union for what the server may send later. That room is the
// union's open part: each tag that is no literal, and each placeholder.

import type { WrongKeys } from './keys.ts';
import type { OneValue } from './literals.ts';
import type { TagReadSubject } from './read.ts';
import type { NotAny, Primitive, TagOfEach } from './tag-of.ts';

/**
 * The tags that Relay and graphql-codegen write for later members, and that no server sends.
 * `Exclude<'A' | '%other', Placeholder>` is `'A'`.
 */
export type Placeholder = '%future added value' | '%other';

// The `infer` keeps a call's context out of `Union`, as `NoInfer` would. That cannot be used here,
// since `<RenderVariant>` would not see through it.
/**
 * A union without its open part. One that would have no tag left stays as it is.
 * `Known<Shape | { type: string } | null>` is `Shape | null`.
 */
export type Known<Union, Key extends string = 'type'> = [Union] extends [infer Given]
  ? HasLiteral<ClosedPart<Given, Key>, Key> extends true
    ? ClosedPart<Given, Key>
    : Given
  : never;

/** What `as-known` takes: the value, or a sentence. `KnownSubject<Shape, 'type'>` is `Shape`. */
export type KnownSubject<Union, Key extends string> = [WrongKeys<Union, Key>] extends [never]
  ? HasLiteral<ClosedPart<Union, Key>, Key> extends true
    ? Union
    : 'No tag of this value is a literal, so as-known would leave nothing.'
  : TagReadSubject<Union, Key>;

/** `Known`, even where that leaves nothing. `ClosedPart<string | null, 'type'>` is `null`. */
export type ClosedPart<Member, Key extends string> = Member extends Primitive
  ? ClosedTag<Member>
  : [OpenTag<TagOfEach<Member, Key>>] extends [never]
    ? Member
    : IfAnyIsLeft<Member, WithClosedTags<Member, Key>, Key>;

/**
 * Whether some member has a literal for a tag. `null` and `undefined` do not count.
 * `HasLiteral<string | null, 'type'>` is `false`.
 */
export type HasLiteral<Union, Key extends string> = [
  NonNullable<ClosedTag<TagOfEach<Union, Key>>>,
] extends [never]
  ? false
  : true;

type ClosedTag<Tag> = Tag extends string
  ? `${Tag}` extends Placeholder
    ? never
    : OneValue<Tag>
  : OneValue<Tag>;

type OpenTag<Tag> = Tag extends unknown ? ([ClosedTag<Tag>] extends [never] ? Tag : never) : never;

// Not an intersection with the literals, which would keep `'a' & Brand` beside `'a'`.
type WithClosedTags<Member, Key extends string> = {
  [Name in keyof Member]: Name extends Key
    ? ClosedTag<NotAny<Member[Name]>>
    : Key extends `${Name & string}.${infer Rest}`
      ? ClosedPart<NotAny<Member[Name]>, Rest>
      : Member[Name];
};

// A mapped type lacks a class's private fields, so such a member is put back beside it.
type IfAnyIsLeft<Member, Closed, Key extends string> = true extends
  HasLiteral<Closed, Key> | MayLackOwner<Closed, Key>
  ? Closed extends Member
    ? Closed
    : Member & Closed
  : never;

/** Whether a path may end before its tag. `MayLackOwner<{ embed: null }, 'embed.type'>` is `true`. */
type MayLackOwner<
  Member,
  Key extends string,
> = Key extends `${infer Head extends keyof Member & string}.${infer Rest}`
  ? [Member[Head] & (null | undefined)] extends [never]
    ? MayLackOwner<Member[Head], Rest>
    : true
  : false;
