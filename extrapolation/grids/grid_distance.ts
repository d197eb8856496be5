import { checkChoice, checkOptions } from "../../core/_checks.ts";
import { checkSolution, type CommonGridOptions, type GridSolution } from "./grid.ts";
import { onCommonGrid } from "./resample_grid.ts";

/** How solutions are compared. */
export interface GridNormOptions extends CommonGridOptions {
  /**
   * The largest magnitude over the points, or the root mean square.
   *
   * @default {"max"}
   */
  norm?: "max" | "rms";
}

export function differenceNorm(u: Float64Array, v: Float64Array, norm: GridNormOptions["norm"] = "max"): number {
  const largest = u.reduce((most, x, i) => Math.max(most, Math.abs(x - v[i])), 0);
  if (checkChoice("norm", norm, ["max", "rms"]) === "max" || largest === 0) return largest;
  return largest * Math.sqrt(u.reduce((sum, x, i) => sum + ((x - v[i]) / largest) ** 2, 0) / u.length);
}

/**
 * The norm of the difference of two solutions, on the second one's grid unless another is given.
 *
 * @example
 * ```ts
 * import { gridDistance } from "@abscissa/quadrature/extrapolation/grids";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const line = { axes: [[0, 1, 2, 3]], values: [0, 1, 2, 3] };
 * const level = { axes: [[0, 0.5, 1, 2, 3]], values: [1, 1, 1, 1, 1] };
 * assertAlmostEquals(gridDistance(line, level), 2, 1e-14);
 * ```
 */
export function gridDistance(first: GridSolution, second: GridSolution, options: GridNormOptions = {}): number {
  checkOptions(options, ["axes", "norm"]);
  checkSolution("first", first);
  checkSolution("second", second);
  const [, [u, v]] = onCommonGrid([first, second], options.axes);
  return differenceNorm(u, v, options.norm);
}
