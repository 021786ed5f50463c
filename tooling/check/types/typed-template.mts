// All that the judge knows of an app.

import type { Subject } from '../../templates/comparisons.mjs';
import type { AST, PathTypes, Template, Value } from '../../templates/template.mjs';

export interface TypedTemplate extends Template {
  file: string;
  types: Types;
}

export interface Types extends PathTypes {
  /** The tags of a value, or of each item of a list. An object has its own at `key`, if one is given. */
  tagsAt: (node: AST.Node, key?: string, isList?: boolean) => TagSet;
  /** The names of an object's properties. */
  keysAt: (path: AST.PathExpression) => string[];
  /** For each object that may hold a subject's tag, its tags there or at another key. */
  tagsByMember: (subject: Subject, key?: string) => TagSet[];
  /** What the getter or method at a path reads, given the spelling of the path's owner. */
  readsOf: (path: AST.PathExpression, owner: string) => Read[];
  /** The files that a subject's type has these tags from. */
  filesWith: (subject: Subject, tags: Value[]) => string[];
  /** The fault that may have cost a value its type, or its tag at `key`. It is a clause for "since…". */
  whyLost: (node: AST.Node, key?: string) => string | undefined;
}

export interface TagSet {
  /** The literals, with `null` and `undefined`. */
  tags: Value[];
  /** `Gear.Top` for 2, where that is a member of an enum. */
  names: ReadonlyMap<Value, string>;
  /** Whether there is a member that is no literal, such as `string`. */
  isOpen: boolean;
  /** Whether it may be what is left of a type that was lost: `any`, `string`, or an object with no tag. */
  isVague: boolean;
  /** Whether it is `any` or `unknown`. */
  isUntyped: boolean;
  admits: (tag: Value) => boolean;
  /** The type, as TypeScript writes it. */
  print: () => string;
}

export interface Read {
  path: string;
  /** Whether the value goes on to code that may read any part of it. */
  isHandedOn: boolean;
}
