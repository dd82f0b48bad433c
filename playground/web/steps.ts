// The Steps tab: a run that can be played forward and back.

import { button, element, withCode } from "./dom.ts";
import { described } from "./ending.ts";
import type { Assignment, Excerpt, Language, Read, Source, Step, Trace } from "./protocol.ts";
import { say } from "./words.ts";

/**
 * Shows the state just after one step, and tells `onMove` which. The ending appears with the last.
 * Only the state scrolls, so the controls stay under the pointer.
 */
export function stepper(
  { steps, gap, ending }: Trace,
  language: Language,
  source: Source,
  onMove: (at: number) => void,
): { node: HTMLElement; goTo(at: number): void } {
  const last = steps.length - 1;
  const slider = Object.assign(element("input"), { type: "range", min: "1", max: String(steps.length), value: "1" });
  const [counter, state] = [element("span", "", "note counter"), element("div", "", "state scrolls")];
  const goTo = (wanted: number): void => {
    slider.valueAsNumber = wanted + 1;
    const at = slider.valueAsNumber - 1;
    const step = steps[at];
    if (!step) return;
    const passed = gap && at >= gap.at ? gap : undefined;
    slider.ariaValueText = counter.textContent = count(at);
    // A disabled button would lose the focus, and with it the arrow keys.
    back.ariaDisabled = String(at === 0);
    forward.ariaDisabled = String(at === last);
    const leftOut = passed?.at === at ? [element("p", stepsLeftOut(passed.steps, language), "remark gap")] : [];
    summary.replaceChildren(...leftOut, ...summarised(step, language), ...(at === last ? [described(ending, language, source)] : []));
    const done = steps.slice(passed?.at ?? 0, at + 1);
    const printedBy = (part: Step[]): string => part.map((each) => each.printed).join("");
    const printed = printedBy(steps.slice(0, passed?.at ?? 0)) + (passed?.hasOutput ? `${say("outputLeftOut", language)}\n` : "") + printedBy(done);
    const output = printed ? [element("h2", say("tab-run", language)), element("pre", printed)] : [];
    // The variables stay in one order, so each value can keep its place.
    const places = [...state.querySelectorAll("td")].map((value) => value.scrollLeft);
    state.replaceChildren(variables(passed?.earlier ?? [], done), ...output);
    state.querySelectorAll("td").forEach((value, at) => places[at] && (value.scrollLeft = places[at]));
    reveal(state.querySelector(".changed") ?? state.querySelector(".read"), state);
    source.mark([step.from, step.to]);
    onMove(at);
  };
  const count = (at: number): string => {
    if (!gap) return `${at + 1} / ${["running", "cut"].includes(ending.kind) ? "…" : steps.length}`;
    if (gap.steps !== null) return `${at + 1 + (at < gap.at ? 0 : gap.steps)} / ${steps.length + gap.steps}`;
    return at < gap.at ? `${at + 1} / …` : say("beforeEnd", language, last - at);
  };
  const move = (by: number): void => goTo(slider.valueAsNumber - 1 + by);
  const [back, forward] = [button(say("back", language), () => move(-1)), button(say("forward", language), () => move(1))];
  const summary = Object.assign(element("div", "", "summary"), { ariaLive: "polite" });
  const controls = element("div", "", "controls");
  controls.append(back, forward, slider, counter);
  slider.ariaLabel = say("tab-steps", language);
  slider.oninput = () => move(0);
  const node = element("div", controls, "steps");
  node.append(summary, state);
  node.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1, Home: -steps.length, End: steps.length }[event.key];
    if (by === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(by);
  };
  return { node, goTo };
}

function stepsLeftOut(count: number | null, language: Language): string {
  return say(count === null ? "manyLeftOut" : count === 1 ? "stepLeftOut" : "stepsLeftOut", language, count ?? 0);
}

/** Scrolls the state down to `cell`, and only its own value sideways. */
function reveal(cell: Element | null, state: HTMLElement): void {
  const value = cell?.closest("td");
  if (!cell || !value) return;
  const shift = (start: number, size: number, room: number): number => (start < 0 || start + size > room ? start - Math.max(0, (room - size) / 2) : 0);
  const box = cell.getBoundingClientRect();
  value.scrollLeft += shift(box.left - value.getBoundingClientRect().left, box.width, value.clientWidth);
  state.scrollTop += shift(box.top - state.getBoundingClientRect().top, box.height, state.clientHeight);
}

