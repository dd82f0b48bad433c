// A worker that answers one request at a time, and is replaced when it fails or is stopped.

import type { Answers, FromWorker, Printed, Program, ToWorker } from "./protocol.ts";

declare const WORKER_SOURCE: string;
declare const PACKED_MODULE: string;

export type Outcome<Answer> = { answer: Answer } | { failure: "stack" | "fault" | "stopped" };

const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
const compiled = compile();

async function compile(): Promise<WebAssembly.Module> {
  const packed = new Blob([Uint8Array.from(atob(PACKED_MODULE), (byte) => byte.charCodeAt(0))]);
  const bytes = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
  return WebAssembly.compile(await bytes.arrayBuffer());
}

export class Engine {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = compiled;
  #interrupt: (() => void) | undefined;
  #stops = 0;

  ask<Ask extends keyof Answers>(
    ask: Ask,
    program: Program & { offset?: number; code?: string; bytes?: number[] },
    onPrint?: (printed: Printed) => void,
  ): Promise<Outcome<Answers[Ask]>> {
    // A lone surrogate is not JSON to Rust, and its stand-in has the same length.
    const request = JSON.stringify({ ...program, text: program.text.replace(/\p{Cs}/gu, "\uFFFD"), ask });
    const stops = this.#stops;
    const outcome = this.#queue.then(async (): Promise<Outcome<Answers[Ask]>> => {
      const module = await compiled;
      return stops === this.#stops ? this.#send({ module, request }, onPrint) : { failure: "stopped" };
    });
    this.#queue = outcome;
    return outcome;
  }

  /** Ends the request in hand, and those that wait. */
  stop(): void {
    this.#stops += 1;
    this.#interrupt?.();
  }

  #send<Answer>(message: ToWorker, onPrint?: (printed: Printed) => void): Promise<Outcome<Answer>> {
    const worker = (this.#worker ??= new Worker(script));
    return new Promise((resolve) => {
      const finish = (outcome: Outcome<Answer>): void => {
        if ("failure" in outcome) {
          worker.onmessage = null;
          worker.terminate();
          this.#worker = undefined;
        }
        this.#interrupt = undefined;
        resolve(outcome);
      };
      this.#interrupt = () => finish({ failure: "stopped" });
      worker.onerror = () => finish({ failure: "fault" });
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ("printed" in data) onPrint?.(data);
        else finish("answer" in data ? { answer: JSON.parse(data.answer) as Answer } : data);
      };
      worker.postMessage(message);
    });
  }
}
