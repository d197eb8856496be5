import { checkFinite, checkOptions } from "../../core/_checks.ts";
import { CompensatedSum } from "../../core/_sum.ts";
import { checkOrder, checkSpacing } from "./_samples.ts";
import type { SampleSpacingOptions } from "./options.ts";
import { endCorrections } from "./sliding_window_weights.ts";

/**
 * Integrates equally spaced samples as they arrive, in O(order) memory. A sample costs O(1) and a reading O(order), and
 * each reading is what `integrateSamples` would give for the samples so far.
 *
 * @example
 * ```ts
 * import { SampleIntegrator } from "@abscissa/quadrature/rules/samples";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const distance = new SampleIntegrator({ dx: 0.5 });
 * for (let t = 0; t <= 3; t += 0.5) distance.push(t ** 2);
 * assertAlmostEquals(distance.value, 9, 1e-14);
 * ```
 */
export class SampleIntegrator {
  readonly #dx: number;
  readonly #first: Float64Array;
  /** The latest samples: sample i is at i modulo the order. */
  readonly #ring: Float64Array;
  readonly #sum = new CompensatedSum();
  #count = 0;

  /** Starts with no samples. */
  constructor(options: SampleSpacingOptions = {}) {
    checkOptions(options, ["dx", "order"]);
    this.#dx = checkSpacing(options);
    this.#first = new Float64Array(checkOrder(options));
    this.#ring = this.#first.slice();
  }

  /** Adds the next sample. One that is not finite is refused, and changes nothing. */
  push(y: number): void {
    const count = this.#count, order = this.#ring.length;
    if (!Number.isFinite(y)) checkFinite(`y[${count}]`, y);
    if (count < order) this.#first[count] = y;
    this.#ring[count % order] = y;
    this.#sum.add(y);
    this.#count++;
  }

  /** The number of samples so far. */
  get count(): number {
    return this.#count;
  }

  /** The integral from the first sample to the latest; 0 until there are two. */
  get value(): number {
    const count = this.#count, ring = this.#ring;
    if (count < 2) return 0;
    const ends = endCorrections(Math.min(count, ring.length))
      .reduce((sum, correction, i) => sum + correction * (this.#first[i] + ring[(count - 1 - i) % ring.length]), 0);
    return this.#dx * (this.#sum.value + ends);
  }
}
