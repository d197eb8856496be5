/**
 * Rules on equally spaced nodes, or with equal weights, and the composite rules with their error control.
 *
 * @module
 */
export { type DoublingOptions, integrateByDoubling } from "./integrate_by_doubling.ts";
