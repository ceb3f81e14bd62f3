// A spreadsheet runs a cell that starts with = + - or @ as a formula. An apostrophe in front makes it text.
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

export function protectCell(text: string): string {
  return FORMULA.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

export function unprotectCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** The id in a cell of a further file, which may have been cut from an export. */
export function idIn(cell: string, known: ReadonlyMap<string, number>): string {
  return known.has(cell) ? cell : unprotectCell(cell);
}
