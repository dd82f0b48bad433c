// The keys, as CodeMirror, a screen reader and a person name them.

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

export const RUN = IS_MAC
  ? { key: "Cmd-Enter", aria: "Meta+Enter", shown: "⌘Enter" }
  : { key: "Ctrl-Enter", aria: "Control+Enter", shown: "Ctrl+Enter" };

/** On a Mac, Option with a letter types a character. */
export const FORMAT = IS_MAC
  ? { key: "Shift-Cmd-f", aria: "Shift+Meta+F", shown: "⇧⌘F" }
  : { key: "Shift-Alt-f", aria: "Shift+Alt+F", shown: "Shift+Alt+F" };
