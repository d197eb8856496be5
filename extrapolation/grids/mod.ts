/**
 * Extrapolation and observed order for solutions of differential equations on grids in one and two dimensions.
 *
 * @module
 */
export { type ExtrapolatedGridSolution, extrapolateGrids, type ExtrapolateGridsOptions } from "./extrapolate_grids.ts";
export type { CommonGridOptions, ComputedGridSolution, GridAxes, GridSolution } from "./grid.ts";
export { gridDistance, type GridNormOptions } from "./grid_distance.ts";
export { observedGridOrder, pointwiseGridOrder } from "./grid_order.ts";
export {
  extrapolateByLeastSquares,
  type ExtrapolateByLeastSquaresOptions,
  type LeastSquaresSolution,
} from "./extrapolate_by_least_squares.ts";
export { resampleGrid } from "./resample_grid.ts";
