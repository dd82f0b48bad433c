// The Output tab: the latest run, which goes on while another tab is shown.

import { byId, element } from "./dom.ts";
import { described, note } from "./ending.ts";
import { Engine, type Outcome } from "./engine.ts";
import { type Ending, KEPT_OUTPUT, type Printed, type Program, type Source } from "./protocol.ts";
import { say } from "./words.ts";

interface Run {
  program: Program;
  /** How much more goes straight on the page. */
  room: number;
  /** The latest of the rest, which is shown when the run is over. */
  end: string;
  hasGap: boolean;
  isBehind: boolean;
  outcome?: Outcome<Ending>;
}

export class Output {
  readonly node = element("div", "", "output");
  readonly #program: () => Program;
  readonly #source: Source;
  readonly #runner = new Engine();
  // A long text is slow to lay out, so `show` changes only the notes around the two that there are.
  readonly #status = element("div", "", "status");
  readonly #start = element("pre");
  readonly #gap = element("div");
  readonly #end = element("pre");
  readonly #rest = element("div");
  #run: Run | undefined;

  constructor(program: () => Program, source: Source) {
    this.#program = program;
    this.#source = source;
    this.node.append(this.#status, this.#start, this.#gap, this.#end, this.#rest);
  }

  async run(): Promise<void> {
    this.clear();
    const run: Run = (this.#run = { program: this.#program(), room: KEPT_OUTPUT, end: "", hasGap: false, isBehind: false });
    this.show();
    const outcome = await this.#runner.ask("run", run.program, (printed) => this.#take(run, printed));
    if (this.#run !== run) return;
    run.outcome = outcome;
    // After a gap, it starts with a whole line if it has one.
    if (run.hasGap) this.#end.append(run.end.replace(/^[^\n]*\n(?!$)|^\p{Cs}/u, ""));
    else this.#start.append(run.end);
    this.show();
    // A result is mostly the last thing that is printed.
    this.node.parentElement?.scrollTo({ top: this.node.scrollHeight });
  }

  stop(): void {
    this.#runner.stop();
  }

  clear(): void {
    this.stop();
    this.#run = undefined;
    for (const part of [this.#start, this.#gap, this.#end, this.#rest]) part.replaceChildren();
  }

  /** Also ends a run whose program is gone. */
  show(): void {
    const [run, { text, rules, language }] = [this.#run, this.#program()];
    byId<HTMLButtonElement>("stop").disabled = !run || run.outcome !== undefined;
    if (!run) return this.#status.replaceChildren(note("pressRun", language));
    const { program, outcome, hasGap, isBehind } = run;
    const isOutdated = program.text !== text || program.rules !== rules;
    if (isOutdated) this.stop();
    const ending = !outcome ? note("running", language) : "failure" in outcome ? note(outcome.failure, language) : described(outcome.answer, language, this.#source);
    this.#status.replaceChildren(isOutdated ? element("p", say("outdated", language), "remark") : "", ending);
    this.#gap.replaceChildren(outcome && hasGap ? note("outputLeftOut", language) : "");
    this.#rest.replaceChildren(outcome && isBehind ? note("lastOutputLeftOut", language) : "");
    this.node.classList.toggle("outdated", isOutdated);
    // Its place is in the text that ran.
    if (isOutdated) ending.querySelector("button")?.remove();
    else if (outcome && "answer" in outcome && "place" in outcome.answer) this.#source.mark([outcome.answer.place.from, outcome.answer.place.to]);
  }

  #take(run: Run, { printed, isBehind }: Printed): void {
    // The two halves of a character stay together.
    const start = printed.slice(0, run.room).replace(/\p{Cs}$/u, "");
    if (start) this.#start.append(start);
    run.room = start.length < printed.length ? 0 : run.room - start.length;
    const end = run.end + printed.slice(start.length);
    Object.assign(run, { end: end.slice(-KEPT_OUTPUT), hasGap: run.hasGap || end.length > KEPT_OUTPUT, isBehind });
  }
}
