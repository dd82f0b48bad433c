// What the page asks of the library, and what it gets back. Offsets count UTF-16 units.

export const STAGES = ["formatted", "run", "tokens", "tree", "types", "symbols", "code"] as const;
export type Stage = (typeof STAGES)[number];
export type Language = "en" | "es";

export interface Program {
  text: string;
  style: string;
  rules: string;
  language: Language;
}

export interface Change {
  from: number;
  to: number;
  insert: string;
}

export interface Problem {
  from: number;
  to: number;
  line: number;
  severity: "error" | "warning";
  code: string;
  message: string;
  help: string | null;
  fixes: { title: string; changes: Change[]; isCertain: boolean }[];
}

export interface Listing {
  text: string;
  isCut: boolean;
  failure: string | null;
}

export interface Answers extends Record<Stage, Listing> {
  problems: Problem[];
  hover: { from: number; to: number; text: string } | null;
  edits: Change[] | null;
}

export type ToWorker = { module: WebAssembly.Module; request: string };
export type FromWorker = { printed: string } | { answer: string } | { failure: "stack" | "fault" };
