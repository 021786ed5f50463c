// From the TypeScript that Glint wrote, back to the files.

import { Lines } from '../../templates/text.mjs';
import type { Disk } from '../files/disk.mjs';
import { isInSpan, type Mapping, type Span } from '../glint/adapter.mjs';
import type { Module } from './modules.mjs';

export interface Offset {
  file: string;
  offset: number;
}

/** Turns an offset in a file as Glint was given it, with its other line ends, into one in the file. */
export function withOwnLineEnds(disk: Disk, file: string): (offset: number) => number {
  const text = disk.read(file) ?? '';
  if (!text.includes('\r\n')) return (offset) => offset;

  const [own, plain] = [new Lines(text), new Lines(text.replaceAll('\r\n', '\n'))];
  return (offset) => own.offsetOf(plain.positionOf(offset));
}

/** Where a range of a module's TypeScript came from, in the file as Glint was given it. */
export function sourceOffsetOf({ files, spans }: Module, start: number, end: number): Offset {
  const [script = ''] = files;
  let offset = start;

  for (const span of spans.filter(({ transformedStart }) => transformedStart <= start)) {
    const { originalFile, originalStart, originalLength } = span;
    if (isInSpan(span, start)) {
      const { originalRange } = narrowest(span, span.mapping, start, end);
      return { file: originalFile.filename, offset: originalStart + originalRange.start };
    }
    offset += (originalFile.filename === script ? originalLength : 0) - span.transformedLength;
  }
  return { file: script, offset };
}

function narrowest(span: Span, outer: Mapping, start: number, end: number): Mapping {
  const inner = outer.children.find(
    ({ transformedRange: range }) =>
      span.transformedStart + range.start <= start && end <= span.transformedStart + range.end,
  );
  return inner ? narrowest(span, inner, start, end) : outer;
}
