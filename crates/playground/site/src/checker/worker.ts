// Runs the module off the page's thread. After a failure the page replaces this worker.

import type { FromWorker, ToWorker } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  request_new(length: number): number;
  request_answer(request: number, length: number): number;
  reply_free(reply: number): void;
}

let instance: Promise<WebAssembly.Instance> | undefined;

self.onmessage = async ({ data: { module, request } }: MessageEvent<ToWorker>) => {
  post({ event: "started" });
  try {
    instance ??= WebAssembly.instantiate(module);
    const text = call((await instance).exports as unknown as Exports, request);
    const { reply, refusal } = JSON.parse(text) as { reply?: unknown; refusal?: string };
    post(refusal === undefined ? { event: "replied", reply } : { event: "failed", detail: refusal });
  } catch (error) {
    // Each engine has its own words for a full stack.
    const detail = String(error);
    post(
      /call stack|too much recursion/i.test(detail) ? { event: "overflowed" } : { event: "failed", detail },
    );
  }
};

function post(message: FromWorker): void {
  self.postMessage(message);
}

function call(exports: Exports, request: string): string {
  // Memory may grow during any call, so no view of it is kept. Addresses arrive signed.
  const memoryAt = (address: number) => new Uint8Array(exports.memory.buffer, address >>> 0);
  const bytes = new TextEncoder().encode(request);
  const buffer = exports.request_new(bytes.length);
  memoryAt(buffer).set(bytes);
  const reply = exports.request_answer(buffer, bytes.length);
  const rest = memoryAt(reply);
  const text = new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
  exports.reply_free(reply);
  return text;
}
