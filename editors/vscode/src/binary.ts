// Which slsfmt to start, and from where.

import * as path from "node:path";
import * as vscode from "vscode";

export interface Binary {
  command: string;
  /** Never the workspace, where Windows would look for a command first. */
  cwd: string;
}

export function findBinary(context: vscode.ExtensionContext): Binary {
  const { isTrusted, workspaceFolders } = vscode.workspace;
  const settings = vscode.workspace.getConfiguration("slsfmt");
  const named = isTrusted ? settings.get<string>("path") : settings.inspect<string>("path")?.globalValue;
  const cwd = context.asAbsolutePath("bin");
  const bundled = path.join(cwd, process.platform === "win32" ? "slsfmt.exe" : "slsfmt");
  if (!named) return { command: bundled, cwd };
  if (path.isAbsolute(named) || path.basename(named) === named) return { command: named, cwd };
  // A relative path lies in the workspace, whoever has set it.
  const folder = isTrusted ? workspaceFolders?.[0]?.uri.fsPath : undefined;
  return { command: folder ? path.resolve(folder, named) : bundled, cwd };
}
