// What becomes of each tag at one decision. It is said once for each, and every list is read off that.

import type { Value } from '../../templates/template.mjs';

export type Fate =
  /** A condition above the decision keeps it out. */
  | { kind: 'turned-away' }
  /** A test or an arm names it. It may still end in the else, if that test is only part of a condition. */
  | { kind: 'tested'; mayEndInElse: boolean }
  /** It needs no branch: the name that is built from it is a component, or a guard is sure of it. */
  | { kind: 'settled' }
  /** A comment names it, which counts as a branch. */
  | { kind: 'accepted'; isHandledNearby: boolean }
  /** Nothing here names it: "m" and "l", if the decision tests "s" alone. */
  | {
      kind: 'left';
      /** The branch of a negated test counts as an else. */
      mayEndInElse: boolean;
      /** Whether a block beside the decision takes it, or a test in its else names it. */
      isHandledNearby: boolean;
      /** Whether a test, an arm or a comment anywhere else in the template names it. */
      isNamedElsewhere: boolean;
    };

export class TagFates {
  readonly #fates: ReadonlyMap<Value, Fate>;

  constructor(fates: Iterable<readonly [Value, Fate]>) {
    this.#fates = new Map(fates);
  }

  /** Whether the subject has a tag. */
  has(tag: Value): boolean {
    return this.#fates.has(tag);
  }

  get all(): Value[] {
    return [...this.#fates.keys()];
  }

  get arriving(): Value[] {
    return this.#where(({ kind }) => kind !== 'turned-away');
  }

  get inElse(): Value[] {
    return this.#where((fate) => 'mayEndInElse' in fate && fate.mayEndInElse);
  }

  get left(): Value[] {
    return this.#where(({ kind }) => kind === 'left');
  }

  /** Those that are left, and that nothing nearby handles. */
  get unhandled(): Value[] {
    return this.#where((fate) => fate.kind === 'left' && !fate.isHandledNearby);
  }

  /** Those that are left, and that the whole template never names. */
  get neverNamed(): Value[] {
    return this.#where((fate) => fate.kind === 'left' && !fate.isNamedElsewhere);
  }

  /** Those that would be unhandled, but for a comment. */
  get needingComment(): Value[] {
    return this.#where((fate) => fate.kind === 'accepted' && !fate.isHandledNearby);
  }

  /** The same fates, for the tags that each has become. */
  map(successorsOf: (tag: Value) => Value[]): TagFates {
    return new TagFates(
      [...this.#fates].flatMap(([old, fate]) =>
        successorsOf(old).map((tag) => [tag, fate] as const),
      ),
    );
  }

  #where(fits: (fate: Fate) => boolean): Value[] {
    return [...this.#fates].filter(([, fate]) => fits(fate)).map(([tag]) => tag);
  }
}
