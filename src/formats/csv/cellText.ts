// A spreadsheet runs a cell that starts with = + - or @ as a formula. An apostrophe in front makes it text.
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

export function protectCell(text: string): string {
  return FORMULA.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

export function unprotectCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
