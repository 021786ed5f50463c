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

/**
 * `Fallback` names the arm for a tag that the type lacks. Beside an `else` it could never be chosen.
 * `UsableFallback<{ a: 1 }, 'x'> | UsableFallback<{ else: 1 }, 'y'>` is `'x'`.
 */
export type UsableFallback<Arms, Fallback> = 'else' extends SureNamesIn<Arms> ? never : Fallback;

/** The names given, without Glint's marker, which is a symbol. `NamesIn<{ 0: 1 }>` is `'0'`. */
export type NamesIn<Arms> = `${Extract<keyof Arms, string | number>}`;

/** The names that are sure to be there. `SureNamesIn<{ a: 1; b?: 2 }>` is `'a'`. */
export type SureNamesIn<Arms> = Exclude<Finite<NamesIn<Arms>>, OptionalNames<Arms>>;

type OptionalNames<Arms> =
  Arms extends Required<Arms>
    ? never
    : NamesIn<{ [Name in keyof Arms as Arms extends Record<Name, unknown> ? never : Name]: 0 }>;
