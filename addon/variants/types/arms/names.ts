// The names of the arms of `match`, and of the components of `<RenderVariant>`.

import type { Finite, Printable } from '../tags/literals.ts';
import type { TagOf } from '../tags/tag-of.ts';

/**
 * The name of a tag's arm. A tag that is branded or has no name gives `string`, which no arms can
 * cover. `NameOf<0 | null>` is `'0' | 'null'`.
 */
export type NameOf<Tag> = Tag extends object ? string : Tag extends Printable ? `${Tag}` : string;

/** The names that a union needs. `TagNames<boolean, 'type'>` is `'true' | 'false'`. */
export type TagNames<Union, Key extends string> = NameOf<TagOf<Union, Key>>;

/** The names that are no tags. `Exclude<'a' | 'else', Reserved>` is `'a'`. */
export type Reserved = 'by' | 'else';

// Beside an `else` it could never be chosen, and `<RenderVariant>` has its block instead.
/**
 * The name of the arm for a tag that the type lacks, where there may be one.
 * `UnforeseenName<{ a: 1 }, 'arm'> | UnforeseenName<{ else: 1 }, 'arm'>` is `'unforeseen'`.
 */
export type UnforeseenName<Arms, Noun> = Noun extends 'arm'
  ? 'else' extends SureNamesIn<Arms>
    ? never
    : 'unforeseen'
  : never;

/** The names given, without Glint's marker, which is a symbol. `NamesIn<{ 0: 1 }>` is `'0'`. */
export type NamesIn<Arms> = `${Extract<keyof Arms, string | number>}`;

/** The names that are sure to be there. `SureNamesIn<{ a: 1; b?: 2 }>` is `'a'`. */
export type SureNamesIn<Arms> = Exclude<Finite<NamesIn<Arms>>, OptionalNames<Arms>>;

type OptionalNames<Arms> =
  Arms extends Required<Arms>
    ? never
    : NamesIn<{ [Name in keyof Arms as Arms extends Record<Name, unknown> ? never : Name]: 0 }>;
