// @ts-check
/** @typedef {(string | number)[][]} Table The first row is the heading. */

/** @type {(values: number[]) => number} */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * A table as Markdown.
 * @type {(table: Table) => string}
 */
export function format(table) {
  const rows = table.map((row) => row.map((cell) => cell.toLocaleString('en-US')));
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );

  return rows
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
