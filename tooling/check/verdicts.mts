// Judges a template's chains and tests by their types.

import {
  isPositive,
  readTemplate,
  type Chain,
  type Fact,
  type Link,
} from '../chains/read-chains.mjs';
import { RUN_TIME, type Test } from '../chains/read-test.mjs';
import { sourceOf, type Value } from '../chains/template.mjs';
import type { TypedTemplate } from './templates.mjs';

export type Verdict =
  'missing' | 'unknown-tag' | 'unguarded' | 'last-member' | 'fallback' | 'unlisted' | 'guarded';

export interface Finding {
  template: TypedTemplate;
  /** The test that it points at, which is a chain's first. */
  test: Test;
  chain: Chain | undefined;
  subject: string;
  verdict: Verdict;
  /** The missing, last or unknown tags. */
  tags: Value[];
  /** The subject's type, with `null` and `undefined`. */
  all: Value[];
}

export interface Judgement {
  findings: Finding[];
  /** The conditions that are in no chain. */
  lone: Link[];
}

export function isPresent(tag: unknown): boolean {
  return tag !== null && tag !== undefined;
}

export function hasTag({ tags }: Test, tag: Value): boolean {
  return tags.some(({ value }) => value === tag);
}

export function judge(template: TypedTemplate): Judgement {
  const { tests, chains } = readTemplate(template);

  // Along a chain the type narrows, so each test is held to the type that the first one sees.
  const firsts = new Map(
    chains.flatMap(({ links }) => links.map(({ test }) => [test, links[0].test])),
  );

  return {
    findings: [
      ...chains.map((chain) => judgeChain(template, chain)),
      ...tests.flatMap(({ test }) => unknownTags(template, test, firsts.get(test) ?? test)),
    ],
    lone: tests.flatMap(({ test, link }) => (link && !firsts.has(test) ? link : [])),
  };
}

/** The tags that an enclosing test leaves. */
export function possibleTags(all: Value[], { subject }: Test, facts: Fact[]): Value[] {
  const known = facts.filter(({ test }) => test.subject === subject && !hasRunTimeTag(test));
  return all.filter((tag) => known.every(({ test, isAmong }) => hasTag(test, tag) === isAmong));
}

function hasRunTimeTag({ tags }: Test): boolean {
  return tags.some(({ value }) => value === RUN_TIME);
}

function tagsOf({ typeAt, tagTypes }: TypedTemplate, { path, key }: Test): Value[] | undefined {
  const type = typeAt(path);
  const tags = type && key !== RUN_TIME ? tagTypes.tagsOf(type, key) : undefined;
  return tags?.some(isPresent)
    ? tags.sort((a, b) => String(a).localeCompare(String(b), 'en', { numeric: true }))
    : undefined;
}

function subjectOf(template: TypedTemplate, { path, key }: Test): string {
  const isOwner = typeof key === 'string' && template.types?.mayBeObject(path);
  return sourceOf(template, path) + (isOwner ? `.${key}` : '');
}

function unknownTags(template: TypedTemplate, test: Test, first: Test): Finding[] {
  const all = tagsOf(template, first);
  const tags = test.tags.flatMap(({ value }) =>
    value === RUN_TIME || !isPresent(value) || all?.includes(value) ? [] : [value],
  );
  if (!all || tags.length === 0) return [];

  return [
    {
      template,
      test,
      chain: undefined,
      subject: subjectOf(template, first),
      verdict: 'unknown-tag',
      tags,
      all,
    },
  ];
}

function judgeChain(template: TypedTemplate, chain: Chain): Finding {
  const [{ test }] = chain.links;
  const all = tagsOf(template, test);
  const [verdict, tags = []]: [Verdict, Value[]?] = chain.isGuarded
    ? ['guarded']
    : all
      ? verdictOn(chain, all)
      : ['unlisted'];

  return {
    template,
    test,
    chain,
    subject: subjectOf(template, test),
    verdict,
    tags,
    all: all ?? [],
  };
}

function verdictOn({ links, isMixed, otherwise }: Chain, all: Value[]): [Verdict, Value[]?] {
  if (isMixed || links.some(({ test }) => hasRunTimeTag(test))) return ['fallback'];

  let left = possibleTags(all, links[0].test, links[0].facts).filter(isPresent);
  // What is taken by a branch that would take a new tag too: the else, or a negated test's.
  let unnamed: Value[] | undefined;

  for (const link of links) {
    const taken = left.filter((tag) => hasTag(link.test, tag) === isPositive(link));
    if (!isPositive(link)) unnamed ??= taken;
    left = left.filter((tag) => !taken.includes(tag));
  }

  if (!otherwise && left.length > 0) return ['missing', left];
  if (unnamed)
    return unnamed.length === 1 && left.length === 0 ? ['last-member', unnamed] : ['fallback'];
  return left.length === 0
    ? ['unguarded']
    : left.length === 1
      ? ['last-member', left]
      : ['fallback'];
}
