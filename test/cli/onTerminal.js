// The command line, told that standard error is a terminal.
process.stderr.isTTY = true;
process.env.TERM = "xterm";
await import("../../dist/cli/main.js");
