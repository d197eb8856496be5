/**
 * Divided differences of very high order by contour integration, and the elliptic rule on a circle behind them.
 *
 * @module
 */
export { dividedDifference, leadingDividedDifferences } from "./divided_difference.ts";
export { type ContourRule, ellipticContour, type EllipticContourOptions } from "./elliptic_contour.ts";
export { newtonDividedDifferences } from "./newton_divided_differences.ts";
export type { DividedDifferenceEstimate, DividedDifferenceOptions } from "./options.ts";
