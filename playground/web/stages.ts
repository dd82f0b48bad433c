// The tabs beside the source, and what each shows.

import { button, byId, element, withCode } from "./dom.ts";
import { Engine, type Outcome } from "./engine.ts";
import { highlighted } from "./language.ts";
import { type Answers, type Language, type Listing, type Mark, type Program, STAGES, type Stage } from "./protocol.ts";
import { stepper } from "./steps.ts";
import { drawTrees } from "./tree.ts";
import { type Word, say } from "./words.ts";

export class Stages {
  readonly #program: () => Program;
  readonly #mark: Mark;
  readonly #lister = new Engine();
  readonly #runner = new Engine();
  readonly #panel = byId("panel");
  #stage: Stage = "formatted";
  /** The latest run, which goes on while another tab is shown. */
  #output: HTMLElement | undefined;
  #refreshes = 0;
  /** What the panel was last filled for. Filling it again would lose the reader's place. */
  #filledFor = "";

  constructor(program: () => Program, mark: Mark) {
    this.#program = program;
    this.#mark = mark;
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

  async refresh(): Promise<void> {
    const [stage, program] = [this.#stage, this.#program()];
    const wanted = JSON.stringify([stage, program]);
    if (wanted === this.#filledFor && stage !== "run") return;
    this.#filledFor = wanted;
    const refresh = ++this.#refreshes;
    this.#mark();
    if (stage === "run") {
      this.#panel.replaceChildren(this.#output ?? note("pressRun", program.language));
      return;
    }
    const outcome = await this.#lister.ask(stage, program);
    if (refresh !== this.#refreshes) return;
    const answer: Partial<Answers["steps"] & Answers["tree"]> = "answer" in outcome ? outcome.answer : {};
    const { text = "", steps, spans } = answer;
    const last = ending(outcome, program.language);
    // What was made for one text must not mark another.
    const mark: Mark = (range) => this.#mark(this.#program().text === program.text ? range : undefined);
    if (steps) {
      const shown = last.length > 0 ? last : [note("finished", program.language)];
      this.#panel.replaceChildren(...(steps.length > 0 ? [stepper(steps, shown, program.language, mark)] : shown));
    } else if (spans) {
      this.#panel.replaceChildren(...drawTrees(text, (node) => mark(spans[node])), ...last);
    } else {
      this.#panel.replaceChildren(element("pre", stage === "formatted" ? highlighted(text) : text), ...last);
    }
  }

  async run(): Promise<void> {
    this.stop();
    const [program, printed, output] = [this.#program(), element("pre"), element("div")];
    output.append(printed, note("running", program.language));
    this.#output = output;
    this.select("run");
    byId<HTMLButtonElement>("stop").disabled = false;
    const outcome = await this.#runner.ask("run", program, (text) => printed.append(text));
    const last = ending(outcome, program.language);
    output.replaceChildren(printed, ...(last.length > 0 ? last : [note("finished", program.language)]));
    if (this.#output === output) byId<HTMLButtonElement>("stop").disabled = true;
  }

  stop(): void {
    this.#runner.stop();
  }
}

function ending(outcome: Outcome<Listing>, language: Language): HTMLElement[] {
  if ("failure" in outcome) return [note(outcome.failure, language)];
  if (outcome.answer.failure) return [report(outcome.answer.failure)];
  return outcome.answer.isCut ? [note("cut", language)] : [];
}

/** A diagnostic as the command prints it. A line of its excerpt is the user's own text. */
function report(text: string): HTMLElement {
  const shown = element("pre", "", "error");
  shown.append(...text.split(/^/m).map((line) => (/^ *\d+ \|/.test(line) ? line : withCode(line))));
  return shown;
}

function note(word: Word, language: Language): HTMLElement {
  return element("p", say(word, language), "note");
}
