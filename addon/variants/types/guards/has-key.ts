// What `has-key` takes, and what it proves.

import type { OneValue } from '../tags/literals.ts';
import type { NotAny, Primitive, With } from '../tags/tag-of.ts';
import type { Unproven } from '../tags/unproven.ts';
import type { Decided, Guard, PatternIf } from './narrowing.ts';

type Defined = NonNullable<unknown> | null;

// Boxed, so that a type parameter is judged by its constraint.
/** The keys of any member. `KeyOfAny<Shape>` is `'type' | 'radius' | 'side'`. */
export type KeyOfAny<Union> = BoxedKeys<Union>['key'];

type BoxedKeys<Member> = Member extends Primitive
  ? { key: never }
  : { key: [keyof Member] extends [never] ? string : `${Extract<keyof Member, string | number>}` };

// `object` keeps a string, which has a `length`, from fitting a member and leaving with it.
/** `KeyGuard<Shape, 'radius'>` is `Circle & object`. */
export type KeyGuard<Union, Key extends string> = Guard<
  Union,
  MembersWithKey<Union, Key> & ([OneValue<Key>] extends [never] ? Unproven : object),
  PatternIf<Keyed<Key>, KeyDecides<Union, Key>>
>;

// A member whose key may be `undefined` does not fit what this gives, so stays in the else branch.
type MembersWithKey<Member, Key extends string> = Member extends Primitive
  ? never
  : Key extends unknown
    ? string extends Key
      ? Member
      : Member extends With<Key, infer Value>
        ? WithDefined<Member, Key, Value>
        : WithOptional<Member, Key>
    : never;

// The key is optional, or from an index signature, or the member (`object`, `{}`) rules nothing out.
type WithOptional<Member, Key extends string> = [keyof Member] extends [never]
  ? Member & { [Name in Key]: Defined }
  : Key extends `${Extract<keyof Member, string | number>}`
    ? WithDefined<Member, Key, Required<Member>[Key & keyof Member] | undefined>
    : never;

type WithDefined<Member, Key extends string, Value> = [NotAny<Value>] extends [undefined]
  ? never
  : undefined extends Value
    ? Member & { [Name in Key]: NotAny<Value> & Defined }
    : Member;

type Keyed<Key extends string> = [OneValue<Key>] extends [never]
  ? never
  : object & With<Key, Defined>;

type KeyDecides<Member, Key extends string> = Member extends unknown
  ? Decided<
      Member,
      Keyed<Key>,
      undefined extends Member[Key & keyof Member] ? never : Member,
      MembersWithKey<Member, Key>
    >
  : never;
