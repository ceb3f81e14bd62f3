import { filledLines, type Line } from "../lines.js";
import type { Delimiter } from "./forEachRow.js";
import type { Row } from "./Row.js";

/** The first lines as one delimiter splits them. A comment has no cells. */
export interface Split {
  readonly delimiter: Delimiter;
  readonly rows: readonly Row[];
}

export interface Start extends Split {
  /** Which of the lines is the header, or else the first row. */
  readonly index: number;
  readonly header?: Row;
}

const HEAD_LINES = 200;
const OPEN_CELL = /(^|[,;\t|])"[^",;\t|][^"]*$/;
const CLOSING_QUOTE = /^[^"]*"([,;\t|]|$)/;
export const COMMENT_SIGN = /^\s*[#%]+( +|$)/;

/** The lines from which the shape of the table is worked out. */
export function firstLines(text: string): Line[] {
  const head: Line[] = [];
  for (const line of filledLines(text)) {
    // A quoted cell may hold a line break.
    const last = head.at(-1);
    if (last && OPEN_CELL.test(last.text) && CLOSING_QUOTE.test(line.text)) {
      head[head.length - 1] = { ...last, text: `${last.text}\n${line.text}` };
      if (line.number > HEAD_LINES) break;
      continue;
    }
    // Of a block of comments only the last line, which may name the columns, is of interest.
    if (COMMENT_SIGN.test(line.text) && COMMENT_SIGN.test(head.at(-1)?.text ?? "")) head.pop();
    if (head.push(line) === HEAD_LINES) break;
  }
  return head;
}
