// Which of today's tags each tag of the base has become. A value alone does not say, since TypeScript
// numbers an enum afresh when a member is put in the middle, and prints an edited member differently.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';

type Likeness = (old: Value, tag: Value) => boolean;

/** A decision of the base, with each of its tags as a decision of today has it. */
export function restated(was: Decision, is: Decision): Decision {
  if (was.finding.names.size + was.members.size === 0) return was;

  const successors = successorsOf(was, is);
  const restate = (tags: Value[]): Value[] => tags.flatMap((tag) => successors.get(tag) ?? [tag]);
  const names = [
    ...[...was.members].map(([old, { name }]) => [former(old), name] as const),
    ...[...was.finding.names].map(([old, name]) => [restate([old])[0], name] as const),
  ];

  return {
    ...was,
    finding: { ...was.finding, names: new Map(names) },
    findings: was.findings.map((one) => ({ ...one, tags: restate(one.tags) })),
    tags: restate(was.tags),
    arriving: restate(was.arriving),
    named: restate(was.named),
    left: restate(was.left),
    inElse: restate(was.inElse),
    unnamed: restate(was.unnamed),
  };
}

/** What a member that is gone is known by, where another has its number now. */
export function former(tag: Value): string {
  return `former ${tag}`;
}

function successorsOf(was: Decision, is: Decision): Map<Value, Value[]> {
  // The compiler hands out numbers, so one under a new name may be another member.
  const hasSameValue: Likeness = (old, tag) =>
    old === tag && !(typeof tag === 'number' && nameOf(was, old) && nameOf(is, tag));
  const hasSameName: Likeness = (old, tag) => {
    const name = nameOf(was, old);
    return name !== undefined && name === nameOf(is, tag);
  };
  const isUntouched: Likeness = (old, tag) => old === tag && hasSameName(old, tag);
  const hasSameKeys: Likeness = (old, tag) =>
    keysOf(was, old).length > 0 && String(keysOf(was, old)) === String(keysOf(is, tag));

  // `{ author }` is the member that became `{ author; pages }`, if no other had an author.
  const keepsOwnKey: Likeness = (old, tag) => {
    const shared = was.tags.flatMap((one) => (one === old ? [] : keysOf(was, one)));
    return keysOf(was, old).some((key) => !shared.includes(key) && keysOf(is, tag).includes(key));
  };

  // `Shape` may have become all of its subclasses, and `string` its literals.
  const isSubtype: Likeness = (old, tag) => {
    const [from, to] = [was.members.get(old), is.members.get(tag)];
    if (!from || from.name !== old) return false;
    if (!to) return typeof tag === old;
    const hasKeys = from.keys.length > 0 && from.keys.every((key) => to.keys.includes(key));
    return from.isClass ? to.bases?.includes(from.bases?.[0] ?? '') === true : hasKeys;
  };

  const successors = new Map<Value, Value[]>();
  let free = is.tags;
  const clues = [isUntouched, hasSameName, hasSameValue, isSubtype, hasSameKeys, keepsOwnKey];
  for (const isLike of clues) {
    for (const old of was.tags.filter((one) => !successors.has(one))) {
      const alike = free.filter((one) => isLike(old, one));
      const tags = isLike === isSubtype ? alike : alike.slice(0, 1);
      if (tags.length > 0) successors.set(old, tags);
      free = free.filter((one) => !tags.includes(one));
    }
  }

  for (const old of was.tags)
    if (!successors.has(old) && is.tags.includes(old)) successors.set(old, [former(old)]);
  return successors;
}

/** `Top` for `Gear.Top`, since the enum itself may have been renamed. */
function nameOf({ finding, members }: Decision, tag: Value): string | undefined {
  return finding.names.get(tag)?.replace(/^\w+\./, '') ?? members.get(tag)?.name;
}

function keysOf({ members }: Decision, tag: Value): string[] {
  return members.get(tag)?.keys ?? [];
}
