// The conditions in, beside and above a decision, any of which may handle a tag without naming it.

import type { Choice } from '../../templates/chains.mjs';
import { answer, leavesOf, passes, type Leaf } from '../../templates/conditions.mjs';
import type { Link } from '../../templates/outline.mjs';
import { owns } from '../../templates/scopes.mjs';
import { sourceOf, type Value } from '../../templates/template.mjs';
import { contains, oneLine } from '../../templates/text.mjs';
import { isInGetter } from '../types/getter-subject.mjs';
import type { FoundDecision } from './find-decisions.mjs';
import type { TemplateContext } from './template-context.mjs';
import { isInDoubt, readsSubject, readsSubjectOf } from './unreadable-conditions.mjs';

/** A part of such a condition: `@flag`, in `{{else if @flag}}`. */
interface ConditionPart {
  /** As the template writes it. */
  text: string;
  /** The same for the part once it has moved, as from `this.isOn` in .hbs to `@isOn` in .gts. */
  key: string;
  /** Whether it may go either way for a tag, and so could give that tag a branch. */
  mayTake: (tag: Value) => boolean;
  /** Whether it stands in the chain itself, and reads the subject in code that cannot be worked out. */
  isUnreadableTest: () => boolean;
}

/** To look into these costs the compiler time, so it is done only for a decision that a new tag reaches. */
export interface Surroundings {
  /**
   * Whether code that cannot be worked out may have handled a tag for the decision. In
   * `{{#unless this.isOdd}}`, round a getter's test or a built name, `isOdd` may keep the new tag out.
   * A test that the template spells out is believed all the same.
   */
  isInDoubt: () => boolean;
  parts: () => ConditionPart[];
}

export function surroundingsOf(context: TemplateContext, found: FoundDecision): Surroundings {
  const parts = (): ConditionPart[] => partsAround(context, found);
  switch (found.kind) {
    case 'tests': {
      const hasDoubt = (choice: Choice): boolean => isInDoubt(context, choice);
      return { parts, isInDoubt: () => !found.isWritten && found.choices.some(hasDoubt) };
    }
    case 'unreadable':
      return { parts, isInDoubt: () => false };
    case 'built-name': {
      const reads = (leaf: Leaf): boolean => readsSubject(context, found.name, leaf);
      return { parts, isInDoubt: () => found.path.flatMap(leavesOf).some(reads) };
    }
    default:
      return found satisfies never;
  }
}

/** The condition that may handle one of these tags: one that was gained, or an unreadable test. */
export function possibleHandler(
  before: Surroundings,
  now: Surroundings,
  tags: Value[],
): string | undefined {
  const [partsBefore, partsNow] = [before.parts(), now.parts()];
  const countIn = (parts: ConditionPart[], { key }: ConditionPart): number =>
    parts.filter((one) => one.key === key).length;
  const isGained = (part: ConditionPart): boolean =>
    countIn(partsNow, part) > countIn(partsBefore, part);

  const handler = partsNow.find(
    (part) => tags.some(part.mayTake) && (isGained(part) || part.isUnreadableTest()),
  );
  return handler?.text;
}

function partsAround(context: TemplateContext, found: FoundDecision): ConditionPart[] {
  const { template, outline } = context;
  const { subject, whole, path } = found;
  const { choices, hasElse } = found.kind === 'tests' ? found : { choices: [], hasElse: false };
  const own = choices.flatMap(({ links }) => links);
  const beside = hasElse ? [] : choices.flatMap(({ run }) => run.siblings);
  const above = path.flatMap(({ link }) => link ?? []);
  const isInside = ({ node }: Link): boolean =>
    whole.some((one) => contains(template.rangeOf(one), template.rangeOf(node)));
  const links = [
    ...outline.runs.flatMap((run) => run.links).filter(isInside),
    ...beside.flatMap((run) => run.links),
    ...above,
  ];

  // Where sibling blocks make up the decision, one more of them stands in it.
  const isWithin = (link: Link): boolean =>
    isInside(link) || (choices.length > 1 && !above.includes(link));
  const reads = (leaf: Leaf): boolean =>
    choices.some((choice) => readsSubjectOf(context, choice, leaf));

  return [...new Set(links)].flatMap((link) =>
    leavesOf(link.condition).map((leaf): ConditionPart => {
      const { id } = leaf.kind === 'test' ? leaf.test.subject : leaf;
      const tags = leaf.kind === 'test' ? leaf.test.tags : [];
      const spelling = [id, ...new Set(tags.map(({ node }) => sourceOf(template, node)))].join();
      const isHidden = leaf.kind === 'test' && isInGetter(leaf.test.subject) && !leaf.test.guard;
      return {
        text: oneLine(sourceOf(template, leaf.kind === 'test' ? leaf.test.call : leaf.node)),
        key: spelling.replace(/ \d+:\d+|\b(this|args)\.|[\s@"'-]/g, '').toLowerCase(),
        mayTake: (tag) =>
          passes(link.path, { subject, tag }) &&
          answer(leaf, { subject, tag }) === 'maybe' &&
          (isWithin(link) || reads(leaf)),
        isUnreadableTest: () =>
          own.includes(link) &&
          (id === subject.id ? isHidden : owns(subject.id, id) || reads(leaf)),
      };
    }),
  );
}
