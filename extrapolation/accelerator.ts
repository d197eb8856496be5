import type { Field } from "../core/arithmetic/arithmetic.ts";

/** What an {@linkcode Accelerator} makes of the terms so far. */
export interface Extrapolated<T = number> {
  /** The estimate of the limit. */
  value: T;
  /** Its estimated absolute error, rounding included; infinite while there are too few terms to tell. */
  error: number;
  /** The factor by which errors in the terms can grow in `value`. */
  amplification: number;
  /** The newest row of the method's tableau, if it has one: the term itself, then ever higher orders. */
  row?: readonly T[];
}

/**
 * A way to find the limit of a sequence, taken term by term.
 *
 * @example A method of your own: the mean of the last two terms
 * ```ts
 * import { type Accelerator, extrapolate } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertEquals } from "@std/assert";
 *
 * const averaging: Accelerator = {
 *   start() {
 *     let last = Infinity, mean = Infinity;
 *     return (term) => {
 *       const value = (term + last) / 2, error = Math.abs(value - mean);
 *       [last, mean] = [term, value];
 *       return { value, error, amplification: 1 };
 *     };
 *   },
 * };
 * assertEquals(extrapolate([1, 0, 1, 0, 1], { accelerator: averaging }).value, 0.5);
 * ```
 */
export interface Accelerator<T = number> {
  /**
   * Begins a new sequence, and returns the function to call with each term in turn. `step` is the small parameter at
   * which the term was computed: a panel width, a regulator, or 1/n for the n-th partial sum. Only the ratios of steps
   * matter, and some methods ignore them.
   */
  start: NoInfer<(field: Field<T>) => (term: T, step: T) => Extrapolated<T>>;
}

/** An {@linkcode Accelerator} that works in every number type, as the built-in ones do. */
export interface GenericAccelerator {
  /** Begins a new sequence. */
  start<T>(field: Field<T>): (term: T, step: T) => Extrapolated<T>;
}

/**
 * How many parts the first step is cut into at each level: `"romberg"` 1, 2, 4, 8, …; `"bulirsch"` 1, 2, 3, 4, 6, 8,
 * 12, …; `"harmonic"` 1, 2, 3, 4, …; or your own rising list of integers. The slower it grows, the cheaper the levels
 * and the more rounding errors are amplified.
 */
export type StepSequence = "romberg" | "bulirsch" | "harmonic" | readonly number[];
