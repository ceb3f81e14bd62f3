/** The limits of the API. They are the same over HTTP, WebSocket and SSE. */
export const limits = {
  /** Of a request body or a WebSocket message. */
  requestBytes: 128 * 2 ** 20,
  /** What a WebSocket may send before its token is accepted. An HTTP body is not read at all until then. */
  anonymousBytes: 64 * 2 ** 10,
  /** Of nested fields. A full introspection needs about 15. */
  depth: 25,
  /** Items on a page of saved things, iterations and rounds. */
  recordPage: 1000,
  /** Items on a page of a list inside one of those, such as edges and LP values. */
  packedPage: 100_000,
};