function summarised({ line, code, outcome, evaluated, reads, changes, printed, remarks }: Step, language: Language): HTMLElement[] {
  const heading = element("p", code ? `${say("line", language)} ${line}: ` : say("result", language));
  if (code) heading.append(element("code", code));
  if (evaluated !== null) heading.append(" → ", element("code", evaluated));
  if (outcome !== null) heading.append(" → ", element("strong", String(outcome), "tok-bool"));
  const listed = (verb: "reads" | "writes", parts: Read[]): HTMLElement[] => {
    const items = new Set(parts.map(({ name, path, part }) => `${name}${path.join("")} = ${part}`));
    return items.size > 0 ? [element("p", `${say(verb, language)} ${[...items].join(", ")}`, "note")] : [];
  };
  const written = changes.map((change) => ({ ...change, part: hiddenPart(change) ?? change.part }));
  const prints = element("p", `${say("prints", language)} `, "note");
  prints.append(element("samp", printed === "\n" ? '""' : printed.trimEnd()));
  return [heading, ...(printed ? [prints] : []), ...listed("writes", written), ...listed("reads", reads), ...remarks.map((remark) => element("p", withCode(remark), "remark"))];
}

/** The part that changed of a string that is too long to show whole. */
function hiddenPart({ path, value, newPart }: Assignment): string | null {
  return path.length === 0 && typeof value === "string" && /…"?$/.test(value) ? newPart : null;
}

function variables(earlier: Assignment[], done: Step[]): HTMLElement {
  const latest = new Map([...earlier, ...done.flatMap((step) => step.changes)].map((change) => [change.name, change]));
  const table = element("table", "", "variables");
  for (const change of latest.values()) {
    const { name, type } = change;
    const value = hiddenPart(change) ?? change.value;
    const changes = done.at(-1)?.changes.filter((change) => change.name === name) ?? [];
    const reads = done.at(-1)?.reads.filter((read) => read.name === name) ?? [];
    const heading = Object.assign(element("th", name), { scope: "row" });
    const spelled = element("small", "", "note");
    spelled.append(...(type.match(/[^({]+[({]?/g) ?? []).flatMap((piece) => [piece, element("wbr")]));
    heading.append(spelled);
    const cell = element("td", drawn(value, changes.map((change) => change.path), reads.map((read) => read.path)), "scrolls");
    cell.append(...changes.filter((change) => !isDrawn(value, change.path)).map(beyondTheCut));
    table.insertRow().append(heading, cell);
  }
  return table;
}

/** `changed` has the path to each part that the step assigned, and `read` to each that it read. */
function drawn(value: Excerpt, changed: string[][], read: string[][]): HTMLElement {
  const endsHere = (paths: string[][]): boolean => paths.some((path) => path.length === 0);
  const mark = (endsHere(changed) ? " changed" : "") + (endsHere(read) ? " read" : "");
  if (typeof value === "string") return element("span", value, `simple${mark}`);
  const first = value.parts[0]?.[1];
  const isMatrix = value.kind === "vector" && typeof first === "object" && first.kind === "vector";
  const box = element("div", "", value.kind + (isMatrix ? " matrix" : "") + mark);
  if (isMatrix) {
    const cells = value.parts.flatMap(([, row]) => (typeof row === "string" ? [] : row.parts));
    box.style.setProperty("--cell", `${Math.max(...cells.map(([, cell]) => (typeof cell === "string" ? cell.length : 0)))}ch`);
  }
  for (const [key, part] of value.parts) {
    const inner = (paths: string[][]): string[][] => paths.filter((path) => keyOf(path[0]) === key).map((path) => path.slice(1));
    const cell = element("div", element("small", key, "note"));
    cell.append(drawn(part, inner(changed), inner(read)));
    box.append(cell);
  }
  if (value.count > value.parts.length) box.append(element("span", `… +${value.count - value.parts.length}`, "note"));
  return box;
}

function isDrawn(value: Excerpt | undefined, [first, ...rest]: string[]): boolean {
  if (first === undefined) return value !== undefined;
  return typeof value === "object" && isDrawn(value.parts.find(([key]) => key === keyOf(first))?.[1], rest);
}

function beyondTheCut({ path, part }: Assignment): HTMLElement {
  return element("span", `${path.join("")} = ${part}`, "simple changed");
}

/** `2` for `[2]`, and `x` for `.x`. */
function keyOf(step: string | undefined): string | undefined {
  return step?.replace(/[.[\]]/g, "");
}
