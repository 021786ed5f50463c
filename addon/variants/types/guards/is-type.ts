// What `is-type` takes, and what it proves.

import type {
  Droppable,
  Guard,
  NotUnion,
  Subject,
  Unproven,
  Verdict,
  WholeMembers,
} from './narrowing.ts';
import type { Primitive } from './tag-of.ts';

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

/** A `typeof` name, `"array"` or a class. The second form of class has a private constructor. */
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

export type TypeSubject<Union, Tests extends readonly unknown[]> = Subject<
  Union,
  TypeFor<Exclude<Tests[number], CertainTests<Tests>>>
>;

export type TypeGuard<Union, Tests extends readonly unknown[]> = Guard<
  Union,
  Proof<Union, Tests[number], CertainTests<Tests>>,
  WholeMembers<TypeFor<CertainTests<Tests>>, Verdicts<Union, Tests[number], CertainTests<Tests>>>
>;

// The tests that the call is sure to make: none that is one of several, nor any in a spread list.
type CertainTests<Tests> = Tests extends readonly [infer First, ...infer Rest]
  ? (unknown extends First ? never : NotUnion<First>) | CertainTests<Rest>
  : never;

type Proof<Union, Possible, Certain, Rest = MayFail<Union, Certain>> =
  | Droppable<Always<Union, Certain> | Sometimes<Rest, Certain>, Rest>
  | (Sometimes<Rest, Exclude<Possible, Certain>> & Unproven)
  | (Unrelated<Union, Exclude<Possible, string>> & Unproven);

// The members that pass whatever their value.
type Always<Member, Test> = Test extends 'object'
  ? AlwaysObject<Member>
  : Extract<Member, TypeFor<Test>>;

// `object` and `{}`, which have no keys, may be functions.
type AlwaysObject<Member> = Member extends Primitive | AnyFunction
  ? Extract<Member, null>
  : [keyof Member] extends [never]
    ? never
    : Member;

type MayFail<Member, Test> = Member extends unknown
  ? [Always<Member, Test>] extends [never]
    ? Member
    : never
  : never;

// What a member is known to be once it passes. A base class becomes the subclass.
type Sometimes<Member, Test> = Member extends unknown
  ? Test extends unknown
    ? [Always<Member, Test>] extends [never]
      ? Member extends Primitive
        ? never
        : Subtype<Member, Test, TypeFor<Test>>
      : Member
    : never
  : never;

// `never[]` fits any member that an array of something could, such as `Iterable<string>`.
type Subtype<Member, Test, Type> = Type extends Member
  ? Type
  : Test extends 'array'
    ? never[] extends Member
      ? Member & Type
      : never
    : never;

// A class that is related to no member may still share a subclass with one.
type Unrelated<Union, Class> = Class extends unknown
  ? [Sometimes<Union, Class>] extends [never]
    ? Exclude<Union, Primitive> & TypeFor<Class>
    : never
  : never;

type Verdicts<Member, Possible, Certain> = Member extends unknown
  ? Verdict<Member, TypeFor<Certain>, Always<Member, Certain>, Sometimes<Member, Possible>>
  : never;
