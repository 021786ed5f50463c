// What `is-variant` proves.

import type { CertainTags, KeyArgument, PossibleTags } from '../tags/arguments.ts';
import type { Primitive, TagOf, TagOfEach, With } from '../tags/tag-of.ts';
import type { Unproven } from '../tags/unproven.ts';
import type { MembersWithTag } from '../tags/variant.ts';
import type { Decided, Guard, PatternIf, Subject } from './narrowing.ts';

/** `TagSubject<'a' | null, ['a' | null]>` is `'a'`. */
export type TagSubject<Union, Args extends readonly unknown[]> = Subject<
  Union,
  Exclude<PossibleTags<Args>, CertainTags<Args>>
>;

/**
 * Rules out a missing value even while a guard is unevaluated, as for `{ type: T } | undefined`.
 * `PresentFor<'a'> & (1 | null)` is `1`.
 */
export type PresentFor<Tag> = Tag extends NonNullable<unknown> ? NonNullable<unknown> : unknown;

/** `TagGuard<Shape, ['circle' | 'oval']>` is `Circle & Unproven`. */
export type TagGuard<
  Union,
  Args extends readonly unknown[],
  Possible = PossibleTags<Args>,
  Certain = CertainTags<Args>,
  Key extends string = KeyArgument<Args>,
> = Guard<
  Union,
  MembersPassing<Shortlist<Union, Possible, Key>, Union, Possible, Certain, Key>,
  PatternIf<Tagged<Certain, Key>, TagDecides<Union, Possible, Certain, Key>>
>;

// The union less the members that plainly cannot carry `Tag`, found far faster than one by one.
type Shortlist<Union, Tag, Key extends string> = Exclude<
  Union,
  object & With<Key, IfDisjoint<Exclude<TagOf<Union, Key>, Tag>, Tag>>
>;

type IfDisjoint<Others, Tag> = [Others & Tag] extends [never] ? Others : never;

// A member that always passes may leave the else branch. Any other is cut down to the tags that
// pass, and marked unless the test is sure to have been for those.
type MembersPassing<Member, Union, Possible, Certain, Key extends string> = Member extends unknown
  ? [TagOfEach<Member, Key>] extends [Certain]
    ? MarkIfSubtypeFails<Member, Union, Certain, Key>
    : [Possible] extends [Certain]
      ? MembersWithTag<Member, Certain, Key>
      : MembersWithTag<Member, Possible, Key> & Unproven
  : never;

// A member with no such key may be the supertype of one that has it, and would take that along.
type MarkIfSubtypeFails<Member, Union, Certain, Key extends string> = Member extends
  Primitive | With<Key, unknown>
  ? Member
  : [TagOfEach<Extract<Union, Member>, Key>] extends [Certain]
    ? Member
    : Member & Unproven;

// Whatever has `Tag` for its tag: the primitive itself, or an object by name or by path.
type Tagged<Tag, Key extends string> = Tag | TaggedObject<Tag, Key>;

type TaggedObject<Tag, Key extends string> =
  | With<Key, Tag>
  | (Key extends `${infer Head}.${infer Rest}` ? With<Head, TaggedObject<Tag, Rest>> : never);

type TagDecides<Member, Possible, Certain, Key extends string> = Member extends unknown
  ? Decided<
      Member,
      Tagged<Certain, Key>,
      [TagOfEach<Member, Key>] extends [Certain] ? Member : never,
      MembersWithTag<Member, Possible, Key>
    >
  : never;
