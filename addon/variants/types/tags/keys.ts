// Whether a `by=` key can tell a union's members apart, and which keys can.

import type { WhileGeneric } from './generic.ts';
import type { List } from './messages.ts';
import type { Single } from './narrowing.ts';
import type { Primitive, TagOf } from './tag-of.ts';

type TagValue = string | number | bigint | boolean | symbol;

/** Those of `Key` at which no object in the union holds a tag. */
export type WrongKeys<Union, Key extends string> = Key extends unknown
  ? string extends Key
    ? Key
    : [Union] extends [object]
      ? Tagless<TagOf<Union, Key>, Key>
      : [Union] extends [Primitive]
        ? never
        : Tagless<TagOf<Exclude<Union, Primitive>, Key>, Key>
  : never;

type Tagless<Tags, Key> = [Tags] extends [never]
  ? never
  : [Tags] extends [TagValue]
    ? never
    : unknown extends Tags
      ? never
      : [Extract<Tags, TagValue>] extends [never]
        ? Key
        : never;

// The keys that would work: those that hold literals or, failing that, any that hold a tag.
type UsableKeys<Union> = [PathsTo<Union, 'literals'>] extends [never]
  ? PathsTo<Union, 'any'>
  : PathsTo<Union, 'literals'>;

// The search stops three levels down, since a type may be recursive.
type PathsTo<Owner, Wanted, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? never
  : Owner extends Primitive | ((...args: never) => unknown)
    ? never
    : Owner extends readonly unknown[]
      ? never
      : {
          [Key in keyof Owner & string]:
            | PathEnd<Extract<Owner[Key], TagValue>, Wanted, Key>
            | `${Key}.${PathsTo<Owner[Key], Wanted, [...Depth, Key]>}`;
        }[keyof Owner & string];

type PathEnd<Tag, Wanted, Key> = Tag extends unknown
  ? [Wanted, Single<Tag>] extends ['literals', never]
    ? never
    : Key
  : never;

/** What `by=` is checked against. */
export type KeyParameter<Union, Key extends string> = [WrongKeys<Union, Key>] extends [never]
  ? Key
  : ExpectedKey<Union> | WhileGeneric<Union, Key>;

type ExpectedKey<Union> = [UsableKeys<Union>] extends [never]
  ? 'No property of this value holds a tag. Use has-key or is-type.'
  : UsableKeys<Union>;

/** For a call with no `by=` on a union with no `type`. */
export type KeyNeeded<Union> = [UsableKeys<Union>] extends [never]
  ? ExpectedKey<Union>
  : `No member has a type tag. Set by to one of: ${List<UsableKeys<Union>>}`;
