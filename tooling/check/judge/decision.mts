// A place that chooses by a subject. `--since` compares each with what it was.

import type { Value } from '../../templates/template.mjs';
import type { Member } from '../types/tag-set.mjs';
import type { Need, TestFinding, Wording } from './finding.mjs';
import type { Site } from './site.mjs';
import type { Surroundings } from './surroundings.mjs';
import type { TagFates } from './tag-fates.mjs';

export interface Decision {
  /** That of its first test. */
  site: Site;
  /** For a condition that reads its subject and cannot be worked out, how the template writes it. */
  unreadable: string | undefined;
  /** Whether it chooses by building a name from the tag, and has no tests. */
  buildsName: boolean;
  /** Its source, less white space. */
  markup: string;
  wording: Wording;

  /** The tags of its subject, and what becomes of each. */
  tags: TagFates;
  /** Where a guard or a table of numbers tests the subject, the member that each tag stands for. */
  members: ReadonlyMap<Value, Member>;
  /** What its tests name, in order, even the tags that the subject lacks. A built name has those with a component. */
  named: Value[];

  /** An else that asserts is none, since no tag is meant for it. */
  hasElse: boolean;
  /** Whether the branch of a negated test may take a new tag. */
  hasNegatedBranch: boolean;
  /** Whether it has two or more conditions, which are not just decorations for a few tags. */
  isChain: boolean;
  /** Whether the template spells out each of its tests, so that none is a getter or a guard. */
  isWritten: boolean;
  needs: Need | undefined;

  /** What is found at its tests without `--since`. */
  findings: TestFinding[];
  /** The template's decisions by the same subject, itself too. */
  peers: Decision[];
  surroundings: Surroundings;
}
