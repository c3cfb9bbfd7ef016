#!/usr/bin/env node
// Runs the tool with this process's arguments, streams and signals, and ends as the tool ends.
"use strict";

const { spawn } = require("node:child_process");
const path = require("node:path");
const { commandLine, javaProblem } = require("./launch.js");

/** @type {NodeJS.Signals[]} */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const NOT_FOUND = 127;

// On other systems the start script checks Java, and only the first time.
const problem = process.platform === "win32" ? javaProblem(process.env) : undefined;
if (problem) {
  console.error(`openapi-interfaces: ${problem}`);
  console.error(
    "Install a Java runtime, such as Eclipse Temurin. Then put it on the PATH, or set JAVA_HOME to its folder.",
  );
  process.exit(NOT_FOUND);
}

const { command, args } = commandLine(path.join(__dirname, "..", "distribution"), process.argv.slice(2), process.env);
const tool = spawn(command, args, { stdio: "inherit" });
for (const signal of SIGNALS) {
  process.on(signal, () => tool.kill(signal));
}
tool.on("error", (error) => {
  console.error(`openapi-interfaces: cannot start ${command}: ${error.message}`);
  process.exit(NOT_FOUND);
});
tool.on("exit", (status, signal) => {
  if (signal) {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
  process.exitCode = status ?? 1;
});
