/** How a batch is run. */
export interface PoolOptions {
  /** The most workers to start, up to 256; by default, one for each core. */
  workers?: number;
  /** Stops the workers, and rejects the batch at once with the signal's reason. */
  signal?: AbortSignal;
  /** Called as results come in, with how many have. An exception from it ends the batch. */
  onProgress?: (done: number, total: number) => void;
}
