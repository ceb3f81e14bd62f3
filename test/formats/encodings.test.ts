import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { messagesOf } from "../support/problemsOf.js";
import { readPlainly } from "./readPlainly.js";
import { EDGE_LIST, INSTANCE_JSON, STEINLIB } from "./samples.js";

test.each([
  ["UTF-8", true, "\r\n"],
  ["UTF-8", false, "\r"],
  ["UTF-16LE", true, "\r\n"],
  ["UTF-16LE", false, "\n"],
  ["UTF-16BE", true, "\n"],
  ["UTF-32LE", true, "\n"],
  ["Windows-1252", false, "\r\n"],
])(
  "every format reads the same in %s, byte-order mark %s, lines ending in %j",
  (encoding, addBOM, newline) => {
    const notes = encoding === "Windows-1252" ? [expect.stringContaining("read as Windows-1252")] : [];
    for (const text of [EDGE_LIST, INSTANCE_JSON, STEINLIB]) {
      const bytes = iconv.encode(text.replaceAll("\n", newline), encoding, { addBOM });
      expect(readPlainly(bytes)).toEqual({ ...readPlainly(text), encoding, notes });
    }
  },
);

test.each([
  [" \n", /The file is empty/],
  [gzipSync(EDGE_LIST), /gzip. Unpack it/],
  [Buffer.from("PK\x03\x04"), /Save the sheet as CSV/],
  [Buffer.concat([Buffer.from(EDGE_LIST), Buffer.of(0xff)]), /^Line 4: The file is UTF-8, but/],
  ["<html><body>Not found</body></html>", /looks like XML/],
])("what is no graph is refused as what it is (%#)", (content, message) => {
  expect(messagesOf(() => readPlainly(content))).toEqual([expect.stringMatching(message)]);
});
