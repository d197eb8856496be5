import { checkFunction, checkInteger, wrongType } from "../../core/_checks.ts";
import { type Reply, type Request, WORKER_NAME, WORKER_URL } from "./_worker.ts";
import type { PoolOptions } from "./pool_options.ts";

export const POOL_KEYS: readonly string[] = ["workers", "signal", "onProgress"];

const MOST_WORKERS = 256;
/** A worker is sent about this many milliseconds of work at a time: long beside a message, short beside a batch. */
const ERRAND_TIME = 20;

function checkPool({ workers, signal, onProgress }: PoolOptions): number {
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw wrongType("signal", "an AbortSignal", signal);
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  const cores = Math.min(globalThis.navigator?.hardwareConcurrency || 1, MOST_WORKERS);
  const count = checkInteger("workers", workers ?? cores, 1, MOST_WORKERS);
  if (typeof Worker !== "function") {
    throw new TypeError("this runtime has no Web Workers; run the batch in a plain loop");
  }
  return count;
}

/** Applies the export `name` of `module` to every input. However it ends, the workers are stopped first. */
export async function runPool(
  module: string,
  name: string,
  inputs: readonly unknown[],
  options: PoolOptions,
): Promise<unknown[]> {
  const count = Math.min(checkPool(options), inputs.length), { signal, onProgress } = options;
  signal?.throwIfAborted();
  const results: unknown[] = new Array(inputs.length), workers: Worker[] = [];
  const { promise: failure, reject: fail } = Promise.withResolvers<never>(), abort = () => fail(signal!.reason);
  // A page that may not share memory has no need to: browsers do interrupt their workers.
  const ended = typeof SharedArrayBuffer === "function" ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  let next = 0, done = 0;

  function ask(worker: Worker, request: Request): Promise<Reply> {
    return new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage(request);
    });
  }

  async function employ(): Promise<void> {
    const worker = new Worker(WORKER_URL, { type: "module", name: WORKER_NAME });
    workers.push(worker);
    worker.onerror = (event) => (event.preventDefault(), fail(new Error(`a worker failed: ${event.message}`)));
    worker.onmessageerror = () => fail(new Error("a worker's reply could not be read"));
    for (let size = 1; next < inputs.length;) {
      // Errands shrink towards the end, so that the workers finish together.
      const first = next, start = performance.now();
      next += Math.min(size, Math.ceil((inputs.length - next) / (4 * count)));
      const reply = await ask(worker, { module, name, inputs: inputs.slice(first, next), ended });
      if ("thrown" in reply) throw reply.thrown;
      reply.results.forEach((result, i) => results[first + i] = result);
      onProgress?.(done += reply.results.length, inputs.length);
      signal?.throwIfAborted();
      size = performance.now() - start < ERRAND_TIME ? 2 * reply.results.length : Math.ceil(size / 2);
    }
  }

  signal?.addEventListener("abort", abort);
  try {
    await Promise.race([failure, Promise.all(Array.from({ length: count }, employ))]);
    return results;
  } finally {
    signal?.removeEventListener("abort", abort);
    if (ended) Atomics.store(ended, 0, 1);
    for (const worker of workers) worker.onmessage = null, worker.terminate();
  }
}
