import type { Reply, Request, Tasks } from "./tasks.ts";

/** The bundle of `worker.ts`, which the build puts here. */
declare const WORKER_SOURCE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** Does one task at a time. A new task ends the one before it, which then gets no reply. */
export class WorkerClient {
  #worker: Worker | undefined;
  #isBusy = false;

  ask<Name extends keyof Tasks>(
    request: Request<Name>,
    onReply: (reply: Reply<ReturnType<Tasks[Name]>>) => void,
  ): void {
    if (this.#isBusy) this.#stop();
    const worker = (this.#worker ??= new Worker(WORKER_URL));
    worker.onmessage = ({ data }: MessageEvent<Reply<ReturnType<Tasks[Name]>>>) => {
      this.#isBusy = false;
      onReply(data);
    };
    worker.onerror = ({ message }) => {
      this.#stop();
      onReply({ failure: message || "the browser would not start a worker" });
    };
    this.#isBusy = true;
    worker.postMessage(request);
  }

  #stop(): void {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
