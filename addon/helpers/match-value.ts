import { chooseArm } from '../variants/arms.ts';
import type { ChosenArm, MatchArms, MatchSubject } from '../variants/types/arms/match.ts';
import type { Anything } from '../variants/types/tags/tag-of.ts';

/**
 * As `match`, but gives the arm as it is, even a function.
 *
 * ```hbs
 * <button {{on "click" (match-value @mode edit=this.save view=this.open)}}>…</button>
 * ```
 */
export default function matchValue<
  Union extends Anything,
  const Given,
  Key extends string = 'type',
  Names extends PropertyKey = never,
>(
  value: MatchSubject<Union, Given, false>,
  arms: MatchArms<Union, Given, Key, Names, false>,
): ChosenArm<Given>;

export default function matchValue(value: unknown, arms?: unknown): unknown {
  return chooseArm(value, arms);
}
