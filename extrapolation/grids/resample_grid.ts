import { outOfRange } from "../../core/_checks.ts";
import { splineTransfer } from "./_spline.ts";
import { checkAxes, checkSolution, type ComputedGridSolution, type GridAxes, type GridSolution } from "./grid.ts";

/** Applies `transfer` to each row of a matrix with rows of `length`, and gives the results as columns. */
function transferRows(
  values: Float64Array,
  length: number,
  to: number,
  transfer: (row: Float64Array) => Float64Array,
): Float64Array {
  const rows = values.length / length, result = new Float64Array(rows * to);
  for (let j = 0; j < rows; j++) {
    const row = transfer(values.subarray(j * length, (j + 1) * length));
    for (let i = 0; i < to; i++) result[i * rows + j] = row[i];
  }
  return result;
}

/**
 * A solution on another grid within its own, by tensor not-a-knot cubic splines. They are exact for cubics, and smooth
 * enough for a second-order operator to be applied to the result.
 *
 * @example
 * ```ts
 * import { resampleGrid } from "@abscissa/quadrature/extrapolation/grids";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const cubic = { axes: [[0, 1, 2, 4]], values: [0, 1, 8, 64] };
 * assertAlmostEquals(resampleGrid(cubic, [[3]]).values[0], 27, 1e-13);
 * ```
 */
export function resampleGrid(solution: GridSolution, axes: GridAxes): ComputedGridSolution {
  checkSolution("solution", solution);
  const target = checkAxes("axes", axes);
  if (target.length !== solution.axes.length) throw outOfRange("axes", "as many as those of the solutions", axes);
  let values: Float64Array = Float64Array.from(solution.values);
  for (const [d, to] of target.entries()) {
    const x = solution.axes[d], first = x[0], last = x[x.length - 1], slack = 1e-9 * (last - first);
    if (to[0] < first - slack || to[to.length - 1] > last + slack) {
      throw outOfRange(`axes[${d}]`, `within [${first}, ${last}]`, axes[d]);
    }
    values = transferRows(values, x.length, to.length, splineTransfer(x, to));
  }
  return { axes: target, values };
}

/** The solutions' values on the given grid, or on the last one's. */
export function onCommonGrid(
  solutions: readonly GridSolution[],
  axes: GridAxes = solutions[solutions.length - 1].axes,
): [axes: GridAxes, values: Float64Array[]] {
  const carried = solutions.map((solution) => resampleGrid(solution, axes));
  return [carried[0].axes, carried.map(({ values }) => values)];
}
