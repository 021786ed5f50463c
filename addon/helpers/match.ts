import { getComponentTemplate } from '@ember/component';

import { armFor, reportMissingArm, type Arms } from '../variants/arms.ts';
import { tagOf, type TagOptions } from '../variants/tag.ts';
import type { MatchArms, MatchResult, MatchSubject } from '../variants/types/match.ts';

/**
 * The arm that the value's tag names. Every tag needs an arm, unless there is an `else`.
 *
 * Only that arm is evaluated. If it is a function, it is called with the narrowed value.
 *
 * ```hbs
 * {{match shape by="kind" circle=this.circleArea square=this.squareArea else=0}}
 * ```
 */
export default function match<
  Union,
  const Given,
  Key extends string = 'type',
  Names extends PropertyKey = never,
>(value: MatchSubject<Union, Given>, arms: MatchArms<Union, Given, Key, Names>): MatchResult<Given>;

export default function match(value: unknown, given?: unknown): unknown {
  // SAFETY: the signature above admits only an object. Ember omits it when there are no arms.
  const arms = (given ?? {}) as Arms & TagOptions;
  const tag = tagOf(value, arms.by);
  const name = armFor(tag, arms);
  if (name === undefined) return reportMissingArm(tag, arms);

  const arm = arms[name];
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
