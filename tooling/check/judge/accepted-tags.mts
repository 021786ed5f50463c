// What the ignore comments above a finding accept of it.

import type { TestFinding, RawFinding } from './finding.mjs';
import { isListedAt } from './site.mjs';

/** A finding with only the tags that no comment lists. If that leaves none, it is accepted. */
export function lessAccepted(found: RawFinding): TestFinding {
  const finding = { ...found, isAccepted: found.hasBareComment };
  if (!('tags' in finding)) return finding;

  const tags = finding.tags.filter((tag) => !isListedAt(finding, tag));
  return tags.length > 0 ? { ...finding, tags } : { ...finding, isAccepted: true };
}
