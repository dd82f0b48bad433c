// What the page asks of the library, and what it gets back. Offsets count UTF-16 units.

export const STAGES = ["formatted", "run", "steps", "tokens", "tree", "types", "symbols", "code"] as const;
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
  /** The places outside it that explain it, in the order of the text. */
  related: { from: number; to: number; line: number; message: string }[];
  fixes: { title: string; changes: Change[]; isCertain: boolean }[];
}

export interface Listing {
  text: string;
  isCut: boolean;
  failure: Report | null;
}

/** Diagnostics as the command prints them. */
export type Report = Record<Language, string>;

/** `endless` is proved, and `tooLong` only ran out of steps. `cut` is a trace that grew too large. */
export type Ending =
  | { kind: "finished" | "cut" | "running" }
  | { kind: "endless" | "tooLong"; line: number }
  | { kind: "failed"; report: Report };

/** A value as text, or the first of its `count` parts, each under its position or name. */
export type Excerpt = string | { kind: "vector" | "record"; parts: [string, Excerpt][]; count: number };

export interface Read {
  name: string;
  /** As in `["[2]", ".x"]`, and empty for the whole variable. */
  path: string[];
  part: string;
}

export interface Assignment extends Read {
  type: string;
  value: Excerpt;
  /** A string or vector from just before its first difference with the old one. */
  newPart: string | null;
}

export interface Step {
  from: number;
  to: number;
  line: number;
  code: string;
  outcome: boolean | null;
  /** The condition with the values that it compared. */
  evaluated: string | null;
  reads: Read[];
  changes: Assignment[];
  printed: string;
  remarks: string[];
}

export type Mark = (range?: [number, number]) => void;

export interface Trace {
  steps: Step[];
  /** The steps that are left out before the one `at`, if they were counted, and the values that they left. */
  gap: { at: number; steps: number | null; earlier: Assignment[] } | null;
  ending: Ending;
}

export interface Answers extends Record<Exclude<Stage, "run" | "steps">, Listing> {
  /** The output after the part that was sent while it ran. */
  run: { end: string; hasGap: boolean; ending: Ending };
  /** Of a slow run, only the first steps, with the ending `running`. */
  steps: Trace;
  allSteps: Trace;
  lesson: string | null;
  /** With the source of each node, in the order of the text's lines. */
  tree: Listing & { spans: [number, number][] };
  problems: Problem[];
  hover: { from: number; to: number; text: string } | null;
  edits: Change[] | null;
}

export type ToWorker = { module: WebAssembly.Module; request: string };
export type FromWorker = { printed: string } | { answer: string } | { failure: "stack" | "fault" };
