import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { commandLine, javaProblem } from "../../npm/src/launch.js";

export const SETTINGS = "openapiInterfaces";

/** The server's answer to a request for a preview. It has one of its two parts. */
export interface Preview {
  text?: string;
  error?: string;
}

/** Runs the language server that comes with the extension. */
export class Server {
  private readonly log = vscode.window.createOutputChannel("OpenAPI Interfaces", { log: true });
  private running: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(private readonly distribution: string) {}

  /** Starts the server with the settings as they are now. Restarts that overlap take their turns. */
  async restart(): Promise<void> {
    this.running = this.stop().then(() => this.start());
    await this.running;
  }

  async stop(): Promise<void> {
    const client = await this.running;
    await client?.dispose().catch((error: unknown) => this.log.warn(`The server did not stop: ${String(error)}`));
  }

  async preview(source: vscode.Uri): Promise<Preview> {
    const client = await this.running;
    if (!client?.isRunning()) {
      return { error: "The language server is not running. See the output of OpenAPI Interfaces." };
    }
    return client.sendRequest<Preview>("openapiInterfaces/preview", {
      uri: client.code2ProtocolConverter.asUri(source),
    });
  }

  private async start(): Promise<LanguageClient | undefined> {
    const settings = vscode.workspace.getConfiguration(SETTINGS);
    const javaHome = settings.get<string>("javaHome");
    const env = javaHome ? { ...process.env, JAVA_HOME: javaHome } : process.env;
    const problem = javaProblem(env);
    if (problem) {
      void this.askForJava(problem);
      return undefined;
    }
    // The server must not start in the workspace, because Windows would look for `java` there first.
    const client = new LanguageClient(
      SETTINGS,
      "OpenAPI Interfaces",
      { ...commandLine(this.distribution, ["--lsp"], env), options: { env, cwd: this.distribution } },
      {
        documentSelector: ["yaml", "json"].map((language) => ({ scheme: "file", language })),
        initializationOptions: { loadPlugins: vscode.workspace.isTrusted && settings.get("loadPlugins") === true },
        outputChannel: this.log,
      },
    );
    // If it fails, the client has told the user why.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }

  private async askForJava(problem: string): Promise<void> {
    const message = `${problem} Install a Java runtime, such as Eclipse Temurin, or set its folder in the settings.`;
    this.log.error(message);
    if (await vscode.window.showErrorMessage(`OpenAPI Interfaces: ${message}`, "Open Settings")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", `${SETTINGS}.javaHome`);
    }
  }
}
