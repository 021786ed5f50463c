// What the command prints.

import { styleText } from 'node:util';

import { argumentsFor, literal } from '../chains/write-test.mjs';
import type { Test } from '../chains/read-test.mjs';
import { nameFor } from '../chains/names.mjs';
import type { Value } from '../chains/template.mjs';
import { positionIn, shown } from './files.mjs';
import type { Fixed } from './fix.mjs';
import type { Plan } from './plans.mjs';
import type { Survey } from './survey.mjs';
import type { Skipped, TypedTemplate } from './templates.mjs';
import { isPresent, type Finding } from './verdicts.mjs';

interface Place {
  file: string;
  line: number;
  column: number;
}

type Line = Place & { message: string; hint?: string | undefined };

export function toJson(surveys: Survey[]): string {
  const entries = surveys
    .flatMap(({ findings }) => findings)
    .map(({ template, test, subject, verdict, tags }) => ({
      ...placeOf(template, test),
      subject,
      verdict,
      tags,
    }));
  return JSON.stringify(entries.sort(byPlace), null, 2);
}

export function toText(surveys: Survey[], verbose: boolean, fixed: Fixed | undefined): string {
  const all = <Key extends keyof Survey>(key: Key): Survey[Key][number][] =>
    surveys.flatMap((survey): Survey[Key][number][] => survey[key]);
  const [findings, problems, plans, unchecked] = [
    all('findings'),
    all('problems'),
    all('plans'),
    all('unchecked'),
  ];
  const planOf = new Map(plans.map((plan) => [plan.finding, plan]));

  const chains = findings.filter(({ chain }) => chain);
  const unlisted = chains.filter(({ verdict }) => verdict === 'unlisted');
  const lines = [
    ...[...problems, ...(verbose ? unlisted : [])].map((finding) =>
      describe(finding, planOf.get(finding)),
    ),
    ...plans.flatMap(({ template, test, finding, obstacle }) =>
      !finding && obstacle ? { ...placeOf(template, test), message: obstacle } : [],
    ),
    ...(verbose ? unchecked.map((skipped) => explain(skipped, 'Not checked, since')) : []),
  ];

  const fixable = problems.filter((finding) => planOf.get(finding)?.ways.length).length;
  const fine = chains.length - unlisted.length - problems.filter(({ chain }) => chain).length;
  const more = verbose ? '' : ' (--verbose)';
  const broken = all('broken').length;
  const summary = [
    paint(
      problems.length > 0 ? 'red' : broken ? 'yellow' : 'green',
      problems.length > 0
        ? `${count(problems.length, 'problem')}, ${fixable} fixable.`
        : 'No problems.',
    ),
    `${count(all('read').length, 'template')}, ${count(chains.length, 'chain')}: ${fine} fine` +
      (unlisted.length > 0
        ? `, ${unlisted.length} over a type whose tags cannot be listed${more}.`
        : '.'),
    ...(unchecked.length > 0
      ? [`${count(unchecked.length, 'template')} that Glint does not check${more}.`]
      : []),
    ...(broken > 0 ? [`${count(broken, 'template')} that did not parse.`] : []),
  ];

  return [
    ...(lines.length > 0 ? [...lines.sort(byPlace).map(print), ''] : []),
    ...(fixed
      ? [
          `Guarded ${count(fixed.chains, 'chain')} and rewrote ${count(fixed.tests, 'lone test')}, in ${count(fixed.files, 'file')}.`,
        ]
      : []),
    summary.join(' '),
  ].join('\n');
}

/** The templates that do not parse, a line each. */
export function describeBroken(surveys: Survey[]): string[] {
  return surveys
    .flatMap(({ broken }) => broken.map((skipped) => explain(skipped, 'Does not parse:')))
    .sort(byPlace)
    .map(print);
}

function explain({ file, line, column, reason }: Skipped, lead: string): Line {
  return { file: shown(file), line, column, message: `${lead} ${reason.replace(/[.:]$/, '')}.` };
}

function describe(finding: Finding, plan: Plan | undefined): Line {
  const { template, test, subject, verdict, tags, all } = finding;
  const place = placeOf(template, test);
  const fixed = (message: string): Line => ({
    ...place,
    message: plan?.ways.length ? `${message} (--fix)` : message,
    hint: plan?.obstacle,
  });

  switch (verdict) {
    case 'missing':
      return {
        ...place,
        message: `No branch for ${list(tags)} of ${subject}.`,
        hint: `If that is on purpose, add ${emptyBranch(finding)}`,
      };
    case 'unknown-tag':
      return {
        ...place,
        message: `${subject} is never ${list(tags, ' or ')}. Its tags are ${list(all.filter(isPresent))}.`,
      };
    case 'unguarded':
      return fixed(`Covers every tag of ${subject}, but would miss a new one.`);
    case 'last-member':
      return fixed(
        `The else stands for ${list(tags)} of ${subject}, and would take a new tag too.`,
      );
    default:
      return {
        ...place,
        message: `The tags of ${subject} cannot be listed. Give it a union type.`,
      };
  }
}

function emptyBranch({ template, test, chain, tags }: Finding): string {
  const name = nameFor(template, test.locals, 'isVariant')?.name ?? 'is-variant';
  const call = `(${name} ${argumentsFor(
    template,
    test,
    tags.map((tag) => literal(template, test, tag)),
  )})`;
  return chain?.form === 'inline'
    ? `(if ${call} undefined)`
    : chain?.form === 'siblings'
      ? `{{#if ${call}}}{{/if}}`
      : `{{else if ${call}}}`;
}

function placeOf({ file, text, rangeOf }: TypedTemplate, { call }: Test): Place {
  return { file: shown(file), ...positionIn(text, rangeOf(call)[0]) };
}

function byPlace(a: Place, b: Place): number {
  return (
    Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column
  );
}

function print({ file, line, column, message, hint }: Line): string {
  return `${paint('cyan', `${file}:${line}:${column}`)}  ${message}${hint ? `\n  ${paint('dim', hint)}` : ''}`;
}

function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && !process.env.NO_COLOR ? styleText(style, text) : text;
}

function list(tags: Value[], separator = ', '): string {
  return tags.map((tag) => JSON.stringify(tag)).join(separator);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
