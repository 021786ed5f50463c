// What `is-variant` proves.

import type { Guard, Subject, Unproven, Verdict, WholeMembers } from './narrowing.ts';
import type { CertainTags, KeyArgument, PossibleTags } from './tag-arguments.ts';
import type { Primitive, TagOfEach } from './tag-of.ts';
import type { Candidates, Carrying } from './variant.ts';

export type TagSubject<Union, Args extends readonly unknown[]> = Subject<
  Union,
  Exclude<PossibleTags<Args>, CertainTags<Args>>
>;

export type TagGuard<Union, Args extends readonly unknown[]> = Proof<
  Union,
  PossibleTags<Args>,
  CertainTags<Args>,
  KeyArgument<Args>
>;

type Proof<Union, Possible, Certain, Key extends string> = Guard<
  Union,
  Passing<Candidates<Union, Possible, Key>, Union, Possible, Certain, Key>,
  WholeMembers<Pattern<Certain, Key>, Verdicts<Union, Possible, Certain, Key>>
>;

// A member that always passes may leave the else branch. Any other is cut down to the tags that
// pass, and marked unless the test is sure to have been for those.
type Passing<Member, Union, Possible, Certain, Key extends string> = Member extends unknown
  ? [TagOfEach<Member, Key>] extends [Certain]
    ? Whole<Member, Union, Certain, Key>
    : [Possible] extends [Certain]
      ? Carrying<Member, Certain, Key>
      : Carrying<Member, Possible, Key> & Unproven
  : never;

// A member with no such key may be the supertype of one that has it, and that one may fail.
type Whole<Member, Union, Certain, Key extends string> = Member extends
  Primitive | Record<Key, unknown>
  ? Member
  : [TagOfEach<Extract<Union, Member>, Key>] extends [Certain]
    ? Member
    : Member & Unproven;

// Whatever has `Tag` for its tag: the primitive itself, or an object by name or by path.
type Pattern<Tag, Key extends string> = Tag | Nested<Tag, Key>;

type Nested<Tag, Key extends string> =
  | Record<Key, Tag>
  | (Key extends `${infer Head}.${infer Rest}` ? Record<Head, Nested<Tag, Rest>> : never);

type Verdicts<Member, Possible, Certain, Key extends string> = Member extends unknown
  ? Verdict<
      Member,
      Pattern<Certain, Key>,
      [TagOfEach<Member, Key>] extends [Certain] ? Member : never,
      Carrying<Member, Possible, Key>
    >
  : never;
