// The words for how a run or a listing ended.

import { button, element, withCode } from "./dom.ts";
import type { Ending, Language, Place, Report, Source } from "./protocol.ts";
import { type Word, say } from "./words.ts";

export function described(ending: Ending, language: Language, source: Source): HTMLElement {
  if (!("place" in ending)) return note(ending.kind, language);
  const shown = element("div", linkToLine(ending.place, language, source), "ending");
  shown.append(ending.kind === "failed" ? report(ending.report, language) : element("p", say(ending.kind, language, ending.place.line), "remark"));
  return shown;
}

/** A button that selects the text of `place`. */
export function linkToLine(place: Place, language: Language, source: Source, className = ""): HTMLElement {
  return button(`${say("line", language)} ${place.line}`, () => source.select(place), className);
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
