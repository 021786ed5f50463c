import type TS from 'typescript';

import type { Subject } from '../../templates/comparisons.mjs';
import type { TagSet } from './tag-set.mjs';

/** A subject that only a getter or a guard names. Its `path` is theirs, in the template. */
export interface GetterSubject extends Subject {
  /** As the template would write it. */
  name: string;
  type: () => TagSet;
  node: TS.Node;
}

export function isInGetter(subject: Subject): subject is GetterSubject {
  return 'node' in subject;
}
