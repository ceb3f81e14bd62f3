import { unreadable } from "./lines.js";
import type { Format } from "./ReadOptions.js";

const HEAD_LENGTH = 65_536;
/** "[Roads]" is more likely a title. Comments are not JSON, but its reader gives the better message. */
const JSON_START = /^((\/[/*]|#).*\n\s*)*(\{|\[(?![a-z]))/i;

/** The first match decides. CSV has no signature: it is what remains. */
const SIGNATURES: readonly [RegExp, Format][] = [
  [JSON_START, "JSON"],
  [/^33d32945|^[ \t]*section[ \t]+(graph|comments?|terminals)[ \t]*$/im, "STEINLIB"],
];

/** Formats that have no reader, and that must not be mistaken for an edge list. */
const UNSUPPORTED: readonly [RegExp, string][] = [
  [/^<[?!a-z]/i, "XML"],
  [/^p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/m, "DIMACS"],
  [/^[ \t]*DIMENSION[ \t]*:/m, "TSPLIB"],
  [/^%%MatrixMarket/, "Matrix Market"],
  // eslint-disable-next-line no-control-regex
  [/[\x01-\x08\x0e-\x19][^\n]{0,16}[\x00-\x08\x0e-\x19]/, "binary data"],
];

export function isJson(text: string): boolean {
  return JSON_START.test(headOf(text));
}

export function detectFormat(text: string): Format {
  const head = headOf(text);
  const format = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (format !== undefined) return format;
  const other = UNSUPPORTED.find(([signature]) => signature.test(head))?.[1];
  if (other === undefined) return "CSV";
  throw unreadable(
    "UNSUPPORTED_FORMAT",
    undefined,
    `The file looks like ${other}, which cannot be read. Give instance JSON, a SteinLib or PACE file, or a CSV edge list.`,
  );
}

function headOf(text: string): string {
  return text.trimStart().slice(0, HEAD_LENGTH);
}
