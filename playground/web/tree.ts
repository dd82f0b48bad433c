// Draws `dump ast` as pictures, one for each top-level statement.

import { button, element } from "./dom.ts";
import type { Language } from "./protocol.ts";
import { say } from "./words.ts";

interface TreeNode {
  /** Its place among all the nodes of the dump. */
  number: number;
  label: string;
  isLeaf: boolean;
  parent?: TreeNode;
  children: TreeNode[];
  /** Of the node and all below it. */
  width: number;
}

const CHARACTER = 9.1;
const GAP = 8;
const BOX_HEIGHT = 26;
const ROW = 48;
const LONGEST_LABEL = 18;
/** A wide picture shrinks to this before it scrolls. */
const LEAST_SCALE = 0.7;
const ZOOM_STEP = 1.25;
const [LEAST_ZOOM, MOST_ZOOM] = [0.1, 4];

let zoom = 1;

/** `choose` is told the number of a node that is clicked, or walked to with the arrow keys. */
export function drawTrees(dump: string, language: Language, choose: (node: number) => void): HTMLElement {
  const nodes = nodesOf(dump);
  const statements = nodes[0]?.children ?? [];
  const trees = Object.assign(element("div", "", "trees"), { tabIndex: 0, role: "application", ariaLabel: say("tab-tree", language) });
  trees.append(...statements.map(pictureOf));
  const said = Object.assign(element("span", "", "note"), { ariaLive: "polite" });
  let chosen: TreeNode | undefined;
  const goTo = (node?: TreeNode): void => {
    const box = node && trees.querySelector(`[data-node="${node.number}"]`);
    if (!box) return;
    trees.querySelector(".chosen")?.classList.remove("chosen");
    box.classList.add("chosen");
    box.querySelector("rect")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    said.textContent = (chosen = node).label;
    choose(node.number);
  };
  const scale = (by: number): void => {
    zoom = Math.min(Math.max(zoom * by, LEAST_ZOOM), MOST_ZOOM);
    trees.style.setProperty("--zoom", String(zoom));
  };
  const beside = (by: number): TreeNode | undefined => chosen?.parent?.children[chosen.parent.children.indexOf(chosen) + by];
  trees.onclick = ({ target }) => goTo(nodes[Number((target as Element).closest("g")?.dataset.node)]);
  trees.onkeydown = (event) => {
    const ways = { ArrowUp: chosen?.parent, ArrowDown: chosen?.children[0], ArrowLeft: beside(-1), ArrowRight: beside(1) };
    const by = { "+": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(by ?? event.key in ways)) return;
    event.preventDefault();
    if (by) scale(by);
    else goTo(chosen ? ways[event.key as keyof typeof ways] : statements[0]);
  };
  scale(1);
  const controls = element("div", "", "controls status");
  controls.append(button(say("zoomOut", language), () => scale(1 / ZOOM_STEP)), button(say("zoomIn", language), () => scale(ZOOM_STEP)), said);
  const whole = element("div", statements.length > 0 ? controls : "");
  whole.append(trees);
  return whole;
}

function pictureOf(root: TreeNode): SVGElement {
  const picture = svg("svg", { class: "tree", role: "img", "aria-label": root.label });
  const height = draw(root, 0, 1, picture).bottom + 1;
  picture.setAttribute("viewBox", `0 0 ${root.width} ${height}`);
  picture.style.width = `calc(var(--zoom) * clamp(${root.width * LEAST_SCALE}px, 100%, ${root.width * 1.1}px))`;
  return picture;
}

/** Each line of the dump is `(Name`, a leaf, or `)`. It may stop short. */
function nodesOf(dump: string): TreeNode[] {
  const nodes: TreeNode[] = [];
  const open: TreeNode[] = [];
  for (const line of dump.split("\n").map((each) => each.trim())) {
    if (line === ")") open.pop();
    else if (line) {
      const isLeaf = !line.startsWith("(");
      const node = { number: nodes.length, label: shortened(isLeaf ? line : line.slice(1)), isLeaf, parent: open.at(-1), children: [], width: 0 };
      open.at(-1)?.children.push(node);
      nodes.push(node);
      if (!isLeaf) open.push(node);
    }
  }
  for (const node of nodes.toReversed()) node.width = Math.max(boxWidth(node) + GAP, widthBelow(node));
  return nodes;
}

function draw(node: TreeNode, left: number, top: number, picture: SVGElement): { x: number; bottom: number } {
  let next = left + (node.width - widthBelow(node)) / 2;
  const children = node.children.map((child) => draw(child, (next += child.width) - child.width, top + ROW, picture));
  const [width, middle] = [boxWidth(node), left + node.width / 2];
  const over = ((children[0]?.x ?? middle) + (children.at(-1)?.x ?? middle)) / 2;
  const x = Math.min(Math.max(over, left + (width + GAP) / 2), left + node.width - (width + GAP) / 2);
  const box = svg("g", { class: node.isLeaf ? "leaf" : "", "data-node": node.number });
  box.append(
    svg("path", { d: children.map((child) => `M${x} ${top + BOX_HEIGHT}L${child.x} ${top + ROW}`).join("") }),
    svg("rect", { x: x - width / 2, y: top, width, height: BOX_HEIGHT, rx: node.isLeaf ? 3 : 13 }),
    Object.assign(svg("text", { x, y: top + BOX_HEIGHT / 2 }), { textContent: node.label }),
  );
  picture.append(box);
  return { x, bottom: children.reduce((lowest, child) => Math.max(lowest, child.bottom), top + BOX_HEIGHT) };
}

function shortened(label: string): string {
  const characters = [...label];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
}

function boxWidth(node: TreeNode): number {
  return node.label.length * CHARACTER + 16;
}

function widthBelow(node: TreeNode): number {
  return node.children.reduce((sum, child) => sum + child.width, 0);
}

function svg(tag: string, attributes: Record<string, string | number>): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}
