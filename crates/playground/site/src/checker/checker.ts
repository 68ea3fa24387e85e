// The page's side of the worker: one request at a time, under a watchdog.

import { XzReadableStream } from "xz-decompress";

import type { File, FromWorker, Requests, ToWorker } from "./protocol";

/** How long a request may run. */
const WORK_SECONDS = 15;
/** How long a worker may take to confirm a request: one that has answered before, and one that is loading. */
const CONFIRM_SECONDS = 3;
const LOAD_SECONDS = 60;
/** How long a request may go on once nobody wants its reply. */
const GRACE_SECONDS = 1;

/** `undefined` means that a later request took this one's place. */
export type Result<Reply> = { reply: Reply } | { failure: string } | undefined;

interface Job {
  ask: keyof Requests;
  file: File;
  request: string;
  isRetry: boolean;
  isWanted: boolean;
  settle(result: Result<unknown>): void;
}

export class Checker {
  private module?: WebAssembly.Module;
  private worker?: Worker;
  private running?: Job;
  private waiting: Job[] = [];
  private watchdog?: number;
  private grace?: number;

  /** Takes the place of every earlier request of the same kind, or about another file. */
  ask<Ask extends keyof Requests>(ask: Ask, file: File, question: Requests[Ask]["question"]) {
    const isOutdated = (job: Job) => job.ask === ask || job.file !== file;
    for (const job of this.waiting.filter(isOutdated)) job.settle(undefined);
    this.waiting = this.waiting.filter((job) => !isOutdated(job));
    if (this.running?.isWanted && isOutdated(this.running)) {
      this.running.isWanted = false;
      this.grace = after(GRACE_SECONDS, () => {
        if (this.module) this.abandon(undefined);
      });
    }
    // Half of a surrogate pair is no Unicode, and Rust would refuse the whole request.
    const request = JSON.stringify({ ask, ...file, ...question }, (_, value: unknown) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value,
    );
    const result = new Promise<Result<unknown>>((settle) => {
      this.waiting.push({ ask, file, request, isRetry: false, isWanted: true, settle });
      void this.startNext();
    });
    return result as Promise<Result<Requests[Ask]["reply"]>>;
  }

  private async startNext(): Promise<void> {
    if (this.running) return;
    const job = (this.running = this.waiting.shift());
    if (!job) return;
    try {
      this.module ??= await load();
      this.watch(this.worker ? CONFIRM_SECONDS : LOAD_SECONDS, () => this.retry());
      this.worker ??= this.spawn();
      this.worker.postMessage({ module: this.module, request: job.request } satisfies ToWorker);
    } catch (error) {
      this.abandon({ failure: `The checker could not be loaded (${String(error)}).` });
    }
  }

  private spawn(): Worker {
    const worker = new Worker(BUILT.worker);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.hear(data);
    worker.onerror = () => this.retry();
    return worker;
  }

  private hear(message: FromWorker): void {
    if (message.event === "started") {
      const failure = `The checker was stopped after ${WORK_SECONDS} seconds. The program need not be wrong.`;
      this.watch(WORK_SECONDS, () => this.abandon({ failure }));
    } else if (message.event === "replied") {
      this.finish({ reply: message.reply });
    } else if (message.event === "overflowed") {
      this.abandon({
        failure:
          "This program is nested too deeply for the browser's stack. It need not be wrong: " +
          "`skolem check` on the command line has more room.",
      });
    } else {
      this.abandon({
        failure: `The checker ran out of memory or met a fault of its own (${message.detail}). The program need not be wrong.`,
      });
    }
  }

  /** The worker died through no fault of the request, which gets one more try. */
  private retry(): void {
    const job = this.running;
    if (job?.isWanted && !job.isRetry) {
      this.waiting.unshift({ ...job, isRetry: true });
      this.running = undefined;
    }
    this.abandon({ failure: "The checker could not be started. Reloading the page may help." });
  }

  private abandon(result: Result<unknown>): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(result);
  }

  private finish(result: Result<unknown>): void {
    clearTimeout(this.watchdog);
    clearTimeout(this.grace);
    this.running?.settle(this.running.isWanted ? result : undefined);
    this.running = undefined;
    void this.startNext();
  }

  private watch(seconds: number, bark: () => void): void {
    clearTimeout(this.watchdog);
    this.watchdog = after(seconds, bark);
  }
}

function after(seconds: number, action: () => void): number {
  return window.setTimeout(action, seconds * 1000);
}

async function load(): Promise<WebAssembly.Module> {
  const response = await fetch(BUILT.module);
  if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
  return WebAssembly.compile(await new Response(new XzReadableStream(response.body)).arrayBuffer());
}
