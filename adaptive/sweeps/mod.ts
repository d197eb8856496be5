/**
 * Integrals with a parameter, and the adaptive Simpson rule, after Rabinowitz's "Automatic Integration of a Function
 * with a Parameter".
 *
 * @module
 */
export { type AdaptiveSimpsonOptions, integrateAdaptiveSimpson } from "./integrate_adaptive_simpson.ts";
export { integrateSweep } from "./integrate_sweep.ts";
export { parametricIntegral, type SplitIntegrand, type SweepEstimate } from "./parametric_integral.ts";
