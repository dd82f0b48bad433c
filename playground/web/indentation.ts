// How far in a new line starts.

import type { IndentContext } from "@codemirror/language";

/** A whole header, after which a body must follow. */
const HEADER = /(?:\b(?:if|while|for)\s*\(\)|\belse|\bdo)$/i;

/**
 * As the line above, and one level more after an opening bracket, or less for a closing one. A body
 * without braces goes one level in, and what follows it comes back out.
 */
export function indentation(context: IndentContext, offset: number): number {
  const own = context.lineAt(offset, 1);
  const lines = context.state.sliceDoc(0, own.from).trimEnd().split("\n");
  let above = lines.pop() ?? "";
  const hasBody = /;$/.test(code(above));
  while (hasBody && isHeader(lines.at(-1) ?? "")) above = lines.pop() ?? "";
  const opens = !hasBody && (/[{[(]$/.test(code(above)) || (isHeader(above) && !/^\s*{/.test(own.text)));
  const levels = Number(opens) - Number(/^\s*[}\])]/.test(own.text));
  return Math.max(0, context.countColumn(above, above.search(/\S|$/)) + levels * context.unit);
}

/** Without its comment, and with a 0 for each string. */
function code(line: string): string {
  return line.replace(/"(\\.|[^"\\])*"|#.*/g, (found) => (found.startsWith("#") ? "" : "0")).trimEnd();
}

function isHeader(line: string): boolean {
  let [depth, outside] = [0, ""];
  for (const character of code(line)) {
    if (character === ")") depth -= 1;
    if (depth === 0) outside += character;
    if (character === "(") depth += 1;
  }
  return HEADER.test(outside);
}
