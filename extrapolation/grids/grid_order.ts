import { checkOptions } from "../../core/_checks.ts";
import { orderFromRatio } from "../accelerators/observed_order.ts";
import { checkSolutions, type CommonGridOptions, type ComputedGridSolution, type GridSolution } from "./grid.ts";
import { differenceNorm, type GridNormOptions } from "./grid_distance.ts";
import { onCommonGrid } from "./resample_grid.ts";

/** Differences up to this are the rounding errors of a solution and its spline. */
export function noiseOf(values: Float64Array): number {
  return 16 * Number.EPSILON * values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

/**
 * The order of convergence that each three successive solutions show, of 3 to 50 on grids that need not match or halve.
 * It is NaN where two of them agree to rounding, and may be negative on grids that are too coarse.
 *
 * @example
 * ```ts
 * import { observedGridOrder } from "@abscissa/quadrature/extrapolation/grids";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const solutions = [4, 7, 9].map((n) => {
 *   const x = Array.from({ length: n + 1 }, (_, i) => i / n);
 *   return { axes: [x], values: x.map((x) => x ** 3 + x / n ** 2) };
 * });
 * assertAlmostEquals(observedGridOrder(solutions)[0], 2, 1e-10);
 * ```
 */
export function observedGridOrder(solutions: readonly GridSolution[], options: GridNormOptions = {}): number[] {
  checkOptions(options, ["axes", "norm"]);
  const h = checkSolutions(solutions, 3, 50), [, u] = onCommonGrid(solutions, options.axes);
  const gaps = u.slice(1).map((next, k) => differenceNorm(u[k], next, options.norm)).map((gap, k) =>
    gap > noiseOf(u[k]) ? gap : NaN
  );
  return gaps.slice(1).map((gap, k) => orderFromRatio(gaps[k] / gap, h[k], h[k + 1], h[k + 2]));
}

/**
 * The order that three solutions show at each point. It has logarithmic poles along the curves where two of them cross,
 * and is NaN where two agree to rounding, as on a boundary.
 *
 * @example
 * ```ts
 * import { pointwiseGridOrder } from "@abscissa/quadrature/extrapolation/grids";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const solutions = [4, 8, 16].map((n) => {
 *   const x = Array.from({ length: n + 1 }, (_, i) => i / n);
 *   return { axes: [x], values: x.map((x) => x ** 3 + x / n) };
 * });
 * assertAlmostEquals(pointwiseGridOrder(solutions).values[5], 1, 1e-10);
 * ```
 */
export function pointwiseGridOrder(
  solutions: readonly GridSolution[],
  options: CommonGridOptions = {},
): ComputedGridSolution {
  checkOptions(options, ["axes"]);
  const [h1, h2, h3] = checkSolutions(solutions, 3, 3), [axes, [u1, u2, u3]] = onCommonGrid(solutions, options.axes);
  const noise = noiseOf(u3);
  const values = u3.map((finest, i) => {
    const coarse = Math.abs(u1[i] - u2[i]), fine = Math.abs(u2[i] - finest);
    return Math.min(coarse, fine) > noise ? orderFromRatio(coarse / fine, h1, h2, h3) : NaN;
  });
  return { axes, values };
}
