// CodeMirror, set up for SLS.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { element, withCode } from "./dom.ts";
import { sls } from "./language.ts";
import type { Answers, Change, Problem } from "./protocol.ts";
import { FORMAT, RUN } from "./shortcuts.ts";

export interface Host {
  onChange(): void;
  hover(offset: number): Promise<Answers["hover"]>;
  run(): void;
  format(): void;
}

const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.45" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--faint)", border: "none" },
  ".cm-tooltip": { background: "var(--shade)", border: "1px solid var(--rule)", maxWidth: "min(40rem, 90vw)" },
  ".cm-tooltip .type": { padding: "0.2rem 0.5rem", fontFamily: "var(--mono)" },
});

const setMark = StateEffect.define<[number, number] | undefined>();

/** The code of the current step, or of a node of the tree. Any edit clears it. */
const marked = StateField.define({
  create: () => Decoration.none,
  update(old, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setMark));
    if (!effect) return docChanged ? Decoration.none : old;
    const [from, to] = effect.value ?? [0, 0];
    return from < to ? Decoration.set(Decoration.mark({ class: "marked" }).range(from, to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** It scrolls only the editor, and not while someone is typing there. */
export function mark(view: EditorView, range?: [number, number]): void {
  view.dispatch({ effects: setMark.of(range) });
  if (!range || view.hasFocus) return;
  const [{ top, bottom }, scroller] = [view.lineBlockAt(range[0]), view.scrollDOM];
  const isInSight = top >= scroller.scrollTop && bottom <= scroller.scrollTop + scroller.clientHeight;
  if (!isInSight) scroller.scrollTop = top - scroller.clientHeight / 2;
}

/** Tab is left to move the focus, so that the keyboard is never trapped. */
export function createEditor(parent: Element, text: string, host: Host): EditorView {
  const shortcut = (key: string, act: () => void) => ({ key, run: () => (act(), true) });
  const types = hoverTooltip(async (_, offset) => {
    const found = await host.hover(offset);
    return found && { pos: found.from, end: found.to, create: () => ({ dom: element("div", found.text, "type") }) };
  });
  return new EditorView({
    parent,
    doc: text,
    extensions: [
      THEME,
      sls,
      syntaxHighlighting(classHighlighter),
      indentUnit.of("    "),
      lineNumbers(),
      lintGutter(),
      highlightSpecialChars(),
      bracketMatching(),
      history(),
      types,
      marked,
      keymap.of([
        shortcut(RUN.key, host.run),
        shortcut(FORMAT.key, host.format),
        { key: "F8", run: nextDiagnostic },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of((update) => update.docChanged && host.onChange()),
    ],
  });
}

export function underline(view: EditorView, problems: Problem[], apply: (changes: Change[]) => void): void {
  const diagnostic = ({ from, to, severity, code, message, help, fixes }: Problem): Diagnostic => ({
    from,
    to,
    severity,
    source: code,
    message,
    renderMessage: () => withCode(help ? `${message}\n${help}` : message),
    actions: fixes.map(({ title, changes }) => ({ name: withCode(title).textContent, apply: () => apply(changes) })),
  });
  view.dispatch(setDiagnostics(view.state, problems.map(diagnostic)));
}
