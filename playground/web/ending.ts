// The words for how a run or a listing ended.

import { element, withCode } from "./dom.ts";
import type { Ending, Language, Report } from "./protocol.ts";
import { type Word, say } from "./words.ts";

export function described(ending: Ending, language: Language): HTMLElement {
  if (ending.kind === "failed") return report(ending.report, language);
  return "line" in ending ? element("p", say(ending.kind, language, ending.line), "remark") : note(ending.kind, language);
}

/** A line of its excerpt is the user's own text. */
export function report(texts: Report, language: Language): HTMLElement {
  const shown = element("pre", "", "error");
  shown.append(...texts[language].split(/^/m).map((line) => (/^ *\d+ \|/.test(line) ? line : withCode(line))));
  return shown;
}

export function note(word: Word, language: Language): HTMLElement {
  return element("p", say(word, language), "note");
}
