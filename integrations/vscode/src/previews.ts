import * as vscode from "vscode";
import type { Server } from "./server";

const SCHEME = "openapi-interfaces-preview";

/** A preview is made when typing has paused for this long. */
const PAUSE_MILLISECONDS = 200;

/** Shows converted documents in read-only editors, and keeps them current. A preview's URI holds that of its source. */
export class Previews implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly lastGood = new Map<string, string>();
  private readonly subscriptions: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;

  readonly onDidChange = this.changed.event;

  constructor(private readonly server: Server) {
    const files = vscode.workspace.createFileSystemWatcher("**/*.{yml,yaml,json}");
    const refresh = () => this.refreshSoon();
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      files,
      files.onDidChange(refresh),
      files.onDidCreate(refresh),
      files.onDidDelete(refresh),
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      vscode.workspace.onDidChangeConfiguration(refresh),
      vscode.workspace.onDidChangeTextDocument(({ document }) => document.uri.scheme === "file" && refresh()),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => uri.scheme === SCHEME && this.lastGood.delete(uri.query)),
    );
  }

  async showForActiveEditor(): Promise<void> {
    const source = vscode.window.activeTextEditor?.document.uri;
    if (source?.scheme !== "file") {
      void vscode.window.showInformationMessage("Open an OpenAPI document that has been saved, and try again.");
      return;
    }
    const path = source.path.replace(/(\.\w+)?$/, " (converted).yml");
    const preview = vscode.Uri.from({ scheme: SCHEME, path, query: source.toString() });
    await vscode.window.showTextDocument(preview, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  /** While the source has an error, the last good result stays, and a first line says so in place of its header. */
  async provideTextDocumentContent(preview: vscode.Uri): Promise<string> {
    const { text, error } = await this.server.preview(vscode.Uri.parse(preview.query));
    if (text) {
      this.lastGood.set(preview.query, text);
      return text;
    }
    const old = this.lastGood.get(preview.query);
    return old ? `# OUT OF DATE: ${error}\n${old.replace(/^#.*\n/, "")}` : `# ${error}\n`;
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const { uri } of vscode.workspace.textDocuments) {
        if (uri.scheme === SCHEME) {
          this.changed.fire(uri);
        }
      }
    }, PAUSE_MILLISECONDS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }
}
