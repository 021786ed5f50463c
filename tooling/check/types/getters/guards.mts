// Asks the compiler whether a call is a type guard, and which members of a union fit it.

import type TS from 'typescript';

import { isPresent, type Value } from '../../../templates/template.mjs';
import { literalsOf, type Member, type TagSet } from '../tag-set.mjs';
import { sortedTags } from '../tag-types.mjs';
import { ancestryOf, extendsClass, isClass } from './classes.mjs';
import type { Term, Terms } from './terms.mjs';

/** A union as a guard sees it. Where its members have no tag, each stands for one, under its name. */
export interface Union {
  /** The property whose tags tell the members apart, if one does. */
  key: string | undefined;
  /** The tags of each member that was declared. */
  tagsByMember: Map<TS.Type, Value[]>;
  /** Those of the members that are left where it is read. */
  type: TagSet;
}

export interface Guard {
  guarded: Term;
  proved: TS.Type;
  /** For our `is-type`, the classes that it is given. */
  classes: TS.Type[] | undefined;
}

export function guardIn({ ts, checker, tagTypes }: Terms, { call }: Term): Guard | undefined {
  if (!call) return undefined;

  // To resolve a call is slow, and most functions can be ruled out without that.
  const declared = call.callee.types().flatMap((type) => type.getCallSignatures());
  if (!declared.some((one) => checker.getTypePredicateOfSignature(one))) return undefined;

  const signature = checker.getResolvedSignature(call.node);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  let guarded: Term | undefined;
  if (predicate?.kind === ts.TypePredicateKind.This) guarded = call.callee.owner;
  if (predicate?.kind === ts.TypePredicateKind.Identifier)
    guarded = call.args[predicate.parameterIndex]?.();

  const file = signature?.declaration?.getSourceFile().fileName ?? '';
  const isOurs = file.endsWith('/declarations/helpers/is-type.d.ts');
  const classes = (isOurs ? call.args.slice(1) : undefined)
    ?.flatMap((test) => test().types())
    .flatMap((type) => (type.getProperty('prototype') ? tagTypes.read(type, 'prototype') : []));
  return guarded && predicate?.type && { guarded, proved: predicate.type, classes };
}

export function unionOf(terms: Terms, { types, declaredTypes = types }: Term): Union {
  const { checker, tagTypes } = terms;
  const narrowed = types();
  const declared = declaredTypes().length > 1 ? declaredTypes() : narrowed;
  const key = keyOf(terms, declared);
  const plain = tagTypes.tagsOf(declared, key);
  if (plain.isUntyped) return { key, tagsByMember: new Map(), type: plain };

  const names = new Map(plain.names);
  const members = new Map<Value, Member>();
  const identities = tagTypes.names.identify(declared);
  const tagsByMember = new Map<TS.Type, Value[]>();
  for (const [index, member] of declared.entries()) {
    const own = tagTypes.tagsOf([member], key);
    const identity = identities[index] ?? { name: '' };
    const { name } = identity;
    if (own.hasNonLiteral) names.set(name, name);

    const tags = own.hasNonLiteral ? [name] : own.tags;
    const keys = tagTypes.isObject(member) ? member.getProperties().map((one) => one.name) : [];
    const bases = ancestryOf(terms, member).map((one) => one.name);
    const known = { ...identity, keys, bases, isClass: isClass(terms, member) };
    for (const tag of keys.length > 0 || own.hasNonLiteral ? tags : []) members.set(tag, known);
    tagsByMember.set(member, tags);
  }

  // A guard leaves `Film & object` of `Film`.
  const isLeft = (member: TS.Type): boolean =>
    narrowed.some((one) =>
      declared.includes(one) ? one === member : checker.isTypeAssignableTo(one, member),
    );
  const tags = declared.filter(isLeft).flatMap((member) => tagsByMember.get(member) ?? []);
  const type = {
    ...plain,
    tags: sortedTags(tags),
    patterns: [],
    names,
    members,
    hasNonLiteral: false,
    isVague: false,
  };
  return { key, tagsByMember, type };
}

