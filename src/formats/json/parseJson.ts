import { printParseErrorCode, visit } from "jsonc-parser";
import { unreadable } from "../lines.js";

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "Text needs double quotes, and a number is written like 12.5",
  InvalidCommentToken: "JSON has no comments",
  PropertyNameExpected: "A field name in double quotes should be here. Is there a comma too many before it?",
  ValueExpected: "A value should be here. Is there a comma too many before it?",
  ColonExpected: "A colon is missing",
  CommaExpected: "A comma is missing",
  CloseBraceExpected: "A closing } is missing. Is the file cut off?",
  CloseBracketExpected: "A closing ] is missing. Is the file cut off?",
  EndOfFileExpected: "The file should end here, after one value",
  UnexpectedEndOfString: "A closing quote is missing",
  InvalidCharacter: "A control character in a string must be escaped",
  InvalidEscapeCharacter: "A backslash in a string must be doubled",
};

/** `JSON.parse`, with the line and the cause of a mistake. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  // JSON.parse often gives no position, so a slower parser looks for it.
  try {
    visit(
      text,
      {
        onError(code, _offset, _length, line, column) {
          const cause = CAUSES[printParseErrorCode(code)] ?? "This value is misspelled";
          const end = cause.endsWith("?") ? "" : ".";
          throw unreadable(
            "SYNTAX_ERROR",
            line + 1,
            `The JSON is not valid at column ${column + 1}. ${cause}${end}`,
          );
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    // That parser recurses, so very deep nesting leaves the place unknown.
    if (!(error instanceof RangeError)) throw error;
  }
  throw unreadable("SYNTAX_ERROR", undefined, "The file is not valid JSON. Check its brackets and quotes.");
}
