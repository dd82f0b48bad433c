// What the page asks of the library, and what it gets back. Offsets count UTF-16 units.

export const STAGES = ["formatted", "run", "steps", "tokens", "tree", "types", "symbols", "code"] as const;
export type Stage = (typeof STAGES)[number];
export type Language = "en" | "es";

/** How much of each end of a run's output is kept. */
export const KEPT_OUTPUT = 100_000;

export interface Choices {
  style: string;
  rules: string;
  language: Language;
}

export interface Program extends Choices {
  text: string;
}

export interface Place {
  from: number;
  to: number;
  line: number;
}

export interface Change {
  from: number;
  to: number;
  insert: string;
}

export interface Problem extends Place {
  severity: "error" | "warning";
  code: string;
  message: string;
  help: string | null;
  /** The places outside it that explain it, in the order of the text. */
  related: (Place & { message: string })[];
  fixes: { title: string; changes: Change[]; isCertain: boolean }[];
}

export interface Listing {
  text: string;
  isCut: boolean;
  failure: Report | null;
}

/** Diagnostics as the command prints them. */
export type Report = Record<Language, string>;

/** `endless` was stopped early in a loop that lint warns of, and `tooLong` ran out of steps. `cut` is a trace that grew too large. */
export type Ending =
  | { kind: "finished" | "cut" | "running" }
  | { kind: "endless" | "tooLong"; place: Place }
  | { kind: "failed"; place: Place; report: Report };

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

export interface Step extends Place {
  code: string;
  outcome: boolean | null;
  /** The condition with the values that it compared. */
  evaluated: string | null;
  reads: Read[];
  changes: Assignment[];
  printed: string;
  remarks: string[];
}

/** What a stage may do in the editor. */
export interface Source {
  mark(range?: [number, number]): void;
  select(place: Place): void;
}

export interface Lesson {
  title: string;
  paragraphs: string[];
  examples: [heading: string, text: string][];
}

export interface Trace {
  steps: Step[];
  /** The steps that are left out before the one `at`, if they were counted, and the values that they left. */
  gap: { at: number; steps: number | null; hasOutput: boolean; earlier: Assignment[] } | null;
  ending: Ending;
}

export interface Answers extends Record<Exclude<Stage, "run" | "steps">, Listing> {
  /** The output is sent while it runs. */
  run: Ending;
  /** Of a slow run, only the first steps, with the ending `running`. */
  steps: Trace;
  allSteps: Trace;
  lesson: Lesson | null;
  file: { text: string } | { refusal: string };
  /** With the source of each node, in the order of the text's lines. */
  tree: Listing & { spans: [number, number][] };
  problems: Problem[];
  hover: { from: number; to: number; text: string } | null;
  /** With the warnings that the changes erase, which are about the text before them. */
  formatting: { changes: Change[]; erased: Problem[] } | null;
}

export type ToWorker = { module: WebAssembly.Module; request: string };
/** `isBehind` says that more has been printed, which a later message will bring. */
export type Printed = { printed: string; isBehind: boolean };
export type FromWorker = Printed | { answer: string } | { failure: "stack" | "fault" };
