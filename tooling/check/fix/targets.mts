// Whether a chain's ending is on its subject's tag, or on the object that holds the tag.

import { literal, ownerOf, pathToTag } from '../../rewrites/spelling.mjs';
import type { Chain } from '../../templates/chains.mjs';
import { hasTag, type Test } from '../../templates/comparisons.mjs';
import type { Outline } from '../../templates/outline.mjs';
import { isPresent, sourceOf, type Value } from '../../templates/template.mjs';
import type { TestFinding } from '../judge/finding.mjs';
import type { TagSet } from '../types/tag-set.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';

/** A chain that a new tag would get past, and that is to be guarded. */
export interface OpenChain {
  template: TypedTemplate;
  outline: Outline;
  chain: Chain;
  finding: TestFinding;
  /** The subject's tags, at the first test. */
  type: TagSet;
  /** The conditions that are nothing but a test of the subject. */
  tests: Test[];
}

/** What the `assert-never` is on. */
export interface Target {
  path: string;
  /** ` by="…"`, or nothing. */
  by: string;
  /** The values of it that are no tag of a member. */
  absent: Value[];
  /** The path of the tag, which cannot be read once its owner is `never`. */
  tagPath?: string;
}

/** The tags of each object that a test's tag may be read from, if they can all be listed. */
export function tagsByMember({ types }: TypedTemplate, { subject }: Test): Value[][] {
  const members = types.tagsByMember(subject);
  return members.some(({ hasNonLiteral }) => hasNonLiteral) ? [] : members.map(({ tags }) => tags);
}

/** A union of objects is used up by its tests. Of one object type, only the tag is. */
export function targetsFor({
  template,
  chain,
  finding,
  type,
  tests,
}: OpenChain): [Target, ...Target[]] {
  const { test } = chain;
  const absentIn = ({ tags }: TagSet): Value[] => tags.filter((tag) => !isPresent(tag));
  const onTag = { path: finding.subject.text, by: '', absent: absentIn(type) };

  const { path, key } = test.subject;
  const isOwner = typeof key === 'string' && template.types.mayBeObject(path);
  const split = isOwner ? { owner: sourceOf(template, path), key } : ownerOf(template, path);
  const ownerTags = template.types.ownerTagsOf(test.subject);
  if (!split || !ownerTags) return [onTag];

  const by = split.key === 'type' ? '' : ` by=${literal(template, test, split.key)}`;
  const onOwner = {
    path: split.owner,
    by,
    absent: absentIn(ownerTags),
    tagPath: finding.subject.text,
  };

  const members = tagsByMember(template, test);
  const isSplit = (own: Value[]): boolean =>
    tests.filter((one) => own.some((tag) => hasTag(one, tag))).length > 1;
  const isUnion = members.length > 1 || (test.by && !pathToTag(template, test));
  return isUnion && !members.some(isSplit) ? [onOwner, onTag] : [onTag, onOwner];
}
