// Runs the library away from the page, which can then end it at any moment.

import { answer, initSync } from "../generated/slsfmt.js";
import type { FromWorker, ToWorker } from "./protocol.ts";

function reply(message: FromWorker): void {
  self.postMessage(message);
}

Object.assign(self, { printed: (printed: string) => reply({ printed }) });

self.onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  try {
    initSync({ module: data.module });
    reply({ answer: answer(data.request) });
  } catch (error) {
    // Browsers name an overflow in different ways.
    reply({ failure: /stack|recursion|out of bounds/i.test(String(error)) ? "stack" : "fault" });
  }
};
