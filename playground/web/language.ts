// Highlighting for SLS.

import { StreamLanguage, type StringStream } from "@codemirror/language";
import { classHighlighter, highlightCode } from "@lezer/highlight";

const WORDS: [RegExp, string][] = [
  [/^(for|while|do|if|else|return|and|or|not)$/i, "keyword"],
  [/^(true|false)$/i, "bool"],
  [/^(print|length|capitalizar|colineales|multiplicacionEscalar)$/i, "macroName"],
];

function token(stream: StringStream, state: { inString: boolean }): string | null {
  if (state.inString || stream.eat('"')) {
    stream.match(/^([^"\\]|\\.?)*/);
    state.inString = !stream.eat('"');
    return "string";
  }
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^(\d+\.?\d*|\.\d+)/)) return "number";
  if (stream.match(/^[\p{L}_][\p{L}\d_]*/u)) {
    return WORDS.find(([pattern]) => pattern.test(stream.current()))?.[1] ?? "variableName";
  }
  stream.next();
  return null;
}

export const sls = StreamLanguage.define({
  startState: () => ({ inString: false }),
  token,
  languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{", '"'] } },
});

/** `text` as nodes, coloured as the editor colours it. */
export function highlighted(text: string): Node {
  const nodes = document.createDocumentFragment();
  const put = (textContent: string, className: string): void =>
    nodes.append(className ? Object.assign(document.createElement("span"), { textContent, className }) : textContent);
  highlightCode(text, sls.parser.parse(text), classHighlighter, put, () => nodes.append("\n"));
  return nodes;
}
