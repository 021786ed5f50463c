import { getComponentTemplate } from '@ember/component';

import { chooseArm } from '../variants/arms.ts';
import type { ChosenArm, MatchArms, MatchSubject, ResultOf } from '../variants/types/arms/match.ts';
import type { Anything } from '../variants/types/tags/tag-of.ts';

/**
 * The arm that the value's tag names. Every tag needs an arm, unless there is an `else`. An arm
 * named `unforeseen` takes a tag that the type does not list, and excuses none that it does.
 *
 * Only that arm is evaluated. If it is a function, it is called with the narrowed value. To
 * choose a handler, a modifier or a helper, use `match-value`.
 *
 * ```hbs
 * {{match shape by="kind" circle=this.circleArea square=this.squareArea else=0}}
 * ```
 *
 * In a script, the arms are an object:
 *
 * ```ts
 * match(shape, { by: 'kind', circle: (circle) => 2 * circle.radius, else: 0 });
 * ```
 */
export default function match<
  Union extends Anything,
  const Given,
  Key extends string = 'type',
  Names extends PropertyKey = never,
>(
  value: MatchSubject<Union, Given, true>,
  arms: MatchArms<Union, Given, Key, Names, true>,
): ResultOf<ChosenArm<Given>>;

export default function match(value: unknown, arms?: unknown): unknown {
  const arm = chooseArm(value, arms);
  return isCallback(arm) ? arm(value) : arm;
}

// A class is a function too, but a call would throw. A component may have been compiled to ES5,
// and a method may be named `class`, but has no prototype.
function isCallback(arm: unknown): arm is (value: unknown) => unknown {
  return (
    typeof arm === 'function' &&
    !getComponentTemplate(arm) &&
    !(arm.prototype && /^class\b/.test(Function.prototype.toString.call(arm)))
  );
}
