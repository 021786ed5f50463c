// The report for a person.

import { styleText } from 'node:util';

import { escaped } from '../../templates/text.mjs';
import { shown } from '../files/paths.mjs';
import { byPlace, isProblem, type Outcome, type Remark, type View } from './outcome.mjs';
import { remarksOf } from './remarks.mjs';
import { countsOf, describeFix, headlineOf } from './summary.mjs';

export function toText(outcome: Outcome, view: View): string {
  const { saved } = outcome;
  const lines = remarksOf(outcome, view)
    .sort((a, b) => byPlace(a.place, b.place))
    .flatMap((one) => [
      lineFor(one),
      ...(one.hints ?? []).map((hint) => `  ${paint('dim', inert(hint))}`),
    ]);

  return [
    ...(lines.length > 0 ? [...lines, ''] : []),
    ...(saved ? [describeFix(saved)] : []),
    [paint(colourOf(outcome), inert(headlineOf(outcome, view))), ...countsOf(outcome, view)].join(
      ' ',
    ),
  ].join('\n');
}

export function lineFor({ place, message, mark = '' }: Remark): string {
  if (!place) return inert(message);

  // A runner takes a line that starts with `::` for a command.
  const file = inert(shown(place.file)).replace(/^\s*::/, './$&');
  return `${paint('cyan', `${file}:${place.line}:${place.column}`)}  ${inert(message)}${mark}`;
}

/** With each control character spelt out, so that a tag or a file name cannot drive a terminal. */
export function inert(text: string): string {
  return text.replace(/\p{Cc}/gu, escaped);
}

function colourOf({ entries, failures }: Outcome): 'red' | 'yellow' | 'green' {
  if (entries.some(isProblem)) return 'red';
  return failures.length > 0 ? 'yellow' : 'green';
}

function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && !process.env.NO_COLOR ? styleText(style, text) : text;
}
