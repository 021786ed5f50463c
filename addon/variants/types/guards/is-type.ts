// What `is-type` takes, and what it proves.

import type { OneMember } from '../tags/literals.ts';
import type { Primitive } from '../tags/tag-of.ts';
import type { Unproven } from '../tags/unproven.ts';
import type { Decided, Guard, PatternIf, Subject } from './narrowing.ts';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- what `typeof` proves
type AnyFunction = Function;

interface Types {
  array: readonly unknown[];
  bigint: bigint;
  boolean: boolean;
  function: AnyFunction;
  number: number;
  object: object | null;
  string: string;
  symbol: symbol;
  undefined: undefined;
}

/**
 * A `typeof` name, `"array"` or a class. The second form of class has a private constructor.
 * `Extract<'text' | 'string' | DateConstructor, TypeTest>` is `'string' | DateConstructor`.
 */
export type TypeTest =
  keyof Types | (abstract new (...args: never) => unknown) | (AnyFunction & { prototype: object });

type TypeFor<Test> = Test extends keyof Types ? Types[Test] : InstanceOf<Test> & object;

// A class has a typed `prototype`, even a generic one. A bare constructor type has `any` there.
type InstanceOf<Class> = Class extends { prototype: infer Instance }
  ? unknown extends Instance
    ? Class extends abstract new (...args: never) => infer Made
      ? Made
      : unknown
    : Instance
  : never;

/** `TypeSubject<1 | undefined, ['number' | 'undefined']>` is `1`. */
export type TypeSubject<Union, Tests extends readonly unknown[]> = Subject<
  Union,
  TypeFor<Exclude<Tests[number], CertainTests<Tests>>>
>;

// For a type parameter, the type tested for says all, except that a function is an `object`.
/** `TypeGuard<'a' | 1, ['string']>` is `'a'`. */
export type TypeGuard<
  Union,
  Tests extends readonly unknown[],
  Certain = CertainTests<Tests>,
> = Guard<
  Union,
  MembersOfType<Union, Tests[number], Certain>,
  Tests[number] extends Exclude<Certain, 'object'>
    ? TypeFor<Certain>
    : PatternIf<TypeFor<Certain>, TypeDecides<Union, Tests[number], Certain>>
>;

// The tests that the call is sure to make: none that is one of several, nor any in a spread list.
type CertainTests<Tests> = Tests extends readonly [infer First, ...infer Rest]
  ? (unknown extends First ? never : OneMember<First>) | CertainTests<Rest>
  : never;

type MembersOfType<Union, Possible, Certain, Rest = MayFail<Union, Certain>> =
  | MarkIfFitBy<Always<Union, Certain> | Sometimes<Rest, Certain>, Rest>
  | (AtAll<Rest, Exclude<Possible, Certain>> & Unproven)
  | (SharedSubclass<Union, Exclude<Possible, string>> & Unproven);

// A member that may fail would leave the else branch along with any type that it fits.
type MarkIfFitBy<Passing, Rest> = Passing extends unknown
  ? [Extract<Rest, Passing>] extends [never]
    ? Passing
    : Passing & Unproven
  : never;

// The members that pass whatever their value. `object` and `{}`, which have no keys, may be functions.
type Always<Member, Test> = Test extends 'object'
  ? Member extends Primitive | AnyFunction
    ? Extract<Member, null>
    : [keyof Member] extends [never]
      ? never
      : Member
  : Member extends TypeFor<Test>
    ? IsTwin<Member, InstanceOf<Test>> extends true
      ? never
      : Member
    : never;

// Two classes of one shape, of which either may be the base class, unless the second is `Error`.
// Only a type and itself intersect to that same type.
type IsTwin<A, B> = [Same<A, B>, Same<A & B, A>, Same<B & Error, B>] extends [true, false, false]
  ? true
  : false;

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type MayFail<Member, Test> = Member extends unknown
  ? [Always<Member, Test>] extends [never]
    ? Member
    : never
  : never;

// What a member that may fail is known to be once it passes. A base class becomes the subclass.
// `never[]` fits any member that an array of something could, such as `Iterable<string>`.
type Sometimes<Member, Test> = Member extends Primitive
  ? never
  : Test extends unknown
    ? | Extract<TypeFor<Test>, Member>
      | ([Test, never[]] extends ['array', Member] ? Member & Types['array'] : never)
    : never;

type AtAll<Member, Test> = Test extends unknown
  ? Always<Member, Test> | Sometimes<MayFail<Member, Test>, Test>
  : never;

// A class that is related to no member may still share a subclass with one.
type SharedSubclass<Union, Class> = Class extends unknown
  ? [AtAll<Union, Class>] extends [never]
    ? Exclude<Union, Primitive> & TypeFor<Class>
    : never
  : never;

type TypeDecides<Member, Possible, Certain> = Member extends unknown
  ? Decided<Member, TypeFor<Certain>, Always<Member, Certain>, AtAll<Member, Possible>>
  : never;
