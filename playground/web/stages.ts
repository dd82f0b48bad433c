// The tabs beside the source, and what each shows.

import { button, byId, element } from "./dom.ts";
import { described, note, report } from "./ending.ts";
import { Engine } from "./engine.ts";
import { highlighted } from "./language.ts";
import { Output } from "./output.ts";
import { type Answers, type Program, STAGES, type Source, type Stage, type Trace } from "./protocol.ts";
import { stepper } from "./steps.ts";
import { drawTrees } from "./tree.ts";

/** A trace, and the step that was last shown of it. */
interface Shown {
  of: Program;
  trace: Trace;
  at: number;
}

export class Stages {
  readonly #program: () => Program;
  readonly #source: Source;
  readonly #lister = new Engine();
  readonly #output: Output;
  readonly #panel = byId("panel");
  #stage: Stage = "formatted";
  #refreshes = 0;
  /** What the panel was last filled for. Filling it again would lose the reader's place. */
  #filledFor = "";
  #steps: Shown | undefined;
  /** The stage that the panel holds, which is the last one until the next is ready. */
  #held: Stage | undefined;
  /** How far each part of each stage was scrolled when it was left. */
  #places = new Map<Stage, [left: number, top: number][]>();

  constructor(program: () => Program, source: Source) {
    this.#program = program;
    this.#source = source;
    this.#output = new Output(program, { ...source, mark: (range) => this.#stage === "run" && source.mark(range) });
    const tabs = STAGES.map((stage, at) => {
      const tab = Object.assign(button("", () => (this.select(stage), this.#bringIntoSight())), { id: `tab-${stage}`, role: "tab" });
      tab.dataset.says = tab.id;
      tab.setAttribute("aria-controls", "panel");
      tab.onkeydown = (event) => {
        const place = { ArrowLeft: at - 1, ArrowRight: (at + 1) % STAGES.length, Home: 0, End: -1 }[event.key];
        const next = place === undefined ? undefined : STAGES.at(place);
        if (!next) return;
        event.preventDefault();
        this.select(next);
        byId(`tab-${next}`).focus();
      };
      return tab;
    });
    byId("tabs").append(...tabs);
  }

  select(stage: Stage): void {
    this.#stage = stage;
    for (const each of STAGES) {
      Object.assign(byId(`tab-${each}`), { ariaSelected: String(each === stage), tabIndex: each === stage ? 0 : -1 });
    }
    this.#panel.setAttribute("aria-labelledby", `tab-${stage}`);
    void this.refresh();
  }

  /** The program has changed, so what is shown or being made may no longer be about it. */
  outdate(): void {
    this.#output.show();
    if (this.#stage === "run" || this.#filledFor === this.#wanted()) return;
    this.#lister.stop();
    this.#refreshes += 1;
    this.#filledFor = "";
    this.#panel.classList.add("outdated");
  }

  /** It is another program, so the reader's places in the last one mean nothing. */
  forget(): void {
    this.#places.clear();
    this.#held = this.#steps = undefined;
    this.#output.clear();
  }

  async refresh(): Promise<void> {
    const [stage, program] = [this.#stage, this.#program()];
    if (this.#wanted() === this.#filledFor) return;
    this.#filledFor = this.#wanted();
    const refresh = ++this.#refreshes;
    this.#lister.stop();
    this.#source.mark();
    if (stage === "run") {
      this.#output.show();
      return this.#fill(this.#output.node);
    } else if (stage === "steps") {
      return this.#showSteps(program, refresh);
    }
    const outcome = await this.#lister.ask(stage, program);
    if (refresh !== this.#refreshes) return;
    if ("failure" in outcome) return this.#fill(note(outcome.failure, program.language));
    const { text, isCut, failure, spans }: Answers["code"] & Partial<Answers["tree"]> = outcome.answer;
    const shown = spans
      ? drawTrees(text, program.language, (node) => this.#sourceOf(program).mark(spans[node]))
      : element("pre", stage === "formatted" ? highlighted(text) : text, stage);
    this.#fill([shown, ...(isCut ? [note("cut", program.language)] : []), ...(failure ? [report(failure, program.language)] : [])]);
  }

  async run(): Promise<void> {
    this.select("run");
    this.#bringIntoSight();
    await this.#output.run();
  }

  stop(): void {
    this.#output.stop();
  }

  /** On a phone the panel lies below the editor. */
  #bringIntoSight(): void {
    byId("result").scrollIntoView({ block: "nearest" });
  }

  async #showSteps(program: Program, refresh: number): Promise<void> {
    const { text, rules, language } = program;
    let kept = this.#steps?.of.text === text && this.#steps.of.rules === rules ? this.#steps : undefined;
    if (kept?.of.language !== language) {
      this.#fill(note("running", language));
      const outcome = await this.#lister.ask("steps", program);
      if (refresh !== this.#refreshes) return;
      if ("failure" in outcome) return this.#fill(note(outcome.failure, language));
      kept = { of: program, trace: outcome.answer, at: kept?.at ?? 0 };
    }
    const steps = (this.#steps = kept);
    this.#showTrace(steps);
    if (steps.trace.ending.kind !== "running") return;
    const outcome = await this.#lister.ask("allSteps", program);
    if (refresh !== this.#refreshes) return;
    const isWaiting = steps.at === steps.trace.steps.length - 1;
    steps.trace = "answer" in outcome ? outcome.answer : { ...steps.trace, ending: { kind: "cut" } };
    if (isWaiting) steps.at = steps.trace.steps.length - 1;
    const hadFocus = this.#panel.contains(document.activeElement);
    this.#showTrace(steps);
    if (hadFocus) this.#panel.querySelector("input")?.focus({ preventScroll: true });
  }

  #showTrace(steps: Shown): void {
    const { of: program, trace } = steps;
    const source = this.#sourceOf(program);
    if (trace.steps.length === 0) return this.#fill(described(trace.ending, program.language, source));
    const { node, goTo } = stepper(trace, program.language, source, (at) => (steps.at = at));
    this.#fill(node, () => goTo(steps.at));
  }

  /** What was made for one text must not mark another. */
  #sourceOf({ text }: Program): Source {
    const isCurrent = (): boolean => this.#program().text === text;
    return { mark: (range) => this.#source.mark(isCurrent() ? range : undefined), select: (place) => isCurrent() && this.#source.select(place) };
  }

  /** `draw` completes the nodes once they are in the page. */
  #fill(nodes: Node | Node[], draw?: () => void): void {
    const scrollers = (): Element[] => [this.#panel, ...this.#panel.querySelectorAll(".scrolls")];
    const isSameStage = this.#held === this.#stage;
    if (this.#held) this.#places.set(this.#held, scrollers().map((each) => [each.scrollLeft, each.scrollTop]));
    this.#held = this.#stage;
    this.#panel.classList.remove("outdated");
    // A long output takes a second to lay out afresh.
    if (isSameStage && this.#panel.firstChild === nodes) return;
    this.#panel.replaceChildren(...[nodes].flat());
    draw?.();
    const places = this.#places.get(this.#stage);
    this.#panel.scrollTo(0, 0);
    // A step that is drawn again has already scrolled to its own change.
    if (!(draw && isSameStage)) scrollers().forEach((each, at) => places?.[at] && each.scrollTo(...places[at]));
  }

  #wanted(): string {
    return JSON.stringify([this.#stage, this.#program()]);
  }
}
