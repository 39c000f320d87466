/** Rows of words, in columns two spaces apart. Numeric columns are set to the right. */
export function inColumns(rows: readonly string[][], isNumeric = (_column: number): boolean => false): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const padded = (cell: string, column: number): string =>
    isNumeric(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}
