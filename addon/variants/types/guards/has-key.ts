// What `has-key` takes, and what it proves.

import type { Guard, Single, Unproven, Verdict, WholeMembers } from './narrowing.ts';
import type { NotAny, Primitive } from './tag-of.ts';

type Defined = NonNullable<unknown> | null;

/** The keys of any member. Boxed, so that a type parameter is judged by its constraint. */
export type KeyOfAny<Union> = Keys<Union>['key'];

type Keys<Member> = Member extends Primitive
  ? { key: never }
  : { key: [keyof Member] extends [never] ? string : `${Extract<keyof Member, string | number>}` };

/** `object` keeps a string, which has a `length`, from fitting a member and leaving with it. */
export type KeyGuard<Union, Key extends string> = Guard<
  Union,
  Having<Union, Key> & ([Single<Key>] extends [never] ? Unproven : object),
  WholeMembers<Pattern<Key>, Verdicts<Union, Key>>
>;

// A member whose key may be `undefined` does not fit what this gives, so stays in the else branch.
type Having<Member, Key extends string> = Member extends Primitive
  ? never
  : Key extends unknown
    ? Member extends Record<Key, infer Value>
      ? WithDefined<Member, Key, Value>
      : MaybeHaving<Member, Key>
    : never;

// The key is optional, or from an index signature, or the member (`object`, `{}`) rules nothing out.
type MaybeHaving<Member, Key extends string> = string extends Key
  ? Member
  : Key extends `${Extract<keyof Member, string | number>}`
    ? WithDefined<Member, Key, Required<Member>[Key & keyof Member] | undefined>
    : [keyof Member] extends [never]
      ? Member & Record<Key, Defined>
      : never;

type WithDefined<Member, Key extends string, Value> = [NotAny<Value>] extends [undefined]
  ? never
  : undefined extends Value
    ? Member & Record<Key, Defined>
    : Member;

type Pattern<Key extends string> = [Single<Key>] extends [never]
  ? never
  : object & Record<Key, Defined>;

type Verdicts<Member, Key extends string> = Member extends unknown
  ? Verdict<
      Member,
      Pattern<Key>,
      undefined extends Member[Key & keyof Member] ? never : Member,
      Having<Member, Key>
    >
  : never;
