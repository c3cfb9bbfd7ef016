// Says how to start the tool from Node. The npm package and the VS Code extension both use it.
"use strict";

const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");

const OLDEST_JAVA = 17;

/**
 * The Java in `JAVA_HOME`, or else the one on the path.
 *
 * @param {NodeJS.ProcessEnv} env
 */
function javaIn(env) {
  if (env.JAVA_HOME) {
    // On Windows, the quotes of `set JAVA_HOME="..."` become a part of the value.
    return path.join(env.JAVA_HOME.replace(/^"(.*)"$/, "$1"), "bin", "java");
  }
  if (process.platform !== "win32") {
    return "java";
  }
  // Windows would look for a plain name in the current folder first.
  const folders = (env.PATH ?? env.Path ?? "").replaceAll('"', "").split(";").filter(path.isAbsolute);
  const files = folders.map((folder) => path.join(folder, "java.exe"));
  return files.find(existsSync) ?? path.join(path.dirname(process.execPath), "java.exe");
}

/**
 * Says what is wrong with the Java that would be used, or gives undefined if it will do.
 *
 * @param {NodeJS.ProcessEnv} env
 */
function javaProblem(env) {
  const java = javaIn(env);
  const answer = spawnSync(java, ["-version"], { env, encoding: "utf8" });
  const version = /version "([^"]+)"/.exec(answer.stderr ?? "")?.[1];
  if (version !== undefined && parseInt(version, 10) >= OLDEST_JAVA) {
    return undefined;
  }
  const reason = answer.error ? "was not found" : version ? `is version ${version}` : "does not start";
  return `Java ${OLDEST_JAVA} or later is needed, but \`${java}\` ${reason}.`;
}

/**
 * The program and arguments that run the tool. The start script chooses the JVM's options. Windows cannot run it, and a
 * batch file would mangle the arguments, so there Java is started with the file of options that the script reads too.
 *
 * @param {string} distribution the folder that holds `bin` and `lib`
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @returns {{ command: string, args: string[] }}
 */
function commandLine(distribution, args, env) {
  if (process.platform !== "win32") {
    return { command: "/bin/sh", args: [path.join(distribution, "bin", "openapi-interfaces"), ...args] };
  }
  const lib = path.join(distribution, "lib");
  const own = (env.JAVA_OPTS ?? "").split(/\s+/).filter(Boolean);
  const jar = path.join(lib, "openapi-interfaces.jar");
  return { command: javaIn(env), args: [`@${path.join(lib, "jvm.options")}`, ...own, "-jar", jar, ...args] };
}

module.exports = { commandLine, javaProblem };
