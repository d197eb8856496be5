import { outOfRange } from "../../core/_checks.ts";
import { checkAxes, checkSolution, type ComputedGridSolution, type GridAxes, type GridSolution } from "./grid.ts";

/**
 * Carries values from the points `x` to the points `to` by the not-a-knot cubic spline. The elimination is done once,
 * and serves every line of a grid.
 */
function splineTransfer(x: ArrayLike<number>, to: ArrayLike<number>): (y: Float64Array) => Float64Array {
  const n = x.length, h = Float64Array.from({ length: n - 1 }, (_, i) => x[i + 1] - x[i]);
  // The tridiagonal system for the slopes; its first and last rows make the third derivative continuous (de Boor).
  const below = new Float64Array(n), pivot = new Float64Array(n), above = new Float64Array(n);
  [pivot[0], above[0], below[n - 1], pivot[n - 1]] = [h[1], h[0] + h[1], h[n - 2] + h[n - 3], h[n - 3]];
  for (let i = 1; i < n - 1; i++) [below[i], pivot[i], above[i]] = [h[i], 2 * (h[i - 1] + h[i]), h[i - 1]];
  for (let i = 1; i < n; i++) pivot[i] -= (below[i] /= pivot[i - 1]) * above[i - 1];
  let cell = 0;
  const cells = Int32Array.from(to, (t) => {
    while (cell < n - 2 && t >= x[cell + 1]) cell++;
    return cell;
  });

  return (y) => {
    const chords = h.map((width, i) => (y[i + 1] - y[i]) / width), slopes = new Float64Array(n);
    const end = (i: number, j: number) =>
      ((3 * h[i] + 2 * h[j]) * h[j] * chords[i] + h[i] ** 2 * chords[j]) / (h[i] + h[j]);
    [slopes[0], slopes[n - 1]] = [end(0, 1), end(n - 2, n - 3)];
    for (let i = 1; i < n - 1; i++) slopes[i] = 3 * (h[i] * chords[i - 1] + h[i - 1] * chords[i]);
    for (let i = 1; i < n; i++) slopes[i] -= below[i] * slopes[i - 1];
    for (let i = n - 1; i >= 0; i--) slopes[i] = (slopes[i] - (i < n - 1 ? above[i] * slopes[i + 1] : 0)) / pivot[i];
    const values = new Float64Array(to.length);
    for (let k = 0; k < values.length; k++) {
      const i = cells[k], u = (to[k] - x[i]) / h[i], v = 1 - u;
      values[k] = v * y[i] + u * y[i + 1] +
        h[i] * u * v * (v * (slopes[i] - chords[i]) - u * (slopes[i + 1] - chords[i]));
    }
    return values;
  };
}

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
