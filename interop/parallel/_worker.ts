/**
 * The worker's side. This module is both imported by the pool and run by each worker, so it is found under whatever name a
 * registry or a packer has given it.
 */

export const WORKER_URL: string = import.meta.url;
export const WORKER_NAME = "abscissa-pool";

/** Some consecutive inputs for the function `name` of `module`. */
export interface Request {
  module: string;
  name: string;
  inputs: unknown[];
  /** Set to 1 when the batch has ended. Deno does not interrupt a busy worker, so the worker must look for itself. */
  ended?: Int32Array;
}

export type Reply = { results: unknown[] } | { thrown: unknown };

interface Scope {
  name?: string;
  onmessage: (event: { data: Request }) => void;
  postMessage(reply: Reply): void;
}

async function serve(scope: Scope, { module, name, inputs, ended }: Request): Promise<void> {
  function checkpoint(): void {
    if (ended && Atomics.load(ended, 0) !== 0) throw new Error("the batch has ended");
  }
  try {
    const run = (await import(module))[name], results = [];
    if (typeof run !== "function") throw new TypeError(`${module} must export a function called ${name}`);
    for (const input of inputs) checkpoint(), results.push(await run(input, checkpoint));
    scope.postMessage({ results });
  } catch (thrown) {
    try {
      scope.postMessage({ thrown });
    } catch {
      // What was thrown cannot be copied, as when it holds a function.
      scope.postMessage({ thrown: new Error(String(thrown)) });
    }
  }
}

const scope = globalThis as unknown as Scope;
if ("WorkerGlobalScope" in scope && scope.name === WORKER_NAME) scope.onmessage = ({ data }) => serve(scope, data);
