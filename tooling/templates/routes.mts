// Follows one tag through the links of a choice.

import type { Choice } from './chains.mjs';
import { answer, FUTURE_TAG, passes, type Assumption } from './conditions.mjs';
import type { Link } from './outline.mjs';

export interface Route {
  /** Whether nothing is sure to turn it away before the first link. */
  arrives: boolean;
  /** The links with a test of the subject that may take it. Other conditions take no tag. */
  takers: Link[];
  /** The link that is sure to take it, if it gets that far. With none, it may reach the end. */
  stop: Link | undefined;
}

export function routeOf({ links, testing, test }: Choice, tag: Assumption['tag']): Route {
  const assumption: Assumption = { subject: test.subject, tag };
  const arrives = passes(links[0].path, assumption);
  const takers: Link[] = [];

  for (const link of arrives ? links : []) {
    const given = answer(link.condition, assumption);
    if (given !== 'no' && testing.includes(link)) takers.push(link);
    if (given === 'yes') return { arrives, takers, stop: link };
  }
  return { arrives, takers, stop: undefined };
}

/** Whether a tag gets to the end, and no test could have taken it. */
export function fallsThrough({ arrives, takers, stop }: Route): boolean {
  return arrives && !stop && takers.length === 0;
}

/** The links whose tests are sure to take any new tag, so that their branches stand in for an else. */
export function negatedLinks({ testing, test: { subject } }: Choice): Link[] {
  return testing.filter(
    ({ condition }) => answer(condition, { subject, tag: FUTURE_TAG }) === 'yes',
  );
}

/** Whether a tag may end in a branch that any new tag would too: the else, or a negated test's. */
export function meetsElse(choice: Choice, { arrives, stop }: Route): boolean {
  return stop ? negatedLinks(choice).includes(stop) : arrives && choice.end.otherwise !== undefined;
}
