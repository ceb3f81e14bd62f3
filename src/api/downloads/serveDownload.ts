import { pipeline } from "node:stream/promises";
import type { RequestHandler } from "express";
import type { Gateway } from "../gateway/Gateway.js";
import { findDownload } from "./findDownload.js";

const TYPES: Readonly<Record<string, string>> = {
  json: "application/json",
  jsonl: "application/jsonl",
  geojson: "application/geo+json",
  csv: "text/csv",
  gpx: "application/gpx+xml",
  graphml: "application/graphml+xml",
};

const MAX_NAME_LENGTH = 100;

/** Streams /download/ID.EXTENSION. A file that cannot be finished is cut off, so that it cannot pass for whole. */
export function serveDownload(gateway: Gateway): RequestHandler {
  return async (request, response) => {
    const caller = await gateway.enter(request.headers.authorization);
    const [, id = "", extension = ""] = /^\/download\/([\w-]+)\.(\w+)$/.exec(request.path) ?? [];
    const { name, chunks } = await findDownload(id, extension, gateway.executor.createContext(caller));
    // A writer refuses before its first chunk, while there is still time for a status.
    const first = await chunks.next();

    const fileName = [...name.replace(/[\p{C}\\/:*?"<>|]/gu, "_")].slice(0, MAX_NAME_LENGTH).join("");
    response.attachment(`${fileName}.${extension}`).set({
      "Content-Type": `${TYPES[extension]}; charset=utf-8`,
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
    });
    response.write(first.value ?? "");
    await pipeline(chunks, response).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
    });
  };
}
