export type Cell = string | number | null | undefined;

/** A spreadsheet reads text as a formula if it starts with one of these signs, and as a number or date if it looks like one. */
const NOT_TEXT = /^\s*[=+\-@\d.($€£#']|^[\t\r]|^(true|false)$|^[a-z]{3,9}[ /-]\d+$/i;

export function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = cell.replace(/[^\P{Cc}\n]/gu, ' ');
  return `"${NOT_TEXT.test(cell) || NOT_TEXT.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

export const csvLines = (rows: readonly (readonly Cell[])[]): string =>
  rows.map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('');
