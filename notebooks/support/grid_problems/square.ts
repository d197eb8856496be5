/** Fields on n by n points of a square, ends included. */
import type { ComputedGridSolution } from "@abscissa/quadrature/extrapolation/grids";
import { linspace } from "@abscissa/notebook";

export function squareAxes(n: number, side = 1): number[][] {
  return [linspace(0, side, n), linspace(0, side, n)];
}

export function onSquare(values: Float64Array, side = 1): ComputedGridSolution {
  return { axes: squareAxes(Math.sqrt(values.length), side), values };
}
