// How the arms of `match` and the components of `<RenderVariant>` line up with a union's members.

import type { Printable } from './messages.ts';
import type { IsEndless } from './narrowing.ts';
import type { TagOf, TagOfEach } from './tag-of.ts';
import type { Variant } from './variant.ts';

/** The name of a tag's arm. A tag that is branded or has no name gives `string`, which no arms can cover. */
export type NameOf<Tag> = Tag extends object ? string : Tag extends Printable ? `${Tag}` : string;

/** The names of the arms that a union needs. */
export type TagNames<Union, Key extends string> = NameOf<TagOf<Union, Key>>;

/** The names that are not tags. */
export type Reserved = 'by' | 'else';

/** The names of the arms given. Glint's marker, a symbol, is not among them. */
export type NamesIn<Arms> = `${Extract<keyof Arms, string | number>}`;

/** The names of the arms that are sure to be there. */
export type SureNamesIn<Arms> = Exclude<Finite<NamesIn<Arms>>, Optional<Arms>>;

type Optional<Arms> =
  Arms extends Required<Arms>
    ? never
    : NamesIn<{ [Name in keyof Arms as Arms extends Record<Name, unknown> ? never : Name]: 0 }>;

/** The names less those that stand for endlessly many, such as `string`. */
export type Finite<Name> = Name extends string
  ? IsEndless<Name> extends true
    ? never
    : Name
  : never;

/** The value that the arm `Name` receives, where `Sure` names all the arms. */
export type ArmValue<Union, Key extends string, Sure, Name> = Name extends 'else'
  ? Leftover<Union, Key, Exclude<Sure, Reserved>>
  : Variant<Named<Union, Key, NameOf<Name>>, TagsNamed<NameOf<Name>>, Key>;

// Looks the members up in a table that is built once. To filter the union for each arm would cost
// the square of its size. A tag such as `string` has no one row, and is the exception.
type Named<Union, Key extends string, Name extends string> = [TagNames<Union, Key>] extends [
  Finite<TagNames<Union, Key>>,
]
  ? Extract<Row<Table<Union, Key>, Name>, Union>
  : Union;

// Not `keyof Rows`, which TypeScript would work out anew for each arm.
type Row<Rows, Name extends string> = Rows extends Record<Name, infer Members> ? Members : never;

type Table<Union, Key extends string> = {
  [Member in Union as NameOf<TagOfEach<Member, Key>>]: Member;
};

// The arm `0=` answers to both `'0'` and `0`.
type TagsNamed<Name> =
  | Name
  | (Name extends `${infer Tag extends number | boolean | null | undefined}` ? Tag : never)
  | (Name extends `${infer Tag extends bigint}` ? Tag : never);

// The members, cut down to the tags that have no arm.
type Leftover<Member, Key extends string, Names> = Member extends unknown
  ? Variant<Member, Unnamed<TagOfEach<Member, Key>, Names>, Key>
  : never;

type Unnamed<Tag, Names> = Tag extends unknown ? (NameOf<Tag> extends Names ? never : Tag) : never;
