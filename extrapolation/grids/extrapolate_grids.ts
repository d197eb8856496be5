import { checkFiniteList, checkOptions, outOfRange } from "../../core/_checks.ts";
import { double } from "../../core/arithmetic/double.ts";
import { orderFromRatio } from "../accelerators/observed_order.ts";
import { richardson } from "../accelerators/richardson.ts";
import { checkSolutions, type CommonGridOptions, type ComputedGridSolution, type GridSolution } from "./grid.ts";
import { differenceNorm } from "./grid_distance.ts";
import { noiseOf } from "./grid_order.ts";
import { onCommonGrid } from "./resample_grid.ts";

/** Options of {@linkcode extrapolateGrids}. */
export interface ExtrapolateGridsOptions extends CommonGridOptions {
  /**
   * The exponents of the step to remove, one for each solution after the first; a repeat adds a logarithm. `"observed"`
   * takes three solutions and removes the order seen at each point, which for halved steps is Aitken's process. A point
   * where they do not converge monotonically at an order of at least 1/2 keeps its finest value.
   *
   * @default {[2, 4, 6, …]}
   */
  exponents?: ArrayLike<number> | "observed";
}

/** A solution made from several. */
export interface ExtrapolatedGridSolution extends ComputedGridSolution {
  /** Its largest distance from the finest solution given: an estimate of that one's error, and a bound on its own. */
  error: number;
}

/** Below this order the correction is several times the difference that it rests on, and mostly noise. */
const LEAST_ORDER = 0.5;

/**
 * Richardson's extrapolation of 2 to 10 solutions, coarsest first, on grids that need not match or halve. The splines
 * that carry them to one grid err like h⁴, which limits what further exponents can gain where points do not coincide.
 *
 * @example
 * ```ts
 * import { extrapolateGrids } from "@abscissa/quadrature/extrapolation/grids";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const solutions = [4, 6].map((n) => {
 *   const x = Array.from({ length: n + 1 }, (_, i) => i / n);
 *   return { axes: [x], values: x.map((x) => x ** 3 + x / n ** 2) };
 * });
 * assertAlmostEquals(extrapolateGrids(solutions).values[3], 1 / 8, 1e-14);
 * ```
 */
export function extrapolateGrids(
  solutions: readonly GridSolution[],
  options: ExtrapolateGridsOptions = {},
): ExtrapolatedGridSolution {
  checkOptions(options, ["axes", "exponents"]);
  const isObserved = options.exponents === "observed",
    h = checkSolutions(solutions, isObserved ? 3 : 2, isObserved ? 3 : 10);
  const [axes, u] = onCommonGrid(solutions, options.axes), finest = u[u.length - 1];
  const { exponents = h.slice(1).map((_, j) => 2 * j + 2) } = options;
  let values: Float64Array;
  if (exponents === "observed") {
    const noise = noiseOf(finest);
    values = finest.map((value, i) => {
      const change = value - u[1][i], order = orderFromRatio((u[1][i] - u[0][i]) / change, h[0], h[1], h[2]);
      return Math.abs(change) > noise && order >= LEAST_ORDER ? value + change / ((h[1] / h[2]) ** order - 1) : value;
    });
  } else {
    checkFiniteList("exponents", exponents);
    if (exponents.length !== h.length - 1) {
      throw outOfRange("exponents", `an array of ${h.length - 1} items`, exponents);
    }
    // The method is linear, so a solution's weight is the extrapolation of a 1 in its place.
    const weights = h.map((_, k) => {
      const next = richardson({ exponents }).start(double);
      return h.map((step, j) => next(j === k ? 1 : 0, step))[h.length - 1].value;
    });
    values = finest.map((value, i) => weights.reduce((sum, weight, k) => sum + weight * (u[k][i] - value), value));
  }
  return { axes, values, error: differenceNorm(values, finest) };
}
