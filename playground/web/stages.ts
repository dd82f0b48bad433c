// The tabs beside the source, and what each shows.

import { button, byId, element } from "./dom.ts";
import { described, note, report } from "./ending.ts";
import { Engine } from "./engine.ts";
import { highlighted } from "./language.ts";
import { Output } from "./output.ts";
import { type Answers, type Mark, type Program, STAGES, type Stage, type Trace } from "./protocol.ts";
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
  readonly #mark: Mark;
  readonly #lister = new Engine();
  readonly #output: Output;
  readonly #panel = byId("panel");
  #stage: Stage = "formatted";
  #refreshes = 0;
  /** What the panel was last filled for. Filling it again would lose the reader's place. */
  #filledFor = "";
  #steps: Shown | undefined;

  constructor(program: () => Program, mark: Mark) {
    this.#program = program;
    this.#mark = mark;
    this.#output = new Output(program);
    const tabs = STAGES.map((stage, at) => {
      const tab = Object.assign(button("", () => this.select(stage)), { id: `tab-${stage}`, role: "tab" });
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

  async refresh(): Promise<void> {
    const [stage, program] = [this.#stage, this.#program()];
    if (this.#wanted() === this.#filledFor) return;
    this.#filledFor = this.#wanted();
    const refresh = ++this.#refreshes;
    this.#lister.stop();
    this.#mark();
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
      ? drawTrees(text, program.language, (node) => this.#markIn(program, spans[node]))
      : element("pre", stage === "formatted" ? highlighted(text) : text);
    this.#fill(shown, ...(isCut ? [note("cut", program.language)] : []), ...(failure ? [report(failure, program.language)] : []));
  }

  async run(): Promise<void> {
    this.select("run");
    // On a phone it lies below the editor.
    byId("result").scrollIntoView({ block: "nearest" });
    await this.#output.run();
  }

  stop(): void {
    this.#output.stop();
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
    steps.trace = "answer" in outcome ? outcome.answer : { ...steps.trace, ending: { kind: "cut" } };
    steps.at = Math.min(steps.at, (steps.trace.gap?.at ?? Infinity) - 1);
    const hadFocus = this.#panel.contains(document.activeElement);
    this.#showTrace(steps);
    if (hadFocus) this.#panel.querySelector("input")?.focus();
  }

  #showTrace(steps: Shown): void {
    const { of: program, trace } = steps;
    if (trace.steps.length === 0) return this.#fill(described(trace.ending, program.language));
    const { node, goTo } = stepper(trace, program.language, (at, { from, to }) => {
      steps.at = at;
      this.#markIn(program, [from, to]);
    });
    this.#fill(node);
    goTo(steps.at);
  }

  /** What was made for one text must not mark another. */
  #markIn({ text }: Program, range?: [number, number]): void {
    this.#mark(this.#program().text === text ? range : undefined);
  }

  #fill(...nodes: Node[]): void {
    this.#panel.classList.remove("outdated");
    this.#panel.replaceChildren(...nodes);
  }

  #wanted(): string {
    return JSON.stringify([this.#stage, this.#program()]);
  }
}
