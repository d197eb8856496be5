/**
 * Integrals of sampled data: any count, even or uneven spacing, running totals, and samples that arrive one at a time.
 *
 * @module
 */
export { cumulativeSamples } from "./cumulative_samples.ts";
export { integrateSamples, type IntegrateSamplesOptions } from "./integrate_samples.ts";
export type { SampleOptions, SampleSpacingOptions } from "./options.ts";
export { SampleIntegrator } from "./sample_integrator.ts";
export { slidingWindowRule } from "./sliding_window_rule.ts";
export { type SlidingWindowWeights, slidingWindowWeights } from "./sliding_window_weights.ts";
