// The Output tab: the latest run, which goes on while another tab is shown.

import { byId, element } from "./dom.ts";
import { described, note } from "./ending.ts";
import { Engine, type Outcome } from "./engine.ts";
import type { Answers, Program } from "./protocol.ts";
import { say } from "./words.ts";

interface Run {
  program: Program;
  start: HTMLElement;
  /** What was printed after a gap. */
  end?: HTMLElement;
  outcome?: Outcome<Answers["run"]>;
}

export class Output {
  readonly node = element("div", "", "output");
  readonly #program: () => Program;
  readonly #runner = new Engine();
  #run: Run | undefined;

  constructor(program: () => Program) {
    this.#program = program;
  }

  async run(): Promise<void> {
    this.stop();
    const run: Run = (this.#run = { program: this.#program(), start: element("pre") });
    this.show();
    run.outcome = await this.#runner.ask("run", run.program, (text) => run.start.append(text));
    const { end = "", hasGap = false } = "answer" in run.outcome ? run.outcome.answer : {};
    if (hasGap) run.end = element("pre", end);
    else run.start.append(end);
    this.show();
    // A result is mostly the last thing that is printed.
    if (this.#run === run) this.node.parentElement?.scrollTo({ top: this.node.scrollHeight });
  }

  stop(): void {
    this.#runner.stop();
  }

  /** Also ends a run whose program is gone. */
  show(): void {
    const [run, { text, rules, language }] = [this.#run, this.#program()];
    byId<HTMLButtonElement>("stop").disabled = !run || run.outcome !== undefined;
    if (!run) return this.node.replaceChildren(note("pressRun", language));
    const { program, start, end, outcome } = run;
    const isOutdated = program.text !== text || program.rules !== rules;
    if (isOutdated) this.stop();
    const status = element("div", isOutdated ? element("p", say("outdated", language), "remark") : "", "status");
    status.append(!outcome ? note("running", language) : "failure" in outcome ? note(outcome.failure, language) : described(outcome.answer.ending, language));
    this.node.classList.toggle("outdated", isOutdated);
    this.node.replaceChildren(status, start, ...(end ? [note("outputLeftOut", language), end] : []));
  }
}
