/** What the pool's tests run in workers. */
export default (x: number, { k }: { k: number }): number => Math.cos(k * x) / Math.sqrt(x);

export function failAt(input: number): number {
  if (input === 3) throw new RangeError("three is refused");
  return input;
}

export function failLater(): Promise<never> {
  return new Promise(() => setTimeout(() => JSON.parse("{")));
}

export function giveFunction(): () => void {
  return () => {};
}

/** Counts for ever, unless it is told to throw once another worker has begun. */
export function spin({ counter, throws }: { counter: Int32Array; throws: boolean }, checkpoint: () => void): never {
  while (!throws || Atomics.load(counter, 0) === 0) if (!throws) checkpoint(), Atomics.add(counter, 0, 1);
  throw new Error("enough");
}
