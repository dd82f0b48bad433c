// Nodes are only ever built from text, so nothing that a program holds can become markup.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  content: string | Node = "",
  className = "",
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(content);
  return node;
}

export function button(label: string | Node, onclick: () => void, className = ""): HTMLButtonElement {
  return Object.assign(element("button", label, className), { onclick });
}

export function byId<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Leaves a node alone if it has that text already, so that nothing is laid out or announced again. */
export function setText(node: HTMLElement, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** A message, with what it has between backticks as code. Code that holds a backtick is between « and ». */
export function withCode(message: string): DocumentFragment {
  const fragment = new DocumentFragment();
  const pieces = message.split(/(«[^»\n]*`[^»\n]*»|`[^`\n]+`)/);
  fragment.append(...pieces.map((piece, at) => (at % 2 === 0 ? piece : element("code", piece.slice(1, -1)))));
  return fragment;
}
