// Where something is found, what it is about, and which comments cover it.

import { lists } from '../../templates/ignore-syntax.mjs';
import type { Ignore } from '../../templates/ignores.mjs';
import type { Value } from '../../templates/template.mjs';
import type { Place } from '../../templates/text.mjs';

export interface Site extends Place {
  subject: TestedSubject;
  comments: Ignore[];
  /** Whether one of those has no list of tags, and so accepts whatever is found here. */
  hasBareComment: boolean;
  /** The line above which a comment would cover it. There is none if its template opens on that line. */
  commentLine: number | undefined;
}

export interface TestedSubject {
  /** As a message names it. */
  text: string;
  /** As the template writes it, down to the tag: `@job.type`, or `@jobs` for the items of that list. */
  spelling: string;
  /** The path in the template that leads to it: `@job`, or the getter `@job.isDone`. */
  path: string;
  /** How to print each tag that is no plain literal: `Gear.Top` for 2. */
  names: ReadonlyMap<Value, string>;
  /** Such as `"%other"`. They are in its type, but are no tags. */
  placeholders: Value[];
  /** Whether it may have a tag that its type does not list, where that has `string` or the like. */
  admits: ((tag: Value) => boolean) | undefined;
  /** Whether its type comes through `as-known`, so that it may be open though it does not say so. */
  isAssumedKnown: () => boolean;
  /** The files that spell out these tags. */
  filesWith: (tags: Value[]) => string[];
}

/** A tag as messages and comments have it. */
export function printTag({ names }: TestedSubject, tag: Value): string {
  return names.get(tag) ?? JSON.stringify(tag);
}

/** Whether a comment that covers a site lists a tag. */
export function isListedAt({ subject, comments }: Site, tag: Value): boolean {
  return comments.some(({ tags }) => lists(tags, printTag(subject, tag)));
}

// A template is outlined both with and without its getters, so a comment is known by its line.
export function isCoveredBy({ comments }: Site, { line }: Ignore): boolean {
  return comments.some((one) => one.line === line);
}