/** The members that are sure to pass a guard, and those that may. The rest fail. */
export function fitting(
  terms: Terms,
  { tagsByMember, type }: Union,
  { proved, classes: given }: Guard,
): { sure: TS.Type[]; unsure: TS.Type[] } {
  const { ts, checker, tagTypes } = terms;
  const members = [...tagsByMember.keys()];
  const fits = (a: TS.Type, b: TS.Type): boolean => checker.isTypeAssignableTo(a, b);
  const fit = proved.flags & ts.TypeFlags.Any ? [] : members.filter((one) => fits(one, proved));
  const gone = members.filter(
    (one) => !tagsByMember.get(one)?.every((tag) => type.tags.includes(tag)),
  );

  const parts = tagTypes.membersOf(proved);
  const overlapping = parts.flatMap((part) => {
    // A value of one member is not taken for a value of another, though it may have all its
    // fields, or be of a subclass of both.
    if (fit.some((one) => fits(part, one) && fits(one, part))) return [];
    if (gone.some((one) => fits(part, one) && !fit.includes(one))) return [];

    // As the compiler does, take a member to lack what it does not declare, unless all members lack it.
    const possible = members.filter((one) => fits(part, one) || mayOverlap(terms, one, part));
    const keys = part.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    const likely = possible.filter(
      (one) => fits(part, one) || keys.every(({ name }) => one.getProperty(name)),
    );
    return likely.length > 0 ? likely : possible;
  });

  // To have the shape of a class proves nothing. Under `is-type`, a class that is no kin of it fails.
  const classes = given ?? parts.filter((part) => isClass(terms, part));
  const sure = members.filter((one) =>
    classes.some((base) => extendsClass(terms, one, base))
      ? given || fit.includes(one)
      : fit.includes(one) && !(tagTypes.isObject(one) && classes.some((base) => fits(one, base))),
  );
  const mayPass = (one: TS.Type): boolean =>
    !given || !isClass(terms, one) || given.some((heir) => extendsClass(terms, heir, one));
  const unsure = [...fit, ...overlapping].filter((one) => !sure.includes(one) && mayPass(one));
  return { sure, unsure };
}

/**
 * The fields that a guard narrows in a member. `x is Row & { item: { body: string } }` narrows `item`
 * and `item.body`. The search stops three levels down, since a type may be recursive.
 */
export function fieldsNarrowed(
  terms: Terms,
  member: TS.Type,
  proved: TS.Type,
  depth = 3,
): string[] {
  const { checker, tagTypes } = terms;
  const objectsIn = (types: TS.Type[]): TS.Type[] => types.filter((one) => tagTypes.isObject(one));

  return proved.getProperties().flatMap(({ name }) => {
    const [declared, kept] = [tagTypes.read(member, name), tagTypes.read(proved, name)];
    const isRuledOut = (one: TS.Type): boolean =>
      tagTypes.tagsOf([one]).tags.every(isPresent) &&
      !kept.some((other) => checker.isTypeAssignableTo(one, other));
    if (!declared.some(isRuledOut)) return [];

    // A field that is a union of objects is a subject itself, and its members' fields are their own.
    const [owner, ...others] = objectsIn(declared);
    if (!owner || others.length > 0 || depth === 1) return [name];

    const inner = objectsIn(kept).flatMap((one) => fieldsNarrowed(terms, owner, one, depth - 1));
    return [name, ...inner.map((key) => `${name}.${key}`)];
  });
}

/** Whether two types are objects, and no property that both have rules out a value of both. */
function mayOverlap({ checker, tagTypes }: Terms, a: TS.Type, b: TS.Type): boolean {
  const overlap = (one: TS.Type, other: TS.Type): boolean =>
    checker.isTypeAssignableTo(one, other) ||
    checker.isTypeAssignableTo(other, one) ||
    (tagTypes.isObject(one) && tagTypes.isObject(other));
  const agreeOn = ({ name }: TS.Symbol): boolean =>
    !a.getProperty(name) ||
    tagTypes.read(a, name).some((one) => tagTypes.read(b, name).some((two) => overlap(one, two)));
  return tagTypes.isObject(a) && tagTypes.isObject(b) && b.getProperties().every(agreeOn);
}

/**
 * The property that tells which object a value is. One with several values in a member holds that
 * member's own states, unless it is the `type` of plain data, which the helpers take for its tag.
 */
function keyOf(terms: Terms, members: TS.Type[]): string | undefined {
  const { tagTypes } = terms;
  const objects = members.filter((one) => tagTypes.isObject(one));
  const keys = objects.length > 1 ? (objects[0]?.getProperties() ?? []) : [];
  return ['type', ...keys.map(({ name }) => name)].find((key) => {
    const own = objects.map((one) => tagTypes.tagsOf([one], key));
    const literals = own.map((one) => literalsOf(one).filter(isPresent));
    const tags = literals.flat();
    const isTagged =
      own.length > 1 &&
      !own.some(({ hasNonLiteral }) => hasNonLiteral) &&
      literals.every((some) => some.length > 0);
    const mayHaveSeveral = key === 'type' && !objects.some((one) => isClass(terms, one));
    const isOneEach = mayHaveSeveral || tags.length === own.length;
    return isTagged && isOneEach && new Set(tags).size === tags.length;
  });
}
