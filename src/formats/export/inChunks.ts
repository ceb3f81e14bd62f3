import { setImmediate } from "node:timers/promises";
import type { Pieces } from "./Writer.js";

const CHUNK_LENGTH = 65_536;

/** Joins small pieces for a stream, and lets other work in between. */
export async function* inChunks(pieces: Pieces): AsyncGenerator<string, undefined> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
    await setImmediate();
  }
  yield chunk;
}
