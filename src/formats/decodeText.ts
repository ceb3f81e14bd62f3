import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { unreadable } from "./lines.js";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32LE" | "UTF-32BE" | "Windows-1252";

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending in a line feed. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** In hexadecimal. UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
const BYTE_ORDER_MARKS: readonly [string, Encoding][] = [
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
];

const NOT_TEXT: readonly [string, string][] = [
  ["1f8b", "The file is compressed with gzip. Unpack it first."],
  ["504b0304", "The file is a workbook or a zip archive. Save the sheet as CSV, or unpack the archive."],
  ["d0cf11e0", "The file is an Excel workbook. Save the sheet as CSV."],
];

/** The one step from a file's bytes to the text that every reader takes. */
export function decodeText(content: string | Uint8Array): DecodedText {
  const { text, encoding }: DecodedText =
    typeof content === "string"
      ? { text: content, encoding: "UTF-8" }
      : decodeBytes(Buffer.from(content.buffer, content.byteOffset, content.byteLength));
  // Some DOS programs end a file with Ctrl-Z.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return { text: body.replace(/^\uFEFF+/, "").replace(/\r\r\n|\r\n?/g, "\n"), encoding };
}

function decodeBytes(bytes: Buffer): DecodedText {
  const start = bytes.toString("hex", 0, 4);
  const refusal = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (refusal !== undefined) throw unreadable("UNSUPPORTED_FORMAT", undefined, refusal[1]);
  const encoding = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedEncoding(bytes);
  return { text: iconv.decode(bytes, encoding), encoding };
}

function unmarkedEncoding(bytes: Buffer): Encoding {
  // Graph files are mostly ASCII, which in UTF-16 has a zero in every other byte.
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (zeros[1] > sample.length / 4) return "UTF-16LE";
  if (zeros[0] > sample.length / 4) return "UTF-16BE";
  return isUtf8(bytes) ? "UTF-8" : "Windows-1252";
}
