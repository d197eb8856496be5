import { checkFiniteList, checkOptions } from "../../core/_checks.ts";
import { checkSamples, SAMPLE_KEYS } from "./_samples.ts";
import { integrateUneven } from "./uneven/_uneven.ts";
import type { SampleOptions } from "./options.ts";

/**
 * The integral from the first sample to each, by the rule of `integrateSamples`: the first item is 0 and the last is
 * its value. Every item is exact for polynomials of degree `order - 1`, and uses samples on both sides.
 *
 * @example
 * ```ts
 * import { cumulativeSamples } from "@abscissa/quadrature/rules/samples";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const x = [0, 1, 2, 4, 5], running = cumulativeSamples(x.map((t) => 3 * t * t), { x });
 * x.forEach((t, i) => assertAlmostEquals(running[i], t ** 3, 1e-12));
 * ```
 */
export function cumulativeSamples(y: ArrayLike<number>, options: SampleOptions = {}): Float64Array {
  checkOptions(options, SAMPLE_KEYS);
  const { dx, order } = checkSamples(y, options), running = new Float64Array(y.length);
  checkFiniteList("y", y);
  if (y.length > 1) integrateUneven(options.x ?? running.map((_, i) => i), y, order, running);
  for (let i = 1; dx !== 1 && i < running.length; i++) running[i] *= dx;
  return running;
}
