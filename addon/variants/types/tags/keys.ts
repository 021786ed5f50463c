// Whether a `by=` key holds a union's tags, and which keys do.

import type { WhileGeneric } from './generic.ts';
import type { OneValue } from './literals.ts';
import type { RankedList } from './sentences.ts';
import type { Primitive, TagOf, TagOfEach } from './tag-of.ts';

type PresentTag = NonNullable<Primitive>;

/** The key that named arguments select. `KeyIn<{ by: 'kind' }> | KeyIn<{}>` is `'kind' | 'type'`. */
export type KeyIn<Options> = 'by' extends keyof Options ? OrDefault<Options['by']> : 'type';

type OrDefault<By> = By extends string ? By : 'type';

/** The keys at which no object holds a tag. `WrongKeys<Shape, 'type' | 'kind'>` is `'kind'`. */
export type WrongKeys<Union, Key extends string> = Key extends unknown
  ? string extends Key
    ? Key
    : [TagOf<Union, Key>] extends [PresentTag]
      ? never
      : [Union] extends [Primitive]
        ? never
        : true extends HoldsTag<Exclude<Union, Primitive>, Key>
          ? never
          : Key
  : never;

// A key that is declared as `undefined` holds a tag. An optional object does not.
type HoldsTag<Member, Key extends string> = Member extends unknown
  ? IsTag<TagOfEach<Member, Key, never>>
  : never;

type IsTag<Value, All = Value> = Value extends PresentTag
  ? true
  : unknown extends Value
    ? true
    : [All] extends [null | undefined]
      ? true
      : false;

/** What `by=` is checked against. `KeyParameter<Shape, 'tpye'>` is `'type'`. */
export type KeyParameter<Union, Key extends string> = [WrongKeys<Union, Key>] extends [never]
  ? Key
  : OrNoKeys<Union, UsableKeys<Union>> | WhileGeneric<TagOf<Union, Key>, Key>;

/**
 * For a call with no `by=` on a union with no `type`.
 * `KeyNeeded<{ role: 'admin' }>` is `'No member has a type tag. Set by to one of: role'`.
 */
export type KeyNeeded<Union, Keys extends string = UsableKeys<Union> & string> = OrNoKeys<
  Union,
  `No member has a type tag. Set by to one of: ${RankedList<ByDepth<Keys>>}`
>;

type OrNoKeys<Union, Advice> = [UsableKeys<Union>] extends [never]
  ? 'No property of this value holds a tag. Use has-key or is-type.'
  : Advice;

type ByDepth<Keys> = [
  Exclude<Keys, `${string}.${string}`>,
  Exclude<Keys, `${string}.${string}.${string}`>,
  Keys,
];

// The keys that tell the members apart. Failing that, those that hold a literal, or else any tag.
type UsableKeys<Union, Literal extends string = PathsTo<Union, 'literals'> & string> = OrElse<
  Discriminants<Exclude<Union, Primitive>, Literal>,
  OrElse<Literal, PathsTo<Union, 'any'>>
>;

type OrElse<Keys, Others> = [Keys] extends [never] ? Others : Keys;

// The keys at which every member has literals alone, and that tell some member from another.
type Discriminants<Union, Key extends string, Member = Union> = Key extends unknown
  ? [NoLiterals<TagOf<Union, Key>>] extends [never]
    ? Member extends unknown
      ? TagOf<Union, Key> extends TagOf<Member, Key>
        ? never
        : Key
      : never
    : never
  : never;

type NoLiterals<Tag> = Tag extends undefined ? Tag : [OneValue<Tag>] extends [never] ? Tag : never;

// The search stops three levels down, since a type may be recursive.
type PathsTo<Owner, Wanted, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? never
  : Owner extends Primitive | readonly unknown[] | ((...args: never) => unknown)
    ? never
    : {
        [Key in keyof Owner & string]:
          | PathEnd<Extract<Owner[Key], PresentTag>, Wanted, Key>
          | `${Key}.${PathsTo<Owner[Key], Wanted, [...Depth, Key]>}`;
      }[keyof Owner & string];

type PathEnd<Tag, Wanted, Key> = Tag extends unknown
  ? [Wanted, OneValue<Tag>] extends ['literals', never]
    ? never
    : Key
  : never;
