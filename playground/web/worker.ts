// Runs the library away from the page, which can then end it at any moment.

import { answer, initSync } from "../generated/slsfmt.js";
import { type FromWorker, KEPT_OUTPUT, type ToWorker } from "./protocol.ts";

/** A program can print faster than the page takes messages. So only this much is sent in each period. */
const [MOST_IN_PERIOD, PERIOD_MILLISECONDS] = [2_000_000, 100];

let period = { start: 0, sent: 0 };
/** Printed, and not sent yet. */
let held = "";

function reply(message: FromWorker): void {
  self.postMessage(message);
}

function printed(text: string): void {
  const wasBehind = held !== "";
  held += text;
  // The page keeps less than this of each end, so it loses nothing more.
  if (held.length > 8 * KEPT_OUTPUT) held = held.slice(0, 2 * KEPT_OUTPUT) + held.slice(-2 * KEPT_OUTPUT);
  if (performance.now() > period.start + PERIOD_MILLISECONDS) period = { start: performance.now(), sent: 0 };
  if (period.sent < MOST_IN_PERIOD) sendHeld();
  else if (!wasBehind) reply({ printed: "", isBehind: true });
}

function sendHeld(): void {
  if (held) reply({ printed: held, isBehind: false });
  period.sent += held.length;
  held = "";
}

Object.assign(self, { printed });

self.onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  try {
    initSync({ module: data.module });
    const given = answer(data.request);
    sendHeld();
    reply({ answer: given });
  } catch (error) {
    // Browsers name an overflow in different ways.
    reply({ failure: /stack|recursion|out of bounds/i.test(String(error)) ? "stack" : "fault" });
  }
};
