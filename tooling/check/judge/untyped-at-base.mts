// The decisions whose subject has a union today, and was `any` at the base. No member can be seen as
// new there. This goes by that effect alone, so it holds for causes that nobody has thought of.

import { canGainTag, type Decision } from './decision.mjs';
import type { Judgement } from './judge.mjs';

type Judgements = ReadonlyMap<string, Judgement>;

export interface UntypedAtBase {
  decision: Decision;
  /** What was `any`: its subject, or the getter that it goes by. */
  name: string;
}

/** `decisions` are among those of `now`. A file that is new may have them from any that has changed. */
export function untypedAtBase(
  before: Judgements,
  now: Judgements,
  decisions: Decision[],
  hasChanged: (file: string) => boolean,
): UntypedAtBase[] {
  const changed = [...new Set([...before.keys(), ...now.keys()])].filter(hasChanged);

  return decisions.filter(canGainTag).flatMap((decision) => {
    const { file } = decision.site;
    const files = before.has(file) ? [file] : changed;
    const usesIn = (side: Judgements): string[] =>
      files.flatMap((one) => side.get(one)?.untypedUsesFor(decision) ?? []);

    // What is `any` today as well is something else, with the same name or the same tags.
    const then = usesIn(before);
    const today = then.length > 0 ? usesIn(now) : [];
    const name = then.find((one) => countOf(one, then) > countOf(one, today));
    return name ? { decision, name } : [];
  });
}

function countOf(name: string, names: string[]): number {
  return names.filter((one) => one === name).length;
}
