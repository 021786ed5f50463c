// The tags of a type, as the judge is given them.

import { isPresent, type Value } from '../../templates/template.mjs';

export interface TagSet {
  /** The literals, with `null` and `undefined`. */
  tags: Value[];
  /** The literals that only leave room for later members, such as `"%other"`. They are not in `tags`. */
  placeholders: Value[];
  /** The tags that stand for many strings, such as `data-${string}`. They are not in `tags` either. */
  patterns: string[];
  /** `Gear.Top` for 2, where that is a member of an enum. */
  names: ReadonlyMap<Value, string>;
  /** For the subject of a guard, the member that each tag stands for. */
  members?: ReadonlyMap<Value, Member>;
  /** Whether there is a member that is no literal, such as `string`. With the placeholders, that is its open part. */
  hasNonLiteral: boolean;
  /** Whether it may be what is left of a type that was lost: `any`, `string`, or an object with no tag. */
  isVague: boolean;
  /** Whether it is `any` or `unknown`. */
  isUntyped: boolean;
  admits: (tag: Value) => boolean;
  /** The type, as TypeScript writes it. */
  print: () => string;
}

/** What a member of a union is known by, once it has been edited or renamed. */
export interface Member {
  name: string;
  keys: string[];
  /** For a named type, the same in every commit that declares it in one place, whatever namesakes it has. */
  id?: string | undefined;
  /** Its name, less the module that tells it from a namesake. */
  shortName?: string;
  /** The names of the classes and interfaces that it is or extends. */
  bases?: string[];
  isClass?: boolean;
}

/** All that a test may name: the tags, and the placeholders too. */
export function literalsOf({ tags, placeholders }: TagSet): Value[] {
  return [...tags, ...placeholders];
}

/** Whether the type itself says that a value may have none of its tags. */
export function hasOpenPart({ hasNonLiteral, placeholders }: TagSet): boolean {
  return hasNonLiteral || placeholders.length > 0;
}

export function isBoolean(type: TagSet): boolean {
  return !hasOpenPart(type) && type.tags.every((tag) => !isPresent(tag) || tag === !!tag);
}
