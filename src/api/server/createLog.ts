import { pino, type Logger } from "pino";

/** JSON lines on standard error. Nothing of a request's headers or contents is ever passed to it. */
export function createLog(level: string): Logger {
  // A lost connection's error carries its whole client, with the password.
  return pino({ level, redact: { paths: ["err.client"], remove: true } }, process.stderr);
}
