// The errors that Glint would give for a file.

import { directiveOf } from '../../templates/template.mjs';
import { Lines, locator, type Range } from '../../templates/text.mjs';
import { descendantsOf } from '../../templates/tree.mjs';
import { sourceOffsetOf, withOwnLineEnds } from '../program/offsets.mjs';
import type { Snapshot } from '../program/snapshot.mjs';

export interface GlintError {
  /** The same for errors of one kind. */
  code: number | string;
  message: string;
  offset: number;
  /** Whether a `@glint-ignore` or a `@glint-expect-error` hides it. */
  isSilenced: boolean;
}

export interface Errors {
  errors: GlintError[];
  /** Each `@glint-expect-error` in the file. */
  expected: { range: Range; isUsed: boolean }[];
}

// Glint 2 has a `@ts-expect-error` stand for each directive, which TypeScript finds unused.
const UNUSED_TS_EXPECT_ERROR = 2578;

export function errorsIn(snapshot: Snapshot, file: string): Errors {
  const { ts, disk } = snapshot.project;
  const { module, templates = [] } = snapshot.files.get(file) ?? {};
  const source = module && snapshot.program.getSourceFile(module.name);
  const text = disk.read(file) ?? '';
  const lines = new Lines(text);
  const inFile = withOwnLineEnds(disk, file);

  const all: Omit<GlintError, 'isSilenced'>[] = templates.flatMap((one) =>
    one.state === 'broken' ? { code: 0, message: one.reason, offset: lines.offsetOf(one) } : [],
  );
  for (const { message, source: from, location } of module?.errors ?? [])
    if (from.filename === file)
      all.push({ code: message, message, offset: inFile(location.start) });

  const { program } = snapshot;
  const diagnostics = source
    ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    : [];
  for (const { code, start = 0, length = 0, messageText } of diagnostics) {
    const written = module && sourceOffsetOf(module, start, start + length);
    if (written?.file !== file || code === UNUSED_TS_EXPECT_ERROR) continue;

    const [message = ''] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
    all.push({ code, message, offset: inFile(written.offset) });
  }

  // A directive speaks for the line after it.
  const directives = templates.flatMap((one) => {
    if (one.state !== 'typed') return [];
    const rangeOf = locator(text, inFile(one.start));
    return descendantsOf(one.root).flatMap((node) => {
      const kind = directiveOf(node);
      if (!kind) return [];
      return { kind, range: rangeOf(node), line: lines.positionOf(rangeOf(node)[1]).line + 1 };
    });
  });
  const linesWithErrors = all.map(({ offset }) => lines.positionOf(offset).line);

  return {
    errors: all.map((error, index) => ({
      ...error,
      isSilenced: directives.some(({ line }) => line === linesWithErrors[index]),
    })),
    expected: directives
      .filter(({ kind }) => kind === 'expect-error')
      .map(({ range, line }) => ({ range, isUsed: linesWithErrors.includes(line) })),
  };
}
