/** Fields on n by n points of a square, ends included. */
import type { ComputedGridSolution } from "@abscissa/quadrature/extrapolation/grids";
import { linspace } from "@abscissa/notebook";

export function squareAxes(n: number, side = 1): number[][] {
  return [linspace(0, side, n), linspace(0, side, n)];
}

export function onSquare(values: Float64Array, side = 1): ComputedGridSolution {
  return { axes: squareAxes(Math.sqrt(values.length), side), values };
}

/** The largest magnitude of u - v, or its root mean square. */
export function normOfDifference(u: Float64Array, v: Float64Array | undefined, norm: "max" | "rms" = "max"): number {
  let largest = 0, squares = 0;
  for (let k = 0; k < u.length; k++) {
    const gap = u[k] - (v ? v[k] : 0);
    largest = Math.max(largest, Math.abs(gap));
    squares += gap * gap;
  }
  return norm === "max" ? largest : Math.sqrt(squares / u.length);
}
