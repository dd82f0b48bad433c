// A program as a file on the student's computer.

import { element } from "./dom.ts";
import { Engine } from "./engine.ts";
import type { Answers, Program } from "./protocol.ts";
import { say } from "./words.ts";

/** The browser could not store a larger one. */
const MOST_BYTES = 2_000_000;
const ENDING = /\.sls$/i;
/** Some browsers read the address well after the click. */
const ADDRESS_MILLISECONDS = 60_000;

const decoder = new Engine();

export function download(name: string, text: string): void {
  // For plain text, some browsers add `.txt` to the name.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(element("a"), { href, download: `${name.replace(ENDING, "")}.sls` }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_MILLISECONDS);
}

export function nameOfFile(file: File): string {
  return file.name.replace(ENDING, "") || file.name;
}

export async function read(file: File, program: Program): Promise<Answers["file"]> {
  if (file.size > MOST_BYTES) return { refusal: say("largeFile", program.language) };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  const outcome = bytes && (await decoder.ask("file", { ...program, text: "", bytes: [...new Uint8Array(bytes)] }));
  return outcome && "answer" in outcome ? outcome.answer : { refusal: say("unreadableFile", program.language) };
}
