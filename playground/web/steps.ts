// The Steps tab: a run that can be played forward and back.

import { button, element, withCode } from "./dom.ts";
import type { Assignment, Excerpt, Language, Mark, Step } from "./protocol.ts";
import { say } from "./words.ts";

/** Shows the state just after one of `steps`. `ending` appears with the last. */
export function stepper(steps: Step[], ending: HTMLElement[], language: Language, mark: Mark): HTMLElement {
  const slider = Object.assign(element("input"), { type: "range", min: "1", max: String(steps.length), value: "1" });
  const [counter, state] = [element("span", "", "note"), element("div")];
  const go = (by: number): void => {
    slider.valueAsNumber += by;
    const done = steps.slice(0, slider.valueAsNumber);
    const step = done.at(-1);
    if (!step) return;
    slider.ariaValueText = counter.textContent = `${done.length} / ${steps.length}`;
    // A disabled button would lose the focus, and with it the arrow keys.
    back.ariaDisabled = String(done.length === 1);
    forward.ariaDisabled = String(done.length === steps.length);
    const printed = done.map((each) => each.printed).join("");
    const output = printed ? [element("h2", say("tab-run", language)), element("pre", printed)] : [];
    summary.replaceChildren(...described(step, language));
    state.replaceChildren(variables(done), ...output, ...(done.length === steps.length ? ending : []));
    mark([step.from, step.to]);
  };
  const [back, forward] = [button(say("back", language), () => go(-1)), button(say("forward", language), () => go(1))];
  const summary = Object.assign(element("div", "", "summary"), { ariaLive: "polite" });
  const controls = element("div", "", "controls");
  controls.append(back, forward, slider, counter);
  slider.ariaLabel = say("tab-steps", language);
  slider.oninput = () => go(0);
  const whole = element("div", controls, "steps");
  whole.append(summary, state);
  whole.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1, Home: -steps.length, End: steps.length }[event.key];
    if (by === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    go(by);
  };
  go(0);
  return whole;
}

function described({ line, code, outcome, evaluated, reads, remarks }: Step, language: Language): HTMLElement[] {
  const heading = element("p", code ? `${say("line", language)} ${line}: ` : say("result", language));
  if (code) heading.append(element("code", code));
  if (evaluated !== null) heading.append(" → ", element("code", evaluated));
  if (outcome !== null) heading.append(" → ", element("strong", String(outcome), "tok-bool"));
  const items = new Set(reads.map(({ name, path, part }) => `${name}${path.join("")} = ${part}`));
  const read = items.size > 0 ? [element("p", `${say("reads", language)} ${[...items].join(", ")}`, "note")] : [];
  return [heading, ...read, ...remarks.map((remark) => element("p", withCode(remark), "remark"))];
}

function variables(done: Step[]): HTMLElement {
  const latest = new Map(done.flatMap((step) => step.changes).map((change) => [change.name, change]));
  const table = element("table", "", "variables");
  for (const { name, type, value } of latest.values()) {
    const changes = done.at(-1)?.changes.filter((change) => change.name === name) ?? [];
    const reads = done.at(-1)?.reads.filter((read) => read.name === name) ?? [];
    const heading = Object.assign(element("th", name), { scope: "row" });
    heading.append(element("small", type, "note"));
    const cell = element("td", drawn(value, changes.map((change) => change.path), reads.map((read) => read.path)));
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
  const box = element("div", "", value.kind + mark);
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
