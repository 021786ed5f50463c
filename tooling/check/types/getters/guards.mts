// Asks the compiler whether a call is a type guard, and which members of a union fit it.

import type TS from 'typescript';

import { isPresent, type Value } from '../../../templates/template.mjs';
import { inOrder } from '../tag-types.mjs';
import type { Member, TagSet } from '../typed-template.mjs';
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

/** The value that a call is a guard of, and the type that it proves. */
export function guardIn({ ts, checker }: Terms, { call }: Term): [Term, TS.Type] | undefined {
  if (!call) return undefined;

  // To resolve a call is slow, and most functions can be ruled out without that.
  const declared = call.callee.types().flatMap((type) => type.getCallSignatures());
  if (!declared.some((one) => checker.getTypePredicateOfSignature(one))) return undefined;

  const signature = checker.getResolvedSignature(call.node);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  let subject: Term | undefined;
  if (predicate?.kind === ts.TypePredicateKind.This) subject = call.callee.owner;
  if (predicate?.kind === ts.TypePredicateKind.Identifier)
    subject = call.args[predicate.parameterIndex]?.();
  return subject && predicate?.type && [subject, predicate.type];
}

export function unionOf(terms: Terms, { types, declaredTypes = types }: Term): Union {
  const { ts, checker, tagTypes } = terms;
  const narrowed = types();
  const declared = declaredTypes().length > 1 ? declaredTypes() : narrowed;
  const key = keyOf(terms, declared);
  const plain = tagTypes.tagsOf(declared, key);
  if (plain.isUntyped) return { key, tagsByMember: new Map(), type: plain };

  const names = new Map(plain.names);
  const members = new Map<Value, Member>();
  const printed = declared.map((one) => checker.typeToString(one));
  const tagsByMember = new Map<TS.Type, Value[]>();
  for (const [index, member] of declared.entries()) {
    const own = tagTypes.tagsOf([member], key);
    const isNamesake = printed.filter((one) => one === printed[index]).length > 1;
    const { UseFullyQualifiedType, NoTruncation } = ts.TypeFormatFlags;
    const flags = isNamesake ? UseFullyQualifiedType | NoTruncation : undefined;
    const name = tagTypes.textOf(member, flags);
    if (own.isOpen) names.set(name, name);

    const tags = own.isOpen ? [name] : own.tags;
    const keys = tagTypes.isObject(member) ? member.getProperties().map((one) => one.name) : [];
    for (const tag of keys.length > 0 || own.isOpen ? tags : []) members.set(tag, { name, keys });
    tagsByMember.set(member, tags);
  }

  // A guard leaves `Film & object` of `Film`.
  const isLeft = (member: TS.Type): boolean =>
    narrowed.some((one) =>
      declared.includes(one) ? one === member : checker.isTypeAssignableTo(one, member),
    );
  const tags = declared.filter(isLeft).flatMap((member) => tagsByMember.get(member) ?? []);
  const type = { ...plain, tags: inOrder(tags), names, members, isOpen: false, isVague: false };
  return { key, tagsByMember, type };
}

/** The tags of the members that are sure to pass a guard, and of those that may. The rest fail. */
export function fitting(
  terms: Terms,
  { tagsByMember, type }: Union,
  proved: TS.Type,
): { sure: Value[]; unsure: Value[] } {
  const { ts, checker, tagTypes } = terms;
  const members = [...tagsByMember.keys()];
  const fits = (a: TS.Type, b: TS.Type): boolean => checker.isTypeAssignableTo(a, b);
  const sure = proved.flags & ts.TypeFlags.Any ? [] : members.filter((one) => fits(one, proved));

  const gone = members.filter(
    (one) => !tagsByMember.get(one)?.every((tag) => type.tags.includes(tag)),
  );

  const unsure = tagTypes.membersOf(proved).flatMap((part) => {
    // A value of one member is not taken for a value of another, though it may have all its
    // fields, or be of a subclass of both.
    if (sure.some((one) => fits(part, one) && fits(one, part))) return [];
    if (gone.some((one) => fits(part, one) && !sure.includes(one))) return [];

    // As the compiler does, take a member to lack what it does not declare, unless all members lack it.
    const possible = members.filter((one) => fits(part, one) || mayOverlap(terms, one, part));
    const keys = part.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    const likely = possible.filter(
      (one) => fits(part, one) || keys.every(({ name }) => one.getProperty(name)),
    );
    return likely.length > 0 ? likely : possible;
  });

  const tagsOf = (some: TS.Type[]): Value[] =>
    inOrder(some.flatMap((one) => tagsByMember.get(one) ?? []));
  return { sure: tagsOf(sure), unsure: tagsOf(unsure.filter((one) => !sure.includes(one))) };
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

/** The property at which each object has tags of its own. `type` comes first, as for the helpers. */
function keyOf({ tagTypes }: Terms, members: TS.Type[]): string | undefined {
  const objects = members.filter((one) => tagTypes.isObject(one));
  const keys = objects.length > 1 ? (objects[0]?.getProperties() ?? []) : [];
  return ['type', ...keys.map(({ name }) => name)].find((key) => {
    const own = objects.map((one) => tagTypes.tagsOf([one], key));
    const tags = own.flatMap((one) => one.tags.filter(isPresent));
    const isTagged = own.length > 1 && own.every((one) => !one.isOpen && one.tags.some(isPresent));
    return isTagged && new Set(tags).size === tags.length;
  });
}
