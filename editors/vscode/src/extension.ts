// Starts the language server, and again whenever another binary is chosen.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findBinary } from "./binary.ts";
import { Commands } from "./commands.ts";
import { Pages } from "./pages.ts";

let client: LanguageClient | undefined;
let restarts = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const pages = new Pages();
  const commands = new Commands(() => findBinary(context), pages);
  const restart = (): Promise<void> => (restarts = restarts.then(deactivate).then(() => start(context)));
  const onDocument = (name: string, act: (document: vscode.TextDocument) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(name, async (uri?: vscode.Uri) => {
      const document = uri ? await vscode.workspace.openTextDocument(uri) : vscode.window.activeTextEditor?.document;
      if (document) await act(document);
    });
  context.subscriptions.push(
    commands,
    onDocument("slsfmt.run", (document) => commands.run(document)),
    onDocument("slsfmt.trace", (document) => commands.showTrace(document)),
    onDocument("slsfmt.showTree", (document) => commands.showTree(document)),
    vscode.workspace.registerTextDocumentContentProvider(Pages.scheme, pages),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("slsfmt.path") && restart()),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop().catch(() => undefined);
  client = undefined;
}

async function start(context: vscode.ExtensionContext): Promise<void> {
  const { command, cwd } = findBinary(context);
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "sls" }));
  client = new LanguageClient("slsfmt", "slsfmt", { command, args: ["lsp"], options: { cwd } }, { documentSelector });
  // The client itself tells the user why it could not start.
  await client.start().catch(() => undefined);
}
