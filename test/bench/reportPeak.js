// For `node --import`: the last line of standard error is then the process's peak memory, in KB.
import { peakKilobytes } from "./peakKilobytes.js";

process.on("exit", () => console.error(peakKilobytes()));
