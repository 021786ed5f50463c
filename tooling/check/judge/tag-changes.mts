// Which of today's tags each tag of the base has become. A value alone does not say, since TypeScript
// numbers an enum afresh when a member is put in the middle, and prints an edited member differently.

import type { Value } from '../../templates/template.mjs';
import type { Member } from '../types/tag-set.mjs';
import type { Decision } from './decision.mjs';

type Likeness = (old: Value, tag: Value) => boolean;

/** A decision of the base, with each of its tags as a decision of today has it. */
export function restated(before: Decision, now: Decision): Decision {
  const { site, members } = before;
  if (site.subject.names.size + members.size === 0) return before;

  const successors = successorsOf(before, now);
  const restate = (old: Value): Value[] => successors.get(old) ?? [old];
  const names = new Map([
    ...[...members].map(([old, { name }]) => [former(old), name] as const),
    ...[...site.subject.names].map(([old, name]) => [restate(old)[0], name] as const),
  ]);

  const common = {
    site: { ...site, subject: { ...site.subject, names } },
    tags: before.tags.map(restate),
  };
  if (before.kind !== 'tests') return { ...before, ...common };

  return {
    ...before,
    ...common,
    findings: before.findings.map((one) =>
      'tags' in one ? { ...one, tags: one.tags.flatMap(restate) } : one,
    ),
    named: before.named.flatMap(restate),
  };
}

/** What a member that is gone is known by, where another has its number now. */
export function former(tag: Value): string {
  return `former ${tag}`;
}

function successorsOf(before: Decision, now: Decision): Map<Value, Value[]> {
  // The compiler hands out numbers, so one under a new name may be another member.
  const hasSameValue: Likeness = (old, tag) =>
    old === tag &&
    !(typeof tag === 'number' && memberNameOf(before, old) && memberNameOf(now, tag));
  const hasSame =
    (clueOf: (decision: Decision, tag: Value) => string | undefined): Likeness =>
    (old, tag) => {
      const clue = clueOf(before, old);
      return clue !== undefined && clue === clueOf(now, tag);
    };
  const hasSameName = hasSame(memberNameOf);

  // A member's name gains its module once it has a namesake, and the namesake may take the bare name.
  const hasSameDeclaration = hasSame((decision, tag) => typeNamedBy(decision, tag)?.id);
  const hasSameShortName = hasSame((decision, tag) => typeNamedBy(decision, tag)?.shortName);
  const wasMoved: Likeness = (old, tag) => hasSameShortName(old, tag) && hasSameKeys(old, tag);

  const isUntouched: Likeness = (old, tag) => old === tag && hasSameName(old, tag);
  const hasSameKeys: Likeness = (old, tag) =>
    keysOf(before, old).length > 0 && String(keysOf(before, old)) === String(keysOf(now, tag));

  // `{ author }` is the member that became `{ author; pages }`, if no other had an author.
  const keepsOwnKey: Likeness = (old, tag) => {
    const shared = before.tags.all.flatMap((one) => (one === old ? [] : keysOf(before, one)));
    return keysOf(before, old).some(
      (key) => !shared.includes(key) && keysOf(now, tag).includes(key),
    );
  };

  // `Shape` may have become all of its subclasses, and `string` its literals.
  const isSubtype: Likeness = (old, tag) => {
    const [from, to] = [typeNamedBy(before, old), now.members.get(tag)];
    if (!from) return false;
    if (!to) return typeof tag === old;
    const hasKeys = from.keys.length > 0 && from.keys.every((key) => to.keys.includes(key));
    return from.isClass ? to.bases?.includes(from.bases?.[0] ?? '') === true : hasKeys;
  };

  const successors = new Map<Value, Value[]>();
  let free = now.tags.all;
  const clues = [
    hasSameDeclaration,
    wasMoved,
    isUntouched,
    hasSameName,
    hasSameValue,
    hasSameShortName,
    isSubtype,
    hasSameKeys,
    keepsOwnKey,
  ];
  for (const isLike of clues) {
    for (const old of before.tags.all.filter((one) => !successors.has(one))) {
      const alike = free.filter((one) => isLike(old, one));
      const tags = isLike === isSubtype ? alike : alike.slice(0, 1);
      if (tags.length > 0) successors.set(old, tags);
      free = free.filter((one) => !tags.includes(one));
    }
  }

  for (const old of before.tags.all)
    if (!successors.has(old) && now.tags.has(old)) successors.set(old, [former(old)]);
  return successors;
}

/** `Top` for `Gear.Top`, since the enum itself may have been renamed. */
function memberNameOf({ site, members }: Decision, tag: Value): string | undefined {
  return site.subject.names.get(tag)?.replace(/^\w+\./, '') ?? members.get(tag)?.name;
}

/** The member that a tag is the name of, where the members have no tags of their own. */
function typeNamedBy({ members }: Decision, tag: Value): Member | undefined {
  const member = members.get(tag);
  return member?.name === tag ? member : undefined;
}

function keysOf({ members }: Decision, tag: Value): string[] {
  return members.get(tag)?.keys ?? [];
}
