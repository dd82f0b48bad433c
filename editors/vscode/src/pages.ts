// Read-only plain text beside the editor, which may grow while it is shown.

import * as vscode from "vscode";

const REFRESH_MILLISECONDS = 50;

export class Pages implements vscode.TextDocumentContentProvider {
  static readonly scheme = "slsfmt";
  readonly #texts = new Map<string, string>();
  readonly #changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.#changes.event;

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.#texts.get(uri.path) ?? "";
  }

  /** Shows the page `name`, emptied, and gives the function that adds to it. */
  async open(name: string): Promise<(text: string) => void> {
    const uri = vscode.Uri.from({ scheme: Pages.scheme, path: `/${name}` });
    let refresh: NodeJS.Timeout | undefined;
    const append = (text: string): void => {
      this.#texts.set(uri.path, this.provideTextDocumentContent(uri) + text);
      refresh ??= setTimeout(() => {
        refresh = undefined;
        this.#changes.fire(uri);
      }, REFRESH_MILLISECONDS);
    };
    this.#texts.delete(uri.path);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false });
    append("");
    return append;
  }
}
