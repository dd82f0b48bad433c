// Running the text of an editor, and showing its trace and its tree.

import { spawn } from "node:child_process";
import * as vscode from "vscode";
import type { Binary } from "./binary.ts";
import type { Pages } from "./pages.ts";

/** A program that prints without end is stopped here, before it fills the editor's memory. */
const MOST_CHARACTERS = 2_000_000;

const isSpanish = vscode.env.language.startsWith("es");
const WORDS = {
  output: isSpanish ? "Salida" : "Output",
  tree: isSpanish ? "Árbol" : "Tree",
  trace: isSpanish ? "Prueba de escritorio" : "Trace",
  running: isSpanish ? "Ejecutando el programa SLS" : "Running the SLS program",
  ended: isSpanish ? "[terminó]" : "[ended]",
  stopped: isSpanish ? "[detenido]" : "[stopped]",
};

export class Commands {
  readonly #binary: () => Binary;
  readonly #pages: Pages;
  #running: AbortController | undefined;

  constructor(binary: () => Binary, pages: Pages) {
    this.#binary = binary;
    this.#pages = pages;
  }

  async run(document: vscode.TextDocument): Promise<void> {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    const append = await this.#pages.open(WORDS.output);
    const show = (text: string): void => (this.#running === running ? append(text) : undefined);
    const progress = { location: vscode.ProgressLocation.Notification, title: WORDS.running, cancellable: true };
    await vscode.window.withProgress(progress, (_, cancellation) => {
      cancellation.onCancellationRequested(() => running.abort());
      return this.#feed(["run"], document, show, running);
    });
    show(`${running.signal.aborted ? WORDS.stopped : WORDS.ended}\n`);
  }

  showTrace(document: vscode.TextDocument): Promise<void> {
    return this.#showWhole(["run", "--trace"], document, WORDS.trace);
  }

  showTree(document: vscode.TextDocument): Promise<void> {
    return this.#showWhole(["dump", "ast"], document, WORDS.tree);
  }

  dispose(): void {
    this.#running?.abort();
  }

  async #showWhole(words: string[], document: vscode.TextDocument, title: string): Promise<void> {
    let whole = "";
    await this.#feed(words, document, (text) => (whole += text), new AbortController());
    const append = await this.#pages.open(title);
    append(whole);
  }

  /** No shell is involved, and the program goes in on standard input. */
  #feed(words: string[], document: vscode.TextDocument, show: (text: string) => void, stop: AbortController): Promise<void> {
    const { command, cwd } = this.#binary();
    const name = document.uri.scheme === "file" ? [`--stdin-filename=${document.uri.fsPath}`] : [];
    const flags = [...name, "--color=never", `--lang=${isSpanish ? "es" : "en"}`];
    const child = spawn(command, [...words, ...flags], { cwd, signal: stop.signal, windowsHide: true });
    let room = MOST_CHARACTERS;
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => ((room -= text.length) > 0 ? show(text) : stop.abort()));
    }
    child.on("error", (error) => stop.signal.aborted || show(`${error.message}\n`));
    // If it ends without reading, it has said why.
    child.stdin.on("error", () => undefined).end(document.getText());
    return new Promise((resolve) => child.on("close", () => resolve()));
  }
}
