import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** Starts the built example on a free port, until the end of a test. */
export async function startServer(test, database = ":memory:") {
  const main = fileURLToPath(new URL("../target/main.js", import.meta.url));
  const server = spawn(process.execPath, [main, "--port", "0", "--database", database], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const stop = () => server.kill() && exited;
  test.after(stop);
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  return { url: (await nextLine()).replace("Serving at ", ""), nextLine, stop };
}
