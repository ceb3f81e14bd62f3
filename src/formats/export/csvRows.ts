import { stringify } from "csv-stringify/sync";
import { protectCell } from "../csv/cellText.js";
import type { Pieces } from "./Writer.js";

export type Row = Readonly<Record<string, string | number | undefined>>;

const BATCH = 1000;
/** Whatever another locale's spreadsheet might split at, or a reader trim or take for a comment. */
const NEEDS_QUOTES = /[\s;|#%]/;

/** The mark tells Excel that the file is UTF-8. It is left out of a file that is all ASCII, which some tools read better. */
export function csvHeader(columns: readonly string[], ids: readonly string[]): string {
  return `${ids.some((id) => /\P{ASCII}/u.test(id)) ? "\uFEFF" : ""}${columns.join()}\n`;
}

export function* csvRows(columns: readonly string[], count: number, rowAt: (index: number) => Row): Pieces {
  for (let start = 0; start < count; start += BATCH) {
    const rows = Array.from({ length: Math.min(BATCH, count - start) }, (_, i) => rowAt(start + i));
    yield stringify(rows, {
      columns: [...columns],
      quoted_match: NEEDS_QUOTES,
      cast: { string: protectCell },
    });
  }
}
