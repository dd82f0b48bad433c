// CodeMirror, set up for SLS.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentService, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { type ChangeSet, type ChangeSpec, EditorState, type Extension, StateEffect, StateField, countColumn } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers, runScopeHandlers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { element, withCode } from "./dom.ts";
import { indentation } from "./indentation.ts";
import { sls } from "./language.ts";
import type { Answers, Change, Problem } from "./protocol.ts";
import { FORMAT, RUN } from "./shortcuts.ts";

export interface Host {
  onChange(changes: Change[]): void;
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

/** In pixels, beside a mark that is scrolled to. */
const MARGIN = 24;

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
  // The line may not be drawn yet, so its columns are counted and not measured.
  const line = view.state.doc.lineAt(range[0]);
  const across = (offset: number): number => countColumn(line.text, view.state.tabSize, offset - line.from) * view.defaultCharacterWidth;
  const [left, right, width] = [across(range[0]), across(Math.min(range[1], line.to)), scroller.clientWidth - view.contentDOM.offsetLeft - MARGIN];
  const sideways = left < scroller.scrollLeft || right > scroller.scrollLeft + width;
  if (sideways) requestAnimationFrame(() => (scroller.scrollLeft = right < width ? 0 : left - MARGIN));
}

/** As a step of its own in the history, whatever was typed just before or after. */
export function change(view: EditorView, changes: ChangeSpec): void {
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
}

/** Selects the text from `from` to `to`, as far as it is there. */
export function select(view: EditorView, from: number, to: number): void {
  const [anchor = 0, head] = [from, to].map((offset) => Math.min(offset, view.state.doc.length));
  view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  view.focus();
}

function isCovered(): boolean {
  return document.querySelector("dialog[open]") !== null;
}

function listed(changes: ChangeSet): Change[] {
  const all: Change[] = [];
  changes.iterChanges((from, to, _from, _to, insert) => all.push({ from, to, insert: insert.toString() }), true);
  return all;
}

/** `open` starts on another text, with an empty history. Tab is left to move the focus, so that the keyboard is never trapped. */
export function createEditor(parent: Element, host: Host): { editor: EditorView; open(text: string): void } {
  const shortcut = (key: string, act: () => void) => ({ key, run: () => (act(), true) });
  const types = hoverTooltip(async (_, offset) => {
    const found = await host.hover(offset);
    return found && { pos: found.from, end: found.to, create: () => ({ dom: element("div", found.text, "type") }) };
  });
  const everywhere = [
    shortcut(RUN.key, host.run),
    shortcut(FORMAT.key, host.format),
    { key: "F8", run: nextDiagnostic },
    ...historyKeymap,
  ];
  const extensions: Extension = [
    THEME,
    sls,
    syntaxHighlighting(classHighlighter),
    indentUnit.of("    "),
    indentService.of(indentation),
    sls.data.of({ indentOnInput: /^\s*[{}]$/ }),
    indentOnInput(),
    lineNumbers(),
    lintGutter(),
    highlightSpecialChars(),
    bracketMatching(),
    history(),
    types,
    marked,
    keymap.of([...everywhere.map((binding) => ({ ...binding, scope: "editor page" })), ...defaultKeymap]),
    EditorView.updateListener.of((update) => update.docChanged && host.onChange(listed(update.changes))),
  ];
  const editor = new EditorView({ parent });
  document.addEventListener("keydown", (event) => {
    if (!event.defaultPrevented && !isCovered() && runScopeHandlers(editor, event, "page")) event.preventDefault();
  });
  // The browser sends its own Undo to the editor, even from a dialog.
  document.addEventListener("beforeinput", (event) => isCovered() && (event.preventDefault(), event.stopPropagation()), { capture: true });
  const open = (doc: string): void => {
    editor.setState(EditorState.create({ doc, extensions }));
    editor.scrollDOM.scrollTo(0, 0);
  };
  return { editor, open };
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
