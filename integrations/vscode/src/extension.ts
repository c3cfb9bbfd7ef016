import * as vscode from "vscode";
import { Previews } from "./previews";
import { SETTINGS, Server } from "./server";

let server: Server | undefined;

/** VS Code calls this when a YAML or JSON file is first opened. */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const started = new Server(context.asAbsolutePath("distribution"));
  const previews = new Previews(started);
  server = started;
  context.subscriptions.push(
    previews,
    vscode.commands.registerCommand("openapiInterfaces.showPreview", () => previews.showForActiveEditor()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => started.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SETTINGS) && started.restart()),
  );
  await started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
