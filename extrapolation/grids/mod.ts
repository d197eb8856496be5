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
  leastSquaresExtrapolation,
  type LeastSquaresExtrapolationOptions,
  type LeastSquaresSolution,
} from "./least_squares_extrapolation.ts";
export { resampleGrid } from "./resample_grid.ts";
