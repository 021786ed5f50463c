// Which of today's tags each tag of the base has become. A value alone does not say, since TypeScript
// numbers an enum afresh when a member is put in the middle, and prints an edited member differently.

import type { Value } from '../../templates/template.mjs';
import type { Decision } from './decisions.mjs';

type Likeness = (old: Value, tag: Value) => boolean;

/** A decision of the base, with each of its tags as a decision of today has it. */
export function restated(was: Decision, is: Decision): Decision {
  if (was.finding.names.size + was.members.size === 0) return was;

  const successors = successorsOf(was, is);
  const restate = (tags: Value[]): Value[] =>
    tags.map((tag) => (successors.has(tag) ? successors.get(tag) : tag));
  const names = [...was.finding.names].map(([tag, name]) => [successors.get(tag), name] as const);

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

function successorsOf(was: Decision, is: Decision): Map<Value, Value> {
  const hasSameValue: Likeness = (old, tag) => old === tag;
  const hasSameName: Likeness = (old, tag) => {
    const name = nameOf(was, old);
    return name !== undefined && name === nameOf(is, tag);
  };
  const isUntouched: Likeness = (old, tag) => hasSameValue(old, tag) && hasSameName(old, tag);
  const hasSameKeys: Likeness = (old, tag) =>
    keysOf(was, old).length > 0 && String(keysOf(was, old)) === String(keysOf(is, tag));

  // `{ author }` is the member that became `{ author; pages }`, if no other had an author.
  const keepsOwnKey: Likeness = (old, tag) => {
    const shared = was.tags.flatMap((one) => (one === old ? [] : keysOf(was, one)));
    return keysOf(was, old).some((key) => !shared.includes(key) && keysOf(is, tag).includes(key));
  };

  const successors = new Map<Value, Value>();
  const free = new Set(is.tags);
  for (const isLike of [isUntouched, hasSameName, hasSameValue, hasSameKeys, keepsOwnKey]) {
    for (const old of was.tags.filter((one) => !successors.has(one))) {
      const tag = [...free].find((one) => isLike(old, one));
      if (free.delete(tag)) successors.set(old, tag);
    }
  }

  // The number of a member that is gone may be another's now.
  for (const old of was.tags)
    if (!successors.has(old) && is.tags.includes(old)) successors.set(old, `former ${old}`);
  return new Map(was.tags.map((old) => [old, successors.get(old) ?? old]));
}

/** `Top` for `Gear.Top`, since the enum itself may have been renamed. */
function nameOf({ finding, members }: Decision, tag: Value): string | undefined {
  return finding.names.get(tag)?.replace(/^\w+\./, '') ?? members.get(tag)?.name;
}

function keysOf({ members }: Decision, tag: Value): string[] {
  return members.get(tag)?.keys ?? [];
}
