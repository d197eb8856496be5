/**
 * Derivatives of any order by extrapolation of differences.
 *
 * @module
 */
export { derivative, type DerivativeOptions } from "./derivative.ts";
export { richardsonDerivative, type RichardsonDerivativeOptions } from "./richardson_derivative.ts";
