import type { Finite } from '../tags/literals.ts';
import type { TagOfEach } from '../tags/tag-of.ts';
import type { Variant } from '../tags/variant.ts';
import type { NameOf, Reserved, TagNames } from './names.ts';

/**
 * The value that the arm `Name` receives, where `Sure` names all the arms.
 * `ArmValue<Shape, 'type', 'circle' | 'else', 'else'>` is `Square`.
 */
export type ArmValue<Union, Key extends string, Sure, Name> = Name extends 'else'
  ? MembersLeft<Union, Key, Exclude<Sure, Reserved>>
  : Variant<MembersNamed<Union, Key, NameOf<Name>>, TagsNamed<NameOf<Name>>, Key>;

// Looks the members up in a table that is built once. To filter the union for each arm would cost
// the square of its size. A tag such as `string` has no one row, and is the exception.
type MembersNamed<Union, Key extends string, Name extends string> = [TagNames<Union, Key>] extends [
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
type MembersLeft<Member, Key extends string, Names> = Member extends unknown
  ? Variant<Member, TagsLeft<TagOfEach<Member, Key>, Names>, Key>
  : never;

type TagsLeft<Tag, Names> = Tag extends unknown ? (NameOf<Tag> extends Names ? never : Tag) : never;
