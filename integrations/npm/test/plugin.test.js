// Builds the plugin of the guide with Maven, installs it into a temporary local repository, and uses it in each way
// that the tool can be run. One line of one base names it. Run `mvn verify` and the build of the npm package first.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { createMessageConnection, StreamMessageReader, StreamMessageWriter } = require("vscode-jsonrpc/node");
const { version } = require("../package.json");

const root = path.join(__dirname, "../../..");
const guide = fs.readFileSync(path.join(root, "docs/guides/write-a-plugin.md"), "utf8");
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "plugin-")));
const team = path.join(folder, "team");
const command = path.join(folder, `openapi-interfaces-${version}/bin/openapi-interfaces`);
const env = {
  ...process.env,
  MAVEN_OPTS: `-Dmaven.repo.local=${path.join(folder, "repository")}`,
  OPENAPI_INTERFACES_CACHE: "",
};
const api = 'openapi: 3.1.0\ninfo: {title: Shop, version: "1"}\npaths: {/ping: {get: {description: Answers.}}}\n';

/**
 * The first block of the guide that has a text.
 * @param {string} text
 */
function block(text) {
  const found = [...guide.matchAll(/```.+\n([^`]*(?:`[^`]+)*)```/g)].find((each) => each[1]?.includes(text));
  assert.ok(found?.[1], `the guide has a block with ${text}`);
  return found[1];
}

/**
 * @param {string} name
 * @param {string} text
 */
function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args, cwd = team) {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/**
 * @param {string} program
 * @param {string[]} args
 */
function assertTags(program, args) {
  fs.rmSync(path.join(team, "dist"), { recursive: true, force: true });
  run(program, args);
  assert.match(fs.readFileSync(path.join(team, "dist/api.yml"), "utf8"), /tags:\s+- other/);
}

/** @param {string} dependencies */
function writeTeamProject(dependencies) {
  write(
    "team/pom.xml",
    `<project><modelVersion>4.0.0</modelVersion><groupId>com.example</groupId><artifactId>team</artifactId><version>1</version>
      <build><plugins><plugin>
        <groupId>org.openapiinterfaces</groupId><artifactId>openapi-interfaces-maven-plugin</artifactId><version>${version}</version>
        <dependencies>${dependencies}</dependencies>
      </plugin></plugins></build></project>`,
  );
}

before(() => {
  // The Maven plugin's own tests have installed this build there. It lacks the test kit, which only the plugin's tests need.
  fs.cpSync(path.join(root, "integrations/maven/target/it-repository"), path.join(folder, "repository"), {
    recursive: true,
    filter: (file) => path.basename(file) !== "_remote.repositories",
  });
  write(
    "tags/pom.xml",
    block("<project").replace(
      /<dependency>\s*<groupId>[^<]*<\/groupId>\s*<artifactId>[^<]*testkit.*?<\/dependency>/s,
      "",
    ),
  );
  write("tags/src/main/java/com/example/DefaultTag.java", block("class DefaultTag implements"));
  write("tags/src/main/resources/META-INF/services/org.openapiinterfaces.pass.Pass", block("com.example.DefaultTag"));
  run("mvn", ["-B", "-q", "install"], path.join(folder, "tags"));
  fs.rmSync(path.join(folder, "tags"), { recursive: true });

  write("team/org/base.yml", block("{maven:"));
  write("team/pipeline.yml", "{extends: org/base.yml, inputs: [api.yml], outDir: dist}\n");
  write("team/api.yml", api);
  run("tar", ["-xzf", path.join(root, `cli/target/openapi-interfaces-${version}.tar.gz`)], folder);
});

after(() => fs.rmSync(folder, { recursive: true }));

test("the command runs it", () => assertTags(command, []));

test("the npm package runs it", () => {
  const archive = path.join(__dirname, `../target/openapi-interfaces-${version}.tgz`);
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", "--prefix", team, archive]);
  assertTags("npx", ["--offline", "openapi-interfaces"]);
});

test("the Maven plugin runs it, also if it is one of its dependencies too", () => {
  for (const dependencies of [
    "",
    "<dependency><groupId>com.example</groupId><artifactId>tags</artifactId><version>1.0.0</version></dependency>",
  ]) {
    writeTeamProject(dependencies);
    assertTags("mvn", ["-B", "-q", "org.openapiinterfaces:openapi-interfaces-maven-plugin:convert"]);
  }
});

test("the language server shows its finding", { timeout: 60_000 }, async () => {
  const server = spawn(command, ["--lsp"], { env });
  const editor = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  try {
    /** @type {Promise<{diagnostics: {code: string}[]}>} */
    const published = new Promise((resolve) => editor.onNotification("textDocument/publishDiagnostics", resolve));
    editor.listen();
    await editor.sendRequest("initialize", {
      rootUri: pathToFileURL(team).href,
      capabilities: {},
      initializationOptions: { loadPlugins: true },
    });
    await editor.sendNotification("initialized", {});
    await editor.sendNotification("textDocument/didOpen", {
      textDocument: { uri: pathToFileURL(path.join(team, "api.yml")).href, languageId: "yaml", version: 1, text: api },
    });
    assert.deepEqual(
      (await published).diagnostics.map((each) => each.code),
      ["untagged"],
    );
  } finally {
    editor.dispose();
    server.kill();
  }
});
