/**
 * Interpolation and extrapolation on the points of a geometric progression, after Schoenberg's "On polynomial
 * interpolation in the points of a geometric progression". Romberg's array for any ratio is `richardson`.
 *
 * @module
 */
export { geometricInterpolant } from "./geometric_interpolant.ts";
export { invertByHalving, type InvertByHalvingOptions } from "./invert_by_halving.ts";
export { qDifferences } from "./q_differences.ts";
export { rungeWeights } from "./runge_weights.ts";
export { stirlingSchellbach } from "./stirling_schellbach.ts";
