/**
 * {@linkcode integrate}: the automatic integrator for a real function on a finite or infinite range.
 *
 * @module
 */
export { integrate, type IntegrateOptions } from "./integrate.ts";
