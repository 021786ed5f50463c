// All that the judge knows of an app.

import type TS from 'typescript';

import type { Subject, Table } from '../../templates/comparisons.mjs';
import type { GetterReader } from '../../templates/conditions.mjs';
import type { AST, PathTypes, Template, Value } from '../../templates/template.mjs';

export interface TypedTemplate extends Template {
  file: string;
  types: Types;
}

export interface Types extends PathTypes {
  tagsAt: (node: AST.Node) => TagSet;
  /** A subject's tags where it is written, or those of each item of a list. */
  tagsOf: (subject: Subject, isList?: boolean) => TagSet;
  /** The names of an object's properties. */
  keysAt: (path: AST.PathExpression) => string[];
  /** The constants of the object that a path ends in: those of `this.GEARS`, for `this.GEARS.Low`. */
  tableAt: (node: AST.Node) => Table;
  /** For each object that may hold a subject's tag, its tags there or at another key. */
  tagsByMember: (subject: Subject, key?: string) => TagSet[];
  /** The files that a subject's type has these tags from. */
  filesWith: (subject: Subject, tags: Value[]) => string[];
  /** The fault that may have cost a subject its type. It is a clause for "since…". */
  whyLost: (subject: Subject) => string | undefined;
  getters: GetterReader;
  /** As `getters`, and each call of a type guard is a test too. */
  gettersAndGuards: GetterReader;
}

export interface TagSet {
  /** The literals, with `null` and `undefined`. */
  tags: Value[];
  /** `Gear.Top` for 2, where that is a member of an enum. */
  names: ReadonlyMap<Value, string>;
  /** For the subject of a guard, the member that each tag stands for. */
  members?: ReadonlyMap<Value, Member>;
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

/** What a member of a union is known by, once it has been edited or renamed. */
export interface Member {
  name: string;
  keys: string[];
  /** The names of the classes and interfaces that it is or extends. */
  bases?: string[];
  isClass?: boolean;
}

/** A subject that only a getter or a guard names. Its `path` is theirs, in the template. */
export interface GetterSubject extends Subject {
  /** As the template would write it. */
  name: string;
  type: () => TagSet;
  node: TS.Node;
}

export function isInGetter(subject: Subject): subject is GetterSubject {
  return 'node' in subject;
}
