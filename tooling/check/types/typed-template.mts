// All that the judge knows of an app.

import type TS from 'typescript';

import type { Subject } from '../../templates/comparisons.mjs';
import { isPresent, type Template, type Value } from '../../templates/template.mjs';
import type { TemplateTypes } from './template-types.mjs';

export interface TypedTemplate extends Template {
  file: string;
  types: TemplateTypes;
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

export function isBoolean({ isOpen, tags }: TagSet): boolean {
  return !isOpen && tags.every((tag) => !isPresent(tag) || tag === !!tag);
}

export function isInGetter(subject: Subject): subject is GetterSubject {
  return 'node' in subject;
}
