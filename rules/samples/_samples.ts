/** The checks that the sample integrators share. */
import { checkFinite, checkInteger, checkList, outOfRange } from "../../core/_checks.ts";
import type { SampleOptions, SampleSpacingOptions } from "./options.ts";
import { MAX_ORDER } from "./sliding_window_weights.ts";

export const SAMPLE_KEYS: readonly string[] = ["dx", "x", "order"];

export function checkOrder({ order = 4 }: SampleSpacingOptions): number {
  return checkInteger("order", order, 2, MAX_ORDER);
}

export function checkSpacing({ dx = 1 }: SampleSpacingOptions): number {
  return checkFinite("dx", dx);
}

function checkPositions(x: ArrayLike<number>, count: number): void {
  checkList("x", x);
  if (x.length !== count) throw outOfRange("x", `an array of length ${count}, like y`, x);
  const sign = checkFinite(`x[${count - 1}]`, x[count - 1]) < checkFinite("x[0]", x[0]) ? -1 : 1;
  for (let i = 1; i < count; i++) {
    if (Number.isFinite(x[i]) && sign * x[i] > sign * x[i - 1]) continue;
    checkFinite(`x[${i}]`, x[i]);
    throw outOfRange(
      `x[${i}]`,
      `${sign > 0 ? "above" : "below"} x[${i - 1}] = ${x[i - 1]} (x must be strictly sorted)`,
      x[i],
    );
  }
}

/** Checks all but the values of `y`, which are checked as they are read. The order is lowered to the count. */
export function checkSamples(y: ArrayLike<number>, options: SampleOptions): { dx: number; order: number } {
  checkList("y", y, 1);
  const dx = checkSpacing(options), order = Math.min(checkOrder(options), y.length);
  if (options.x !== undefined) {
    if (options.dx !== undefined) throw new TypeError("give dx or x, not both");
    checkPositions(options.x, y.length);
  }
  return { dx, order };
}

/** The integral by a rule on samples, its estimated error, and the integral of |y|, roughly. */
export interface SampleSums {
  value: number;
  error: number;
  mass: number;
}
