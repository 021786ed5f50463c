// The errors that Glint would give for a script.

import type { Range } from '../chains/edits.mjs';
import { positionIn } from './files.mjs';
import type { Mapping, Span } from './glint/adapter.mjs';
import type { Project } from './project.mjs';

export interface GlintError {
  /** The same before and after an edit elsewhere. */
  id: string;
  message: string;
}

export interface Directive {
  range: Range;
  isUsed: boolean;
}

export interface Errors {
  /** Those that no comment silences. */
  errors: GlintError[];
  /** Each `@glint-expect-error` in the file. */
  expected: Directive[];
}

const DIRECTIVE =
  /\{\{~?!(?:--\s*@glint-(ignore|expect-error)[^]*?--|\s*@glint-(ignore|expect-error)[^]*?)~?\}\}/g;

export function errorsIn(project: Project, script: string, file: string): Errors {
  const { program, ts } = project;
  const source = program.getSourceFile(script);
  const { spans = [], errors: faults = [] } = project.transformOf(script) ?? {};

  // A directive speaks for the line after it.
  const text = project.files.text(file);
  const directives = [...text.matchAll(DIRECTIVE)].map(
    ({ 0: comment, 1: long, 2: short, index }) => ({
      range: [index, index + comment.length] satisfies Range,
      line: positionIn(text, index + comment.length).line + 1,
      isExpected: (long ?? short) === 'expect-error',
      isUsed: false,
    }),
  );

  const errors = faults.map(({ message }) => ({ id: message, message }));
  for (const { code, start = 0, length = 0, messageText } of source
    ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    : []) {
    const line = lineOf(spans, start, start + length);
    const directive = directives.find((one) => one.line === line);

    if (directive) directive.isUsed = true;
    else {
      const [message = ''] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
      errors.push({
        id: `${code} ${source?.text.slice(start, start + Math.min(length, 40))}`,
        message,
      });
    }
  }

  // Glint 2 has a `@ts-expect-error` stand for each directive, which TypeScript finds unused.
  return {
    errors: errors.filter(({ id }) => !id.startsWith('2578 // @ts-expect-error expect-error')),
    expected: directives.filter(({ isExpected }) => isExpected),
  };
}

/** The first error that `after` has and `before` had not. */
export function addedError(before: GlintError[], after: GlintError[]): GlintError | undefined {
  const known = before.map(({ id }) => id);
  return after.find(({ id }) => !known.includes(id) || !known.splice(known.indexOf(id), 1));
}

/** The line of the template that a range of TypeScript came from. */
function lineOf(spans: Span[], start: number, end: number): number | undefined {
  for (const { mapping, transformedStart, originalStart, originalFile } of spans) {
    const holds = ({ transformedRange: range }: Mapping): boolean =>
      transformedStart + range.start <= start && end <= transformedStart + range.end;
    const narrowest = (outer: Mapping): Mapping => {
      const inner = outer.children.find(holds);
      return inner ? narrowest(inner) : outer;
    };

    if (holds(mapping))
      return positionIn(
        originalFile.contents,
        originalStart + narrowest(mapping).originalRange.start,
      ).line;
  }
  return undefined;
}
