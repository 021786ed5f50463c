// Compares what was found in a file with what was found in it at the base.

import type { Coverage, Finding, Judgement } from './finding.mjs';

/** Today's findings, with those that the base had marked as old, and one for each subject with new tags. */
export function compare(before: Judgement, now: Judgement): Finding[] {
  const news = [...pairSubjects(before.coverage, now.coverage)].flatMap(([is, was]) =>
    newTag(was, is),
  );
  const unclaimed = before.findings.filter(({ ignoredAt }) => ignoredAt === undefined);

  const others = now.findings.flatMap((finding) => {
    const { verdict, subject, tags, line } = finding;
    if (verdict === 'unused-ignore' && news.some(({ ignoredAt }) => ignoredAt === line)) return [];
    if (finding.ignoredAt !== undefined) return { ...finding, isOld: true };

    // A new tag is reported once, and does not make an old problem a new one.
    const related = news.filter((one) => one.subject === subject);
    const own = tags.filter((tag) => !related.some((one) => one.tags.includes(tag)));
    if (tags.length > 0 && own.length === 0) return related.some(isProblem) ? [] : finding;

    const isSameKind = (old: Finding): boolean =>
      old.verdict === verdict &&
      old.weight === finding.weight &&
      own.every((tag) => old.tags.includes(tag));
    const isSame = (old: Finding): boolean => isSameKind(old) && old.subject === subject;
    const isRenamed = (old: Finding): boolean =>
      isSameKind(old) && !now.coverage.some((one) => one.subject === old.subject);

    const old = unclaimed.find(isSame) ?? unclaimed.find(isRenamed);
    if (old) unclaimed.splice(unclaimed.indexOf(old), 1);
    return { ...finding, isOld: old !== undefined };
  });
  return [...news, ...others];
}

function isProblem({ weight }: Finding): boolean {
  return weight === 'problem';
}

function newTag(was: Coverage, is: Coverage): Finding | [] {
  const gaps = is.gaps.filter(({ tag }) => !was.tags.includes(tag));
  const [first] = gaps;
  if (!first) return [];

  const [only, ...more] = was.gaps;
  const wasElse = only?.hasElse && more.length === 0;
  const isNote = (only && !wasElse) || (was.hasIgnore && first.finding.ignoredAt !== undefined);
  return {
    ...first.finding,
    verdict: 'new-tag',
    weight: isNote ? 'note' : 'problem',
    subject: is.subject,
    tags: gaps.map(({ tag }) => tag),
    names: new Map([...was.names, ...is.names]),
    isChain: false,
    others: wasElse && first.hasElse ? [only.tag] : [],
  };
}

/** From each subject of today to the one that it was. The surest pairs are made first. */
function pairSubjects(before: Coverage[], now: Coverage[]): Map<Coverage, Coverage> {
  const named = (all: Coverage[], { subject }: Coverage): Coverage[] =>
    all.filter((one) => one.subject === subject);
  const rankIn = (all: Coverage[], one: Coverage): string =>
    `${one.subject} ${named(all, one).indexOf(one)} of ${named(all, one).length}`;
  const kept = (was: Coverage, is: Coverage): number =>
    was.tags.filter((tag) => is.tags.includes(tag)).length;

  const rules: ((was: Coverage, is: Coverage) => boolean)[] = [
    (was, is) => kept(was, is) > 0 && rankIn(before, was) === rankIn(now, is),
    (was, is) => kept(was, is) === Math.max(was.tags.length, is.tags.length, 1),
    (was, is) => kept(was, is) > 0 && was.subject === is.subject,
    (was, is) => kept(was, is) === Math.max(was.tags.length, 1),
  ];

  const pairs = new Map<Coverage, Coverage>();
  const free = new Set(before);
  for (const rule of rules) {
    for (const is of now.filter((one) => !pairs.has(one))) {
      const was = [...free].find((one) => rule(one, is));
      if (!was) continue;
      pairs.set(is, was);
      free.delete(was);
    }
  }
  return pairs;
}
