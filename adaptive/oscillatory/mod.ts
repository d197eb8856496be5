/**
 * Oscillatory integrals: sine and cosine weights at any frequency, and tails that oscillate for ever.
 *
 * @module
 */
export { type FourierIntegralOptions, integrateFourier } from "./integrate_fourier.ts";
export { integrateLobes, type LobeOptions } from "./integrate_lobes.ts";
