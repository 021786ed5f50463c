// The types of `parseReactions`, for an app that has kinds of reaction of its own.

import type { NameOf } from '../variants/types/arms/names.ts';
import type { Finite } from '../variants/types/tags/literals.ts';
import type { Reaction } from './reaction.ts';

/** The objects that an input holds, or `object` if its type does not say. */
type ItemOf<Input> = unknown extends Input
  ? object
  : Input extends readonly (infer Item)[]
    ? unknown extends Item
      ? object
      : Extract<Item, object>
    : never;

/** The fields that parsing leaves as they came. `OtherFields<{ type: string; id: 1 }>` is `{ id: 1 }`. */
type OtherFields<Item> = [Item] extends [never]
  ? unknown
  : Item extends unknown
    ? OrUnknown<{ [Name in keyof Item as Exclude<Name, 'type' | 'detail'>]: Item[Name] }>
    : never;

type OrUnknown<Fields> = [keyof Fields] extends [never] ? unknown : Fields;

// A predicate's type must fit its parameter, and only `any` is sure to take a type not yet inferred.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Guarded<Guard> = Guard extends (item: any) => item is infer Kind ? Kind : never;

type TagIn<Kind> = Kind extends { type: infer Tag } ? Tag : never;

/** Any object. The second member is only there to type the parameter of an inline guard. */
export type GuardsByTag =
  object | Record<string, (item: { type: unknown; detail?: unknown }) => boolean>;

/** What each guard must be, or else a sentence that says what is wrong with it. */
export type Guards<Input, Given> = {
  [Tag in keyof Given]: Tag extends Reaction['type']
    ? 'Comment and Emoji are built in, and take no guard.'
    : NameOf<Tag> extends NameOf<TagIn<Guarded<Given[Tag]>>>
      ? (item: Candidate<ItemOf<Input>, TagIn<Guarded<Given[Tag]>>>) => boolean
      : `This must be a type guard for an item whose type is ${NameOf<Tag>}.`;
};

/** What a guard is given: an item of the input, with its tag spelt as the guard's is. */
type Candidate<Item, Tag> = Item extends unknown
  ? { [Name in keyof Item as Exclude<Name, 'type'>]: Item[Name] } & { type: Tag } & Record<
        string,
        unknown
      >
  : never;

/** Each kind, with the other fields of the items that it may have been parsed from. */
export type Parsed<Input, Given> = WithFields<
  Reaction | Guarded<Given[keyof Given]>,
  ItemOf<Input> | UnlistedItem<Input>
>;

// An `object` or an iterable may be an array too, and its type says nothing of that array's items.
type UnlistedItem<Input> = Input extends readonly unknown[]
  ? never
  : never[] extends Input
    ? object
    : never;

// An item that is typed as one kind does not become another, whether or not its own has a guard.
type WithFields<Kind, Item, Tags = TagIn<Kind>> = Kind extends unknown
  ? Kind &
      OtherFields<
        SourcesOf<TagIn<Kind>, OrAll<Exclude<Item, { type: Exclude<Tags, TagIn<Kind>> }>, Item>>
      >
  : never;

/** The items whose tag may be a spelling of this one, as `' gif '` is of `'Gif'`. Failing that, all. */
type SourcesOf<Tag, Item, All = Item> = OrAll<
  Item extends unknown
    ? [Spelling<Tag> & Spelling<OwnTag<Item>>] extends [never]
      ? never
      : Item
    : never,
  All
>;

// An item that declares no tag may have any.
type OwnTag<Item> = 'type' extends keyof Item ? Item['type'] : unknown;

type Spelling<Tag> = Tag extends unknown ? Tidied<NameOf<Tag>> : never;

// A name that stands for many, such as `string`, may be any spelling.
type Tidied<Name extends string> = [Finite<Name>] extends [never]
  ? string
  : Name extends ` ${infer Rest}`
    ? Tidied<Rest>
    : Name extends `${infer Rest} `
      ? Tidied<Rest>
      : Lowercase<Name>;

type OrAll<Some, All> = [Some] extends [never] ? All : Some;
