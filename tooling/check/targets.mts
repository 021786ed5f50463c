// Whether a chain's ending is on its subject's tag, or on the object that holds the tag.

import type TS from 'typescript';

import type { Chain } from '../chains/read-chains.mjs';
import type { Test } from '../chains/read-test.mjs';
import { sourceOf, type Value } from '../chains/template.mjs';
import { literal, ownerOf, pathToTag } from '../chains/write-test.mjs';
import type { TypedTemplate } from './templates.mjs';
import { hasTag, isPresent, type Finding } from './verdicts.mjs';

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

/** The tags of each object that the test's tag may be read from. */
export function tagsByMember(template: TypedTemplate, test: Test): Value[][] {
  const { tagTypes } = template;
  const { type, key } = ownerIn(template, test) ?? {};
  const members = type
    ? tagTypes.membersOf(type).filter((member) => tagTypes.isObject(member))
    : [];
  const tags = members.map((member) => tagTypes.tagsOf(member, key));
  return tags.every((own) => own !== undefined) ? tags : [];
}

function ownerIn(
  template: TypedTemplate,
  test: Test,
): { path: string; key: string; type: TS.Type | undefined } | undefined {
  const { path, key } = test;
  if (typeof key === 'string' && template.types?.mayBeObject(path))
    return { path: sourceOf(template, path), key, type: template.typeAt(path) };

  const split = ownerOf(template, path);
  return split && { path: split.owner, key: split.key, type: template.ownerTypeAt(path) };
}

/** A union of objects is used up by its tests. Of one object type, only the tag is. */
export function targetsFor({ template, test, subject, all }: Finding, { links }: Chain): Target[] {
  const owner = ownerIn(template, test);
  const absent = all.filter((tag) => !isPresent(tag));
  const onTag = { path: subject, by: '', absent };
  if (!owner?.type) return [onTag];

  const members = tagsByMember(template, test);
  const ownAbsent = template.tagTypes
    .tagsOf(owner.type, owner.key)
    ?.filter((tag) => !isPresent(tag))
    .sort();
  const by = owner.key === 'type' ? '' : ` by=${literal(template, test, owner.key)}`;
  const onOwner = { path: owner.path, by, absent: ownAbsent ?? absent, tagPath: subject };

  const isSplit = (own: Value[]): boolean =>
    links.filter((link) => own.some((tag) => hasTag(link.test, tag))).length > 1;
  const isUnion = members.length > 1 || (test.by && !pathToTag(template, test));
  return isUnion && !members.some(isSplit) ? [onOwner, onTag] : [onTag, onOwner];
}
