// A conditional type is never evaluated for a type parameter such as `T extends Shape`. These types
// let a check fall back on the parameter's constraint.

import type { PlainTag, TagOfEach } from './tag-of.ts';

// TypeScript checks a write to an unresolved property against each branch that it could come from.
// So `[true] extends [WhileGeneric<T, true>] ? A : B` is `B` for a known type, and accepts what `A`
// does for a type parameter. That needs `NoInfer` here, where a tuple would otherwise do.
/** Accepts `Fallback` while `Type` is a type parameter. `WhileGeneric<Shape, true>` is `never`. */
export type WhileGeneric<Type, Fallback> = (NoInfer<Type> extends unknown
  ? { accepts: never }
  : { accepts: Fallback })['accepts'];

// The check sits in a parameter because there TypeScript reads it by its constraint, and in
// `hasOwnProperty` because every value has one.
/**
 * Fits every object and primitive when `Check` can only be `'ok'`, and none when it can be an object.
 * `Extract<Circle, OnlyIf<'ok'>> | Extract<Square, OnlyIf<object>>` is `Circle`.
 */
export interface OnlyIf<Check> {
  hasOwnProperty: (key: Check) => boolean;
}

// A write to a union's property may be of any member's type. `NoInfer` keeps `T | undefined` in one
// piece, or a tag would have to fit both halves.
/**
 * Accepts the tags that the constraints of a union's type parameters allow.
 * `AllowedTag<Shape, 'type'>` is `'circle' | 'square'`.
 */
export type AllowedTag<Union, Key extends string> =
  | BoxedTags<NoInfer<Union>, Key>['tag']
  | BoxedTags<NoInfer<Indexed<NonNullable<Union>, Key>>, Key>['tag']
  | PlainTag<TagOfEach<Union, Key>>;

type Indexed<Owner, Key> =
  | Owner[Key & keyof Owner]
  | (Key extends `${infer Head}.${infer Rest}` ? Indexed<Owner[Head & keyof Owner], Rest> : never);

type BoxedTags<Member, Key extends string> = Member extends unknown
  ? Boxed<TagOfEach<Member, Key>>
  : never;

type Boxed<Tag> = Tag extends unknown ? { tag: PlainTag<Tag> } : never;

// Where there is no such key it is `any`, which covers no tag, and which TypeScript leaves out of
// the constraint of a conditional type.
/**
 * A mapped type such as `Readonly<T>` has no constraint, but its properties do.
 * `IndexedTag<Circle, 'type'>` is `'circle'`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type IndexedTag<Union, Key> = [Key] extends [keyof Union] ? Union[Key] : any;
